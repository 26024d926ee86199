"""Numbers with their printed digits, in and out."""

import math
import re

from gmice_atlas.errors import AtlasError, quoted, two_readings
from gmice_atlas.files.text import plain

UNSIGNED = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
_NUMBER = re.compile(rf"[-+]?{UNSIGNED}")


class Printed(float):
    """A number that remembers its digits, and so how far rounding may have moved it."""

    text: str

    def __new__(cls, value: object) -> "Printed":
        text = plain(str(value))
        if len(text) > 40 or not _NUMBER.fullmatch(text) or math.isinf(float(text)):
            mend = (
                "Write a decimal point, and no separator between thousands."
                if "," in text
                else "Write it like 3.66, -0.5 or 1e-3."
            )
            raise AtlasError(f"{quoted(value)} is not a number", mend)
        number = super().__new__(cls, text)
        number.text = text
        return number

    def __str__(self) -> str:
        return self.text

    @property
    def decimals(self) -> int:
        """The place of the last printed digit: 2 for 3.66, -3 for 1e3."""
        digits, _, exponent = self.text.lower().partition("e")
        return len(digits.partition(".")[2]) - int(exponent or 0)

    @property
    def rounding(self) -> float:
        """Half a unit of the last printed digit."""
        return 0.5 * float(f"1e{-self.decimals}")


def settled(value: float) -> float:
    """Without the noise of its last bits, which would otherwise decide which way an exact half is rounded."""
    return float(f"{value:.12g}")


def significant(value: float, digits: int = 3) -> str:
    """`value` to a few significant digits, in plain notation where that is readable."""
    if not math.isfinite(value):
        return "–"
    value = settled(value)
    if value == 0 or not 1e-5 <= abs(value) < 1e7:
        return f"{value:.{digits}g}"
    magnitude = int(f"{value:.{digits - 1}e}".partition("e")[2])
    return f"{value:.{max(0, digits - 1 - magnitude)}f}"


def fixed(value: float | None, decimals: int = 2, sign: str = "") -> str:
    """To so many decimals, never as -0, and a dash for no number. `sign` "+" always gives a sign."""
    if value is None or not math.isfinite(value):
        return "–"
    return f"{settled(value):{sign}z.{decimals}f}"


def ratio_text(ratio: float, decimals: int = 2) -> str:
    """As `fixed`, but a small ratio keeps two digits, since 0.00 would hide its size."""
    return significant(ratio, 2) if 0 < abs(ratio) < 10.0 ** (1 - decimals) else fixed(ratio, decimals)


# 1,234 may be a decimal or a thousand; 0,502 and 3,66 may not.
THOUSANDS = re.compile(r"[-+]?[1-9][0-9]{0,2},[0-9]{3}")
DECIMAL_COMMA = re.compile(r"(?<![0-9.,_])[0-9]+,[0-9]+(?![0-9]|[.,][0-9])")


def has_decimal_commas(text: str) -> bool:
    """Whether some number in `text` can only have a decimal comma, and none has a decimal point."""
    certain = any(not THOUSANDS.fullmatch(number) for number in DECIMAL_COMMA.findall(text))
    return certain and not re.search(r"[0-9]\.[0-9]", text)


def with_points(text: str, commas_are_decimal: bool = False) -> str:
    """`text` with its decimal commas as points. 1,234 is refused unless the numbers around it settle it."""
    commas_are_decimal = commas_are_decimal or has_decimal_commas(text)

    def point(number: re.Match[str]) -> str:
        if THOUSANDS.fullmatch(number[0]) and not commas_are_decimal:
            raise two_readings(number[0], number[0].replace(",", "."), number[0].replace(",", ""))
        return number[0].replace(",", ".")

    return DECIMAL_COMMA.sub(point, text)


def typed_number(text: str) -> Printed:
    """A number that may have a decimal comma."""
    return Printed(with_points(text) if "," in text else text)


def with_error(text: str) -> tuple[str, str | None]:
    """The two parts of `3.1 ± 0.2`, `(3.1 ± 0.2)` or `3.1 (±0.2)`."""
    value, sign, error = re.sub(r"\+/?-|\\pm", "±", plain(text)).partition("±")
    return (value.strip(" ()$"), error.strip(" ()$")) if sign else (text, None)


def above_zero(number: Printed) -> Printed:
    """The number, or an error if it is zero or negative."""
    if number <= 0:
        raise AtlasError(f"{number} must be above zero", "Check it against the source.")
    return number
