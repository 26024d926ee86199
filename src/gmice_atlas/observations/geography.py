"""Positions on a sphere."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from gmice_atlas.relations.arrays import Floats

EARTH_RADIUS = 6371.0


def unit_vectors(lat: ArrayLike, lon: ArrayLike) -> Floats:
    """Places in degrees, as points on the unit sphere."""
    phi, lam = np.radians(np.asarray(lat, dtype=float)), np.radians(np.asarray(lon, dtype=float))
    return np.stack([np.cos(phi) * np.cos(lam), np.cos(phi) * np.sin(lam), np.sin(phi)], axis=-1)


def chord_to_km(chord: Floats) -> Floats:
    """The great-circle distance for a straight one between `unit_vectors`."""
    return np.asarray(2 * EARTH_RADIUS * np.arcsin(np.minimum(chord / 2, 1)))


def distance_km(lat: ArrayLike, lon: ArrayLike, from_lat: float, from_lon: float) -> Floats:
    """Along the great circle, on a spherical Earth. Places are in degrees."""
    return chord_to_km(np.linalg.norm(unit_vectors(lat, lon) - unit_vectors(from_lat, from_lon), axis=-1))


def spatial_index(points: ArrayLike) -> Any:
    """A k-d tree. Tables of ready pairs need none, and so do not wait for SciPy."""
    from scipy.spatial import KDTree

    return KDTree(points)


def east_north(lat: ArrayLike, lon: ArrayLike, from_lat: float, from_lon: float) -> tuple[Floats, Floats]:
    """Kilometres on the azimuthal equidistant plane, which keeps distance and azimuth from the origin."""
    phi, origin, turn = np.radians(lat), np.radians(from_lat), np.radians(np.asarray(lon, dtype=float) - from_lon)
    azimuth = np.arctan2(
        np.sin(turn) * np.cos(phi), np.cos(origin) * np.sin(phi) - np.sin(origin) * np.cos(phi) * np.cos(turn)
    )
    distance = distance_km(lat, lon, from_lat, from_lon)
    return distance * np.sin(azimuth), distance * np.cos(azimuth)
