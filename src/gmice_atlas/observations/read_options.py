"""How to read a user's table. A command, a Python call and a comparison file each give one of these."""

from collections.abc import Sequence
from dataclasses import dataclass

from gmice_atlas.relations.measures import Measure
from gmice_atlas.relations.scales import Scale
from gmice_atlas.relations.schema.relation_keys import ReadingKeys


@dataclass(frozen=True)
class ReadOptions:
    """What a file may leave unsaid."""

    unit: str | None = None
    encoding: str | None = None
    decimal: str | None = None
    sheet: str | None = None
    category: str | None = None
    # Off when only places and intensities are wanted, so that no unit is asked for in vain.
    motions: bool = True
    scale: Scale | None = None
    intensity_column: str | None = None
    # Each is a column's name, or what it holds and its name, like `lat=Y`.
    columns: Sequence[str] = ()
    # What a named column of motion holds, if its name does not say.
    measure: Measure | None = None
    absolute: bool = False
    # Whether each file is an earthquake of its own.
    each: bool = False
    # The only earthquake that is wanted. What is dropped of others is not counted.
    event: str | None = None

    @classmethod
    def of(cls, keys: ReadingKeys, measure: Measure | None) -> "ReadOptions":
        """What the keys of a YAML file say."""
        given = {name: getattr(keys, name) for name in ReadingKeys.model_fields}
        return cls(columns=given.pop("column"), measure=measure, **given)
