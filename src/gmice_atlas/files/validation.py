"""From YAML content to an entry, with every error in plain words."""

from functools import cache
from typing import Any, TypeVar, get_args, get_origin

from pydantic import TypeAdapter, ValidationError
from pydantic.fields import FieldInfo
from pydantic_core import ErrorDetails

from gmice_atlas.errors import AtlasError, Faults, closest, not_among, quoted, suggest
from gmice_atlas.files.entries import BLANK, BlankError, Entry, UnknownKey

E = TypeVar("E", bound=Entry)


def validated(schema: type[E], content: object, faults: Faults) -> E:
    """The entry. If it has errors, they go to `faults` and the entry holds the keys that could be read."""
    try:
        return schema.model_validate(content)
    except ValidationError as invalid:
        problems = invalid.errors()
    misspelt = {(*problem["loc"][:-1], _intended_key(problem)) for problem in problems}
    for problem in problems:
        if not (problem["type"] == "missing" and problem["loc"] in misspelt):
            faults.add(_explain(problem), *problem["loc"])
    return _salvaged(schema, content)


def _salvaged(schema: type[E], content: object) -> E:
    keys = {field.alias or name: name for name, field in schema.model_fields.items()}
    try:
        given = schema.prepared(content)  # type: ignore[operator]
    except AtlasError:
        given = None
    if not isinstance(given, dict):
        return schema.in_part({}, keys)
    values, faulty = {}, {close for key in given.keys() - keys.keys() if (close := closest(key, keys))}
    for key, name in keys.items():
        field = schema.model_fields[name]
        if key not in given:
            faulty.update([key] if field.is_required() else [])
            continue
        try:
            (values[name],) = _adapter(schema, name).validate_python([given[key]])
        except ValidationError:
            faulty.add(key)
            if items := _salvaged_items(field, given[key]):
                values[name] = items
    return schema.in_part(values, faulty)


@cache
def _adapter(schema: type[Entry], name: str) -> TypeAdapter[tuple[Any]]:
    """Validates one field alone. Its value goes in a tuple, since pydantic takes no config for a bare model."""
    kind: Any = schema.model_fields[name].rebuild_annotation()
    return TypeAdapter(tuple[kind], config={"arbitrary_types_allowed": True})


def _salvaged_items(field: FieldInfo, given: object) -> dict[str, Entry] | list[Entry] | None:
    """Of a list or mapping of entries, each as far as it can be read."""
    item: Any = (get_args(field.annotation) or [None])[-1]
    if not (isinstance(item, type) and issubclass(item, Entry)):
        return None
    if isinstance(given, dict) and get_origin(field.annotation) is dict:
        return {name: validated(item, each, Faults()) for name, each in given.items()}
    if isinstance(given, list) and get_origin(field.annotation) is list:
        return [validated(item, each, Faults()) for each in given]
    return None


def _intended_key(problem: ErrorDetails) -> str | None:
    if isinstance(unknown := problem["input"], UnknownKey):
        return closest(str(problem["loc"][-1]), unknown.known)
    return None


def _explain(problem: ErrorDetails) -> AtlasError:
    context, kind, value = problem.get("ctx", {}), problem["type"], problem["input"]
    key = next((key for key in reversed(problem["loc"]) if isinstance(key, str)), "")
    if isinstance(context.get("error"), BlankError) or value == BLANK:
        return BlankError(
            f"'{key}' is still blank", f"Replace {BLANK} with what the paper says; the comment beside it tells more."
        )
    if isinstance(error := context.get("error"), AtlasError):
        return error
    if isinstance(value, UnknownKey):
        split = "Inside { }, a comma ends a value: quote the text, and write decimal points."
        is_split = not (value.has_value or _intended_key(problem))
        return AtlasError(f"unknown key {quoted(key)}", split if is_split else suggest(key, value.known))
    if kind == "missing":
        return AtlasError(f"the key '{key}' is missing", "Add it.")
    if kind == "union_tag_not_found":
        return AtlasError("the key 'kind' is missing", "Add it.")
    if kind in ("literal_error", "union_tag_invalid"):
        value = context.get("tag", value)
        choices = str(context.get("expected", context.get("expected_tags"))).split("'")[1::2]
        return not_among("kind" if "tag" in context else key, str(value), choices)
    if kind in ("model_type", "dict_type", "model_attributes_type"):
        if value is None and key[:1].isdigit():
            return AtlasError(f"{quoted(key)} stands alone", "Inside { }, a comma ends a value: write decimal points.")
        return AtlasError(f"'{key}' needs keys and values", "Write `key: value` lines, indented below it.")
    if kind == "list_type":
        return AtlasError(f"'{key}' needs a list", "Write [a, b], or one `- item` per line.")
    return AtlasError(f"'{key}' cannot be {quoted(value)}", problem["msg"] + ".")
