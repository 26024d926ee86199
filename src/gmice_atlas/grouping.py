"""Sorting things into groups, and dropping repeats. All keep the order in which things came."""

from collections.abc import Callable, Iterable
from typing import TypeVar

K = TypeVar("K")
T = TypeVar("T")


def distinct(items: Iterable[T]) -> list[T]:
    return list(dict.fromkeys(items))


def collected(pairs: Iterable[tuple[K, T]]) -> dict[K, list[T]]:
    """The values that come with each key."""
    groups: dict[K, list[T]] = {}
    for key, value in pairs:
        groups.setdefault(key, []).append(value)
    return groups


def grouped(items: Iterable[T], key: Callable[[T], K]) -> dict[K, list[T]]:
    return collected((key(item), item) for item in items)


def firsts(items: Iterable[T], key: Callable[[T], object]) -> list[T]:
    """The first item with each key."""
    return [group[0] for group in grouped(items, key).values()]
