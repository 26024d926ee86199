"""Ground-motion measures and their units."""

import re
from dataclasses import dataclass

from gmice_atlas.errors import AtlasError, quoted, suggest
from gmice_atlas.files.numbers import UNSIGNED, significant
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
UNITS = {
    "PGA": _ACCELERATION,
    "PGV": _VELOCITY,
    "PGD": _LENGTH,
    "Ia": _VELOCITY,
    "CAV": _VELOCITY,
    "SA": _ACCELERATION,
}
_SYMBOLS = {symbol.lower(): symbol for symbol in UNITS} | {"arias": "Ia", "ariasintensity": "Ia"}


def pretty_unit(unit: str) -> str:
    return unit.replace("s2", "s²")


def _spelled(unit: str) -> str:
    """One spelling for `cm/s²`, `cm/sec2`, `cm s-2`, `cm_s2`, `cm/s/s` and the like."""
    text = plain(unit).lower().translate(str.maketrans("²¹⁻", "21-", "^*"))
    text = re.sub(r"sec(ond)?s?", "s", text)
    text = re.sub(r"(percent|pct|%)[ _]*g", "%g", text)
    text = re.sub(r"[ _.·]?s-([12])$", r"/s\1", text)
    text = re.sub(r"(?<=[ms])(?:[ _]*(?:/|per)[ _]*|[ _]+|p)(?=s)", "/", text)
    text = re.sub(r"^([cm]m)s", r"\1/s", text)
    return {"gals": "gal"}.get(text, text).replace("s/s", "s2").replace("s1", "s")


@dataclass(frozen=True)
class Measure:
    symbol: str
    period: float | None = None

    @classmethod
    def parse(cls, text: str) -> "Measure":
        name = re.sub(r"[\s_]", "", plain(text).lower())
        if match := re.fullmatch(rf"p?sa\(?(?:t=)?({UNSIGNED})s?\)?", name[:40]):
            digits = match[1]
            # ShakeMap writes 0.3 s as psa03 and 1.0 s as psa10.
            return cls("SA", float(digits) / (10 if re.fullmatch(r"psa\d\d|sa0\d", name) else 1))
        if name == "sa":
            raise AtlasError("spectral acceleration needs its period", "Write it like SA(0.3), in seconds.")
        if name not in _SYMBOLS:
            choices = [symbol for symbol in UNITS if symbol != "SA"] + ["SA(0.3)"]
            raise AtlasError(f"unknown measure {quoted(text)}", suggest(text, choices))
        return cls(_SYMBOLS[name])

    def __str__(self) -> str:
        return self.symbol if self.period is None else f"{self.symbol}({self.period})"

    @property
    def order(self) -> tuple[int, float]:
        return list(UNITS).index(self.symbol), self.period or 0.0

    @property
    def unit(self) -> str:
        """The standard unit: cm/s2, cm/s or cm."""
        return next(iter(UNITS[self.symbol]))

    @property
    def axis(self) -> str:
        return f"{self} ({pretty_unit(self.unit)})"

    def amount(self, motion: float) -> str:
        return f"{significant(motion)} {pretty_unit(self.unit)}"

    def unit_name(self, unit: str | None) -> str:
        name = self.unit if unit is None else _spelled(unit[:40])
        if name not in UNITS[self.symbol]:
            known = ", ".join(UNITS[self.symbol])
            raise AtlasError(f"{quoted(unit)} is not a unit of {self}", f"Use one of: {known}.")
        return name

    def factor(self, unit: str | None) -> float:
        """The size of `unit` in the standard unit."""
        return UNITS[self.symbol][self.unit_name(unit)]
