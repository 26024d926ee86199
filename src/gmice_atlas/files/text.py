"""Text as people type and paste it."""

from collections.abc import Collection

# The paper was read and does not say; or it was not read.
NOT_STATED, NOT_SEEN = "not stated", "not seen"
# Beside a relation whose curve the audit leaves in doubt.
MARK = "†"
_TYPOGRAPHY = str.maketrans(
    dict.fromkeys("\u2010\u2011\u2012\u2013\u2014\u2212\ufe63", "-")
    | dict.fromkeys("\u00a0\u2002\u2003\u2007\u2009\u202f\u3000\t", " ")
    | {chr(code): chr(code - 0xFEE0) for code in range(0xFF01, 0xFF5F)}  # full-width ASCII
    | dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff", "")
)


def plain(text: str) -> str:
    """Typographic dashes and spaces replaced by their ASCII forms."""
    return (text if text.isascii() and "\t" not in text else text.translate(_TYPOGRAPHY)).strip()


_MISSING = {"", "-", "--", "?", "na", "n/a", "n.a.", "#n/a", "nan", "null", "none"}


def is_missing(text: str) -> bool:
    """Whether a cell is empty, or holds one of the usual words for no value."""
    return plain(text).lower() in _MISSING


def with_mark(relation_id: str, marked: Collection[str]) -> str:
    """The id, with † if the audit leaves its curve in doubt."""
    return f"{relation_id} {MARK}" if relation_id in marked else relation_id
