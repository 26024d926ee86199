"""YAML mappings with a closed set of keys, and the kinds of value that they hold."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Annotated, Any, ClassVar, Self

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    PlainValidator,
    PrivateAttr,
    WithJsonSchema,
    model_validator,
)

from gmice_atlas.errors import AtlasError, quoted
from gmice_atlas.files.numbers import Printed, typed_number

FORMAT = 1
# What `draft` writes for something that it did not read.
BLANK = "???"
_SCALAR_TYPES = ["string", "number", "boolean"]
SCALAR = WithJsonSchema({"type": _SCALAR_TYPES})


def offering(*choices: object, also: Sequence[str] = ()) -> WithJsonSchema:
    """For the JSON Schema: editors offer the choices, and other spellings pass. `also` names further JSON types."""
    return WithJsonSchema({"anyOf": [{"enum": list(choices)}, {"type": [*_SCALAR_TYPES, *also]}]})


def scalar(parse: Callable[[str], object]) -> PlainValidator:
    """A validator that hands one value's text to `parse`."""

    def validate(value: object) -> object:
        if value is None or isinstance(value, list | dict):
            raise AtlasError("one value is expected here", "Give one, in quotes if it starts with [ or {.")
        if value == BLANK:
            raise BlankError("a blank is left", "")
        return parse(str(value))

    return PlainValidator(validate)


class BlankError(AtlasError):
    """A value is still `BLANK`."""


def check_format(text: str) -> int:
    """The format's number, or an error if this release cannot read it."""
    if text.strip() != str(FORMAT):
        mend = f"Write `format: {FORMAT}`, or upgrade gmice-atlas if the file comes from a later release."
        raise AtlasError(f"unknown format {quoted(text)}", mend)
    return FORMAT


Format = Annotated[int, scalar(check_format), WithJsonSchema({"enum": [FORMAT, str(FORMAT)]})]
Number = Annotated[Printed, scalar(typed_number), SCALAR]
Text = Annotated[str, scalar(lambda text: " ".join(text.split())), SCALAR]
OneOrMore = BeforeValidator(lambda value: value if isinstance(value, list) else [value])
Texts = Annotated[list[Text], OneOrMore, WithJsonSchema({"type": ["array", *_SCALAR_TYPES]})]


@dataclass(frozen=True)
class UnknownKey:
    """Stands for the value of a key that the entry does not have, and carries what the message needs."""

    known: list[str]
    has_value: bool


class Entry(BaseModel):
    """A YAML mapping with a closed set of keys."""

    model_config = ConfigDict(
        extra="forbid", frozen=True, arbitrary_types_allowed=True, defer_build=True, allow_inf_nan=False
    )
    # The key that a bare value stands for, as in `sigma: 0.7`.
    shorthand: ClassVar[str | None] = None
    _faulty: frozenset[str] = PrivateAttr(frozenset())

    @classmethod
    def tidied(cls, given: dict[str, Any]) -> dict[str, Any]:
        """Where an entry may be written in several ways, turns `given` into the one that its fields describe."""
        return given

    @model_validator(mode="before")
    @classmethod
    def prepared(cls, given: Any) -> Any:
        """What the file gives, with the shorthand spelled out and without the keys that are left empty."""
        if isinstance(given, str) and cls.shorthand:
            given = {cls.shorthand: given}
        if not isinstance(given, dict):
            return given
        known = [field.alias or name for name, field in cls.model_fields.items()]
        unknown = {key: UnknownKey(known, value is not None) for key, value in given.items() if key not in known}
        return cls.tidied({key: value for key, value in given.items() if value is not None} | unknown)

    @classmethod
    def in_part(cls, values: dict[str, Any], faulty: Iterable[str]) -> Self:
        """An entry whose `faulty` keys could not be read. It serves only to find the file's other errors."""
        required = {name: None for name, field in cls.model_fields.items() if field.is_required()}
        entry = cls.model_construct(set(values), **(required | values))
        entry._faulty = frozenset(faulty)
        return entry

    @property
    def faulty(self) -> frozenset[str]:
        """The keys whose errors have been reported already."""
        return self._faulty

    @classmethod
    def __get_pydantic_json_schema__(cls, core_schema: Any, handler: Any) -> Any:
        schema = handler(core_schema)
        if cls.shorthand:
            handler.resolve_ref_schema(schema)["type"] = ["object", *_SCALAR_TYPES]
        return schema
