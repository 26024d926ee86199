"""The names that an equation may use, and the ways in which papers spell them."""

import re
import unicodedata
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.files.numbers import UNSIGNED
from gmice_atlas.files.text import NOT_STATED
from gmice_atlas.relations.equations.expression import FUNCTIONS, NAME, Constant, Node
from gmice_atlas.relations.measures import Measure
from gmice_atlas.relations.scales import parse_scale

INTENSITY = "I"
# What papers call "the ground-motion parameter".
_ANY_MOTION = ("Y", "y", "PGM", "GMP", "GM")
_SCALE = r"MMI?|MSK(?:-?64)?|MCS|EMS(?:-?98)?|JMA|CSIS|GOST"
_INTENSITY = re.compile(
    rf"(?:I(?:_? ?\( ?(?P<bracketed>(?i:{_SCALE})) ?\)|[_ ]?(?P<joined>(?i:{_SCALE})))"
    rf"|(?P<alone>{_SCALE})|MI|[Ii]ntensity|I)"
    r"(?:_(?:\(Y[^()]*\)|PG[AVD]|est|pred|obs|calc?|inst))?(?!\w)"
)
_PERIOD = (
    rf"_? ?\( ?(?:[Tf] ?= ?)?(?P<period>{UNSIGNED} ?(?:s|sec|Hz)?) ?(?:, ?5 ?% ?)?\)"
    r"|_?(?P<digits>[0-9]+(?:\.[0-9]+)?)(?:s|Hz)?| ?\([Tf]\)"
)
_SPECTRAL = re.compile(rf"(?i:P?S_?A)(?:{_PERIOD})?(?!\w)")
_MOTION = re.compile(r"(?P<symbol>(?i:PG[AVD]|CAV)|I_?[aAH])(?:_(?P<subscript>[^\W_]+))?(?!\w)")
_QUALIFIED = re.compile(r"(M)_?([wsLb]|W)|(R)_?(epi|hypo?|rup|jb|JB)|(R)_([eh])")


@dataclass(frozen=True)
class Meaning:
    """What a name stands for, and what its spelling says beside that."""

    node: Node
    length: int
    measure: Measure | None = None
    scale: str | None = None
    # Like the w of Mw: one equation may not use two for the same variable.
    subscript: str = ""


def canonical(name: str) -> str:
    """One spelling for c1, c_1 and c₁, and for β and beta."""
    letters = unicodedata.normalize("NFKC", name).replace("_", "")
    return "".join(_greek(letter) for letter in letters) if not letters.isascii() else letters


def _greek(letter: str) -> str:
    name = unicodedata.name(letter, "")
    return name.rpartition(" ")[2].lower().replace("lamda", "lambda") if name.startswith("GREEK SMALL") else letter


def variable(name: str) -> Node:
    """The leaf that stands for a name."""
    return Node("name", name=name)


@dataclass(frozen=True)
class Vocabulary:
    """`measure` is None if any will do. `log` is what a bare log means: log10, ln, or None if that is not said."""

    measure: Measure | None = None
    # The printed unit of the measure and of any second motion, where it is known.
    units: Mapping[Measure, str] = field(default_factory=dict)
    scale: str = NOT_STATED
    log: str | None = None
    parameters: Collection[str] = ()
    constants: Mapping[str, Constant] = field(default_factory=dict)
    # The paper's own symbol for the measure.
    symbol: str = ""

    @cached_property
    def _declared(self) -> dict[str, Node]:
        nodes = {name: variable(name) for name in self.parameters}
        nodes |= {name: Node.of(constant) for name, constant in self.constants.items()}
        return {canonical(name): node for name, node in nodes.items()} | nodes

    def declared(self, word: str) -> Node | None:
        """The parameter or coefficient that a word spells, if there is one."""
        return self._declared.get(word) or self._declared.get(canonical(word))

    @property
    def names(self) -> list[str]:
        """All that an equation may use."""
        return [*([INTENSITY, self.measure.symbol] if self.measure else []), *self.parameters, *self.constants]

    @property
    def unit_size(self) -> float:
        """Of the measure's printed unit, in the standard one."""
        return self.measure.factor(self.units.get(self.measure)) if self.measure else 1.0

    def name_of(self, measure: Measure) -> str:
        """The variable for a motion: the symbol of the relation's measure, and the full name of a second one."""
        declared = self.measure
        is_own = declared and measure.symbol == declared.symbol and measure.period in (None, declared.period)
        return measure.symbol if is_own else str(measure)

    def meaning(self, text: str) -> Meaning | None:
        """Of the name at the start of `text`. What the file declares goes before any usual spelling."""
        if not (match := re.match(NAME, text)):
            return None
        word = match[0]
        if node := self.declared(word):
            return Meaning(node, len(word))
        if declared := self._own_motion(word):
            return Meaning(variable(self.name_of(declared)), len(word), declared)
        if usual := self._usual_motion(text):
            return usual
        if match := _INTENSITY.match(text):
            scale = match["bracketed"] or match["joined"] or match["alone"]
            return Meaning(variable(INTENSITY), match.end(), scale=parse_scale(scale).name if scale else None)
        if match := _QUALIFIED.fullmatch(word):
            name, subscript = filter(None, match.groups())
            return Meaning(variable(name), len(word), subscript=subscript.lower()) if name in self.parameters else None
        return None

    def _own_motion(self, word: str) -> Measure | None:
        if self.measure and (word in _ANY_MOTION or canonical(word) == canonical(self.symbol)):
            return self.measure
        declared = [measure for measure in (self.measure, *self.units) if measure and measure.own_unit]
        return next((measure for measure in declared if canonical(measure.symbol) == canonical(word)), None)

    def _usual_motion(self, text: str) -> Meaning | None:
        if match := _SPECTRAL.match(text):
            if match["period"] or match["digits"]:
                measure = Measure.parse(f"SA({match['period']})" if match["period"] else match[0])
            else:
                measure = Measure("SA")
            return Meaning(variable(self.name_of(measure)), match.end(), measure)
        if match := _MOTION.match(text):
            measure = Measure.parse(match["symbol"])
            return Meaning(variable(self.name_of(measure)), match.end(), measure, subscript=match["subscript"] or "")
        return None

    def unknown(self, word: str, is_called: bool) -> AtlasError:
        """No near name is offered, since c1 for c11 or PGA for PGV would load as a wrong equation."""
        if self.measure and set(word.upper()) == set(self.measure.symbol.upper()):
            return AtlasError(f"unknown name {quoted(word)}", f"Did you mean '{self.measure.symbol}'?")
        mend = f"Declare it under `parameters` or `coefficients`; known here are {', '.join(self.names)}."
        if self.measure:
            mend += f" If it is the paper's symbol for {self.measure}, give it as `symbol`."
        if is_called:
            mend += f" The functions are {', '.join(FUNCTIONS)}."
        return AtlasError(f"unknown name {quoted(word)}", mend)
