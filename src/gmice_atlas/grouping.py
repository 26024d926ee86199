"""Sorting things into groups, and dropping repeats. All keep the order in which things came."""

from collections.abc import Callable, Iterable
from typing import Any, TypeVar

K = TypeVar("K")
T = TypeVar("T")


def distinct(items: Iterable[T]) -> list[T]:
    """The first of each that are equal."""
    return list(dict.fromkeys(items))


def several(choice: object) -> list[Any]:
    """As a list, what a user gave as one value, as several or not at all."""
    if choice is None:
        return []
    return list(choice) if isinstance(choice, Iterable) and not isinstance(choice, str) else [choice]


def collected(pairs: Iterable[tuple[K, T]]) -> dict[K, list[T]]:
    """The values that come with each key."""
    groups: dict[K, list[T]] = {}
    for key, value in pairs:
        groups.setdefault(key, []).append(value)
    return groups


def grouped(items: Iterable[T], key: Callable[[T], K]) -> dict[K, list[T]]:
    """The items that have each key."""
    return collected((key(item), item) for item in items)


def firsts(items: Iterable[T], key: Callable[[T], object]) -> list[T]:
    """The first item with each key."""
    return [group[0] for group in grouped(items, key).values()]
