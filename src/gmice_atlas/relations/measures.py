"""Ground-motion measures and their units."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache

from gmice_atlas.errors import AtlasError, quoted, two_readings
from gmice_atlas.files.numbers import UNSIGNED, Printed, significant, typed_number
from gmice_atlas.files.text import plain

STANDARD_GRAVITY = 980.665
# Each unit in terms of the first of its group, the standard one.
_ACCELERATION = {
    "cm/s2": 1.0,
    "gal": 1.0,
    "m/s2": 100.0,
    "mm/s2": 0.1,
    "g": STANDARD_GRAVITY,
    "%g": STANDARD_GRAVITY / 100,
}
_VELOCITY = {"cm/s": 1.0, "m/s": 100.0, "mm/s": 0.1}
_LENGTH = {"cm": 1.0, "m": 100.0, "mm": 0.1}
_GROUPS = (_ACCELERATION, _VELOCITY, _LENGTH)
UNITS = {
    "PGA": _ACCELERATION,
    "PGV": _VELOCITY,
    "PGD": _LENGTH,
    "Ia": _VELOCITY,
    "CAV": _VELOCITY,
    "SA": _ACCELERATION,
    "IH": _LENGTH,
}
_SYMBOLS = (
    {symbol.lower(): symbol for symbol in UNITS}
    | dict.fromkeys(("arias", "ariasintensity"), "Ia")
    | dict.fromkeys(("housner", "housnerintensity"), "IH")
)


def pretty_unit(unit: str) -> str:
    """With a raised 2, like cm/s²."""
    return unit.replace("s2", "s²")


@lru_cache(maxsize=1024)
def spelled_unit(unit: str) -> str:
    """One spelling for `cm/s²`, `cm/sec2`, `cm s-2`, `cm_s2`, `cm/s/s` and the like."""
    text = plain(unit).lower().translate(str.maketrans("²¹⁻", "21-", "^*()"))
    text = re.sub(r" ?/ ?", "/", text.strip())
    text = re.sub(r"sec(ond)?s?", "s", text)
    text = re.sub(r"(percent|pct|%)[ _]*g", "%g", text)
    text = re.sub(r"[ _.·]?s-([12])$", r"/s\1", text)
    text = re.sub(r"(?<=[ms])(?:[ _]*(?:/|per)[ _]*|[ _]+|p)(?=s)", "/", text)
    text = re.sub(r"^([cm]m)s", r"\1/s", text)
    return {"gals": "gal"}.get(text, text).replace("s/s", "s2").replace("s1", "s")


def is_unit(text: str) -> bool:
    """Whether the text spells a unit of acceleration, velocity or length."""
    return any(spelled_unit(text[:40]) in group for group in _GROUPS)


def _period_of(frequency: Printed) -> float:
    """3.33 Hz is a rounded 0.3 s, but 3 Hz and 0.3 Hz are taken as exact."""
    if frequency <= 0:
        raise AtlasError(f"a frequency cannot be {frequency} Hz", "Give one above zero.")
    is_rounded = frequency.decimals > 0 and len(frequency.text.replace(".", "").strip("0")) > 1
    shortest = float(f"{1 / frequency:.1g}")
    if is_rounded and abs(1 / shortest - frequency) <= frequency.rounding:
        return shortest
    return float(f"{1 / frequency:.4g}")


@dataclass(frozen=True)
class Measure:
    symbol: str
    period: float | None = None
    # The standard unit of a measure that a file declares.
    own_unit: str | None = None

    @classmethod
    def declared(cls, symbol: str, unit: str) -> "Measure":
        """A file's own measure. In a unit of acceleration, velocity or length it takes the others of that kind."""
        return cls(symbol, own_unit=next((next(iter(group)) for group in _GROUPS if spelled_unit(unit) in group), unit))

    @classmethod
    def parse(cls, text: str, declared: Iterable["Measure"] = ()) -> "Measure":
        """From a name like PGA, Arias, SA(0.3), psa03 or SA(3.33 Hz), or one that a file has `declared`."""
        if matching := [measure for measure in declared if measure.symbol.lower() == text.lower()]:
            return matching[0]
        name = re.sub(r"[\s_]", "", plain(text).lower()).replace(",", ".")
        if match := re.fullmatch(rf"p?sa\(?(?:t=)?({UNSIGNED})(?:s|sec)?\)?", name[:40]):
            digits = match[1]
            if re.fullmatch(r"p?sa0\d+0", name):
                raise two_readings(text, f"SA({float(digits) / 100:g})", f"SA({float(digits) / 10:g})")
            # ShakeMap leaves the point out: 0.02 s is psa002, 0.3 s is psa03 and 1.0 s is psa10.
            has_no_point = re.fullmatch(r"psa\d\d|p?sa0\d+", name)
            return cls("SA", float(f"{digits[0]}.{digits[1:]}" if has_no_point else digits))
        if match := re.fullmatch(rf"p?sa\(?(?:f=)?({UNSIGNED})hz\)?", name[:40]):
            return cls("SA", _period_of(Printed(match[1])))
        if name == "sa":
            raise AtlasError("spectral acceleration needs its period", "Write it like SA(0.3), in seconds.")
        if name not in _SYMBOLS:
            choices = [symbol for symbol in UNITS if symbol != "SA"] + ["SA(0.3)"]
            mend = f"Choose from {', '.join([*choices, *map(str, declared)])}, or declare it under `measures`."
            raise AtlasError(f"unknown measure {quoted(text)}", mend)
        return cls(_SYMBOLS[name])

    def __str__(self) -> str:
        return self.symbol if self.period is None else f"{self.symbol}({self.period})"

    @property
    def id(self) -> str:
        """As it stands in a relation's id: pga, sa0.3."""
        return f"{self.symbol.lower()}{self.period or ''}"

    @property
    def order(self) -> tuple[int, str, float]:
        """Its key in lists: the usual measures first, and SA by period."""
        return len(UNITS) if self.own_unit else list(UNITS).index(self.symbol), self.symbol, self.period or 0.0

    @property
    def units(self) -> dict[str, float]:
        """The size of each of its units in the standard one."""
        if self.own_unit is None:
            return UNITS[self.symbol]
        return next((group for group in _GROUPS if self.own_unit in group), {self.own_unit: 1.0})

    @property
    def unit(self) -> str:
        """The standard unit: cm/s2, cm/s or cm."""
        return next(iter(self.units))

    def unit_label(self, unit: str | None = None) -> str:
        """A unit for a reader; by default the standard one."""
        return pretty_unit(self.unit_name(unit))

    @property
    def axis(self) -> str:
        """With its standard unit, like "PGA (cm/s²)"."""
        return f"{self} ({self.unit_label()})"

    def amount(self, motion: float) -> str:
        """A motion in the standard unit, to three digits and with that unit."""
        return f"{significant(motion)} {self.unit_label()}"

    def motion(self, typed: float | str, unit: str | None = None) -> float:
        """In the standard unit, from a number in `unit`, or from a text with its own like "0.1 g"."""
        number, own_unit = re.split(r" *(?=[a-df-zA-DF-Z%]|$)", plain(str(typed)), maxsplit=1)
        return float(typed_number(number or str(typed))) * self.factor(own_unit or unit)

    def unit_name(self, unit: str | None) -> str:
        """The one spelling of a unit of this measure, or an error that lists them. None is the standard one."""
        name = self.unit if unit in (None, self.unit) else spelled_unit(str(unit)[:40])
        if name != self.unit and spelled_unit(self.unit) == name:
            return self.unit
        if name not in self.units:
            known = ", ".join(self.units)
            raise AtlasError(f"{quoted(unit)} is not a unit of {self}", f"Use one of: {known}.")
        return name

    def factor(self, unit: str | None) -> float:
        """The size of `unit` in the standard unit."""
        return self.units[self.unit_name(unit)]
