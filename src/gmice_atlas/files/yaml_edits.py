"""Changes single values in the text of a YAML file. Its comments, order and spelling stay as they were typed."""

import math
from collections.abc import Sequence
from typing import Any

import yaml
from yaml import CollectionNode, MappingNode, Node, SequenceNode

Keys = Sequence[str | int]


def with_value(text: str, keys: Keys, value: Any) -> str:
    """The text with this value at the keys, which are added if they are not there. None takes the key out."""
    parent = _node_at(text, keys[:-1])
    if parent is None:
        return text if value is None else with_value(text, keys[:-1], {keys[-1]: value})
    if not (found := _child(parent, keys[-1])):
        return text if value is None else _with_added(text, parent, keys[-1], value)
    start, node = found
    if value is None:
        return _without(text, parent, start, node)
    # Item by item, for the sake of the comments between them.
    if isinstance(value, dict) and isinstance(node, MappingNode):
        changes = [*value.items(), *((key.value, None) for key, _ in node.value if key.value not in value)]
    elif isinstance(value, list) and isinstance(node, SequenceNode) and not node.flow_style:
        changes = [*enumerate(value), *[(len(value), None)] * (len(node.value) - len(value))]
    elif _is_block(node):
        return _with_added(
            changed := _without(text, parent, start, node), _node_at(changed, keys[:-1]), keys[-1], value
        )
    else:
        space = " " * (node.start_mark.index == node.end_mark.index)
        return text[: node.start_mark.index] + space + _inline(value) + text[node.end_mark.index :]
    for key, item in changes:
        text = with_value(text, [*keys, key], item)
    return text


def _inline(value: Any) -> str:
    return yaml.safe_dump([value], default_flow_style=True, allow_unicode=True, sort_keys=False, width=math.inf)[1:-2]


def _is_block(node: Node) -> bool:
    return not node.flow_style if isinstance(node, CollectionNode) else getattr(node, "style", None) in ("|", ">")


def _child(parent: Any, key: str | int) -> tuple[int, Node] | None:
    """Where its key or item starts in the text, and its value."""
    if isinstance(parent, MappingNode):
        return next(((name.start_mark.index, node) for name, node in parent.value if name.value == key), None)
    if isinstance(parent, SequenceNode) and isinstance(key, int) and key < len(parent.value):
        return parent.value[key].start_mark.index, parent.value[key]
    return None


def _node_at(text: str, keys: Keys) -> Any:
    """The mapping or list at these keys, if there is one."""
    node = yaml.compose(text, Loader=yaml.BaseLoader)
    for key in keys:
        node = found[1] if (found := _child(node, key)) else None
    return node if isinstance(node, CollectionNode) else None


def _end(node: Any) -> int:
    """Of its last value. A block's own end lies after the comments that follow it."""
    if isinstance(node, CollectionNode) and not node.flow_style:
        return _end(node.value[-1][1] if isinstance(node, MappingNode) else node.value[-1])
    return int(node.end_mark.index) - _is_block(node)


def _line_end(text: str, place: int) -> int:
    return f"{text}\n".index("\n", place)


def _with_added(text: str, parent: Any, key: str | int, value: Any) -> str:
    item = f"{key}: {_inline(value)}" if isinstance(parent, MappingNode) else _inline(value)
    if parent.flow_style:
        if not parent.value:
            return text[: _end(parent) - 1] + item + text[_end(parent) - 1 :]
        end = _end(parent.value[-1][1] if isinstance(parent, MappingNode) else parent.value[-1])
        return f"{text[:end]}, {item}{text[end:]}"
    end, dash = _line_end(text, _end(parent)), "- " * isinstance(parent, SequenceNode)
    return f"{text[:end]}\n{' ' * parent.start_mark.column}{dash}{item}{text[end:]}"


def _without(text: str, parent: Any, start: int, node: Node) -> str:
    if not parent.flow_style:
        return text[: text.rfind("\n", 0, start) + 1] + text[_line_end(text, _end(node)) + 1 :]
    before, after = text[:start], text[_end(node) :]
    return before.rstrip()[:-1] + after if before.rstrip().endswith(",") else before + after.lstrip(", ")
