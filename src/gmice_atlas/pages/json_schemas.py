"""The JSON Schemas of the two kinds of file. They accept whatever loads, and describe each key."""

from copy import deepcopy
from functools import cache
from typing import Any

from pydantic.json_schema import GenerateJsonSchema

from gmice_atlas.analysis.comparison_keys import ComparisonEntry
from gmice_atlas.files.entries import Entry
from gmice_atlas.files.writing import json_text
from gmice_atlas.relations.schema.source_keys import SourceEntry
from gmice_atlas.wording import has_sentence, say

Schema = dict[str, Any]


def schemas() -> dict[str, str]:
    """By file name, the JSON Schemas of source and comparison files, for editors."""
    entries: dict[str, type[Entry]] = {"source": SourceEntry, "comparison": ComparisonEntry}
    return {f"schemas/{name}.schema.json": json_text(_schema(entry)) for name, entry in entries.items()}


class _WithoutDefaults(GenerateJsonSchema):
    """Defaults are parsed objects here, which would not pass as YAML."""

    def default_schema(self, schema: Any) -> Schema:
        return self.generate_inner(schema["schema"])


@cache
def _generated(entry: type[Entry]) -> Schema:
    return entry.model_json_schema(schema_generator=_WithoutDefaults)


def _schema(entry: type[Entry]) -> Schema:
    schema = deepcopy(_generated(entry))
    for name, definition in {entry.__name__: schema, **schema["$defs"]}.items():
        required = definition.get("required", ())
        for key, key_schema in definition["properties"].items():
            key_schema.pop("title", None)
            ways = key_schema.get("anyOf", [key_schema])
            ways += (
                [{"type": "string"}] if any(way.get("type") in ("integer", "number", "boolean") for way in ways) else []
            )
            ways += _OTHER_WAYS.get((name, key), [])
            ways += [] if key in required or {"type": "null"} in ways else [{"type": "null"}]
            definition["properties"][key] = {"description": _description(name, key)} | (
                ways[0] if len(ways) == 1 else {"anyOf": ways}
            )
    return {"$schema": "https://json-schema.org/draft/2020-12/schema"} | schema


_SIGMA = {"$ref": "#/$defs/SigmaEntry"}
_BY_SUBJECT = {"type": "object", "propertyNames": {"not": {"enum": ["value", "column", "of"]}}}
_OTHER_WAYS: dict[tuple[str, str], list[Schema]] = {
    (entry, "sigma"): [_SIGMA, _BY_SUBJECT] for entry in ("RelationEntry", "SegmentEntry")
}


def _description(entry: str, key: str) -> str:
    """A key that means the same everywhere is described once."""
    specific = f"keys.{entry}/{key}"
    return say(specific if has_sentence(specific) else f"keys.{key}")
