"""Validation of a YAML file against a schema, with errors that point at the line."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated, Any, ClassVar, TypeVar

from pydantic import (
    BaseModel,
    BeforeValidator,
    ConfigDict,
    PlainValidator,
    ValidationError,
    WithJsonSchema,
    model_validator,
)

from gmice_atlas.errors import AtlasError, quoted, suggest
from gmice_atlas.files.numbers import Printed
from gmice_atlas.files.yaml_reader import read_yaml

FORMAT = 1
SCALAR = WithJsonSchema({"type": ["string", "number", "boolean"]})


def scalar(parse: Callable[[str], Any]) -> PlainValidator:
    """A validator that hands one value's text to `parse`."""

    def validate(value: object) -> Any:
        if value is None or isinstance(value, list | dict):
            raise AtlasError("one value is expected here", "Give one, in quotes if it starts with [ or {.")
        return parse(str(value))

    return PlainValidator(validate)


def _format(text: str) -> int:
    if text.strip() != str(FORMAT):
        mend = f"Write `format: {FORMAT}`, or upgrade gmice-atlas if the file comes from a later release."
        raise AtlasError(f"unknown format {quoted(text)}", mend)
    return FORMAT


Format = Annotated[int, scalar(_format), WithJsonSchema({"const": FORMAT})]
Number = Annotated[Printed, scalar(Printed), SCALAR]
Text = Annotated[str, scalar(lambda text: " ".join(text.split())), SCALAR]
OneOrMore = BeforeValidator(lambda value: value if isinstance(value, list) else [value])
Texts = Annotated[list[Text], OneOrMore, WithJsonSchema({"type": ["array", "string"]})]


class Entry(BaseModel):
    """A YAML mapping with a closed set of keys."""

    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        arbitrary_types_allowed=True,
        defer_build=True,
        allow_inf_nan=False,
    )
    # The key that a bare value stands for, as in `sigma: 0.7`.
    shorthand: ClassVar[str | None] = None

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, given: Any) -> Any:
        if isinstance(given, str) and cls.shorthand:
            return {cls.shorthand: given}
        if not isinstance(given, dict):
            return given
        known = [field.alias or name for name, field in cls.model_fields.items()]
        for key, value in given.items():
            if key not in known:
                split = "Inside { }, a comma ends a value: quote the text, and write decimal points."
                mend = split if value is None and "Did you" not in suggest(key, known) else suggest(key, known)
                raise AtlasError(f"unknown key {quoted(key)}", mend, keys=(key,))
        return {key: value for key, value in given.items() if value is not None}

    @classmethod
    def __get_pydantic_json_schema__(cls, core_schema: Any, handler: Any) -> Any:
        schema = handler(core_schema)
        if cls.shorthand:
            handler.resolve_ref_schema(schema)["type"] = ["object", "string", "number"]
        return schema


E = TypeVar("E", bound=Entry)


class Document:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.content = read_yaml(path)

    def line(self, keys: Sequence[str | int]) -> int:
        node, line = self.content, 1
        for key in keys:
            # Keys that are not in the file, such as a union's tag, are passed over.
            if key in getattr(node, "lines", ()):
                node, line = node[key], node.lines[key]
        return line

    @contextmanager
    def at(self, *keys: str | int) -> Iterator[None]:
        """Give errors raised inside the place of `keys` in this file."""
        try:
            yield
        except AtlasError as error:
            if error.file:
                raise
            raise error.at(self.path, self.line((*keys, *error.keys))) from None

    def validate(self, schema: type[E]) -> E:
        if not isinstance(self.content, dict):
            raise AtlasError("holds no keys and values", f"Start with `format: {FORMAT}`.", self.path, 1)
        with self.at("format"):
            _format(str(self.content.get("format", FORMAT)))
        try:
            return schema.model_validate(self.content)
        except ValidationError as invalid:
            problem = invalid.errors()[0]
            with self.at(*problem["loc"]):
                raise _explain(problem) from None


@contextmanager
def under(*keys: str | int) -> Iterator[None]:
    """Place errors raised inside further down, below `keys`."""
    try:
        yield
    except AtlasError as error:
        error.keys = (*keys, *error.keys)
        raise


def _explain(problem: Any) -> AtlasError:
    context, kind = problem.get("ctx", {}), problem["type"]
    key = next((key for key in reversed(problem["loc"]) if isinstance(key, str)), "")
    if isinstance(context.get("error"), AtlasError):
        error: AtlasError = context["error"]
        return error
    if kind == "missing":
        return AtlasError(f"the key '{key}' is missing", "Add it.")
    if kind == "union_tag_not_found":
        return AtlasError("the key 'kind' is missing", "Add it.")
    if kind in ("literal_error", "union_tag_invalid"):
        value = context.get("tag", problem["input"])
        choices = context.get("expected", context.get("expected_tags")).split("'")[1::2]
        name = "kind" if "tag" in context else key
        return AtlasError(f"unknown {name} {quoted(value)}", suggest(str(value), choices))
    if kind in ("model_type", "dict_type", "model_attributes_type"):
        return AtlasError(f"'{key}' needs keys and values", "Write `key: value` lines, indented below it.")
    if kind == "list_type":
        return AtlasError(f"'{key}' needs a list", "Write [a, b], or one `- item` per line.")
    return AtlasError(f"'{key}' cannot be {quoted(problem['input'])}", problem["msg"] + ".")
