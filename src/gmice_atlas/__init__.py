"""Published relations between macroseismic intensity and ground motion.

atlas = gmice_atlas.load()
atlas["<source>/pga"].intensity([0.1, 0.2], unit="g")
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from gmice_atlas.errors import (
    AtlasError,
    ConditionsWarning,
    HazardCurveWarning,
    MisreadingWarning,
    OutOfRangeError,
    OutOfRangeWarning,
    SigmaWarning,
    UnknownIdError,
    UnverifiedWarning,
)

if TYPE_CHECKING:
    from gmice_atlas.atlas import Atlas, load
    from gmice_atlas.relation import Relation

__all__ = [
    "Atlas",
    "AtlasError",
    "ConditionsWarning",
    "HazardCurveWarning",
    "MisreadingWarning",
    "OutOfRangeError",
    "OutOfRangeWarning",
    "Relation",
    "SigmaWarning",
    "UnknownIdError",
    "UnverifiedWarning",
    "load",
]
# Imported on first use, so that `--help` and an up-to-date build start at once.
_LAZY = {"Atlas": "atlas", "load": "atlas", "Relation": "relation"}


def __getattr__(name: str) -> Any:
    if name not in _LAZY:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_LAZY[name]}"), name)


def __dir__() -> list[str]:
    return __all__
