"""Tiling and mapping points."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ._arrays import Array, Loans, real_array
from ._calls import (
    Algorithm,
    Aspect,
    Call,
    Channel,
    Effort,
    Negatives,
    Progress,
    Quantity,
    Threshold,
    Weighting,
)
from ._errors import TilingError
from ._java import bridge, refusals
from ._results import Map, Tiling

_COLUMNS = ("x", "y", "z", "weight", "variance", "sigma", "ivar", "values", "objects")
_CHOICES = ("where", "mask")


def tile_points(
    x: ArrayLike,
    y: ArrayLike,
    *,
    cell: float,
    cell_centres: bool = False,
    z: ArrayLike | None = None,
    cell_z: float | None = None,
    weight: ArrayLike | None = None,
    variance: ArrayLike | None = None,
    sigma: ArrayLike | None = None,
    ivar: ArrayLike | None = None,
    where: ArrayLike | None = None,
    mask: ArrayLike | None = None,
    objects: ArrayLike | None = None,
    group: ArrayLike | None = None,
    bands: Sequence[ArrayLike] | None = None,
    channel: Channel | None = None,
    quantity: Quantity | None = None,
    values: ArrayLike | None = None,
    min_weight: float | None = None,
    snr: float | None = None,
    tiles: int | None = None,
    algorithm: Algorithm | None = None,
    max_aspect: Aspect | None = None,
    effort: Effort | None = None,
    threshold: Threshold | None = None,
    correlation: float | None = None,
    gain: float | None = None,
    read_noise: float | None = None,
    background: float | None = None,
    negatives: Negatives | None = None,
    weights: Weighting | None = None,
    threads: int | None = None,
    progress: Progress = True,
) -> Tiling:
    """Sums points in square cells, and tiles the cells.

    Each array has a value for each point. A point with a NaN, or a masked element, is left out.
    The other keywords are those of `tile`, and act on the sums of cells.

    Args:
        x: Each point's x.
        y: Each point's y.
        cell: The side of a cell, whose borders lie at its whole multiples.
        cell_centres: The points are the centres of a lattice of `cell`, such as spaxels.
        z: A third coordinate, which makes the tiles boxes.
        cell_z: A cell's depth, if that is not `cell`.
        weight: Each point's signal. By default a point counts 1.
        variance: Each point's noise, which `sigma` and `ivar` give in other forms.
        where: True at the points to use.
        mask: The same as `where`. A point must pass both.
        objects: Each point's object from 1, or 0 for none. Each is tiled on its own.
        group: Each point's gene or other name, for the result's `matrix`. It needs SciPy.
        bands: Boolean arrays that each become a channel, such as [energy < 2, energy >= 2].
        quantity: Makes the result a `Map`, as in `make_map`: the "ratio", "fraction" or
            "hardness" of two bands, or the "mean" of `values`.

    Returns:
        A result whose `assignments` give each point's tile. The table's columns from `BX` on are
        in the points' units.

    Raises:
        TilingError: If the input or the keywords cannot be used.
    """
    keywords = dict(locals())
    for name in ("cell", "cell_z", "cell_centres", "group", "progress"):
        del keywords[name]
    if cell_z is not None and z is None:
        raise TilingError("cell_z is the depth of a cell, and needs z too.")
    with Call() as call, refusals():
        points, count = lend_points(keywords, call.loans)
        groups = None if group is None else _groups(group, count)
        points.setCell(str(cell), str(cell if cell_z is None else cell_z), bool(cell_centres))
        call.set_options(keywords)
        answer = call.wait(call.java.tile(points), progress)
    result = (Map if quantity else Tiling)(answer, "ZYX")
    result.assignments = assignments = np.array(answer.takeAssignments())
    if groups is not None:
        from scipy.sparse import csr_matrix

        kept = assignments > 0
        names, columns = np.unique(groups[kept], return_inverse=True)
        result.groups = names
        amounts = np.ones(len(columns), int) if weight is None else np.asarray(weight, float)[kept]
        cells = (assignments[kept] - 1, columns)
        result.matrix = csr_matrix((amounts, cells), (len(result), len(names)))
    return result


def lend_points(keywords: dict[str, Any], loans: Loans) -> tuple[Any, int]:
    """Takes the columns out of some keywords, and returns Java's points with their number."""
    points = bridge("PythonPoints")()
    count = real_array(keywords["x"], "x").size
    for name in _COLUMNS + _CHOICES:
        given = keywords.pop(name, None)
        if given is not None or name == "y":
            column = _column(given, name, count)
            points.setColumn(name, loans.lend(_chosen(column) if name in _CHOICES else column))
    bands = keywords.pop("bands")
    if isinstance(bands, str):
        raise TilingError("The bands of points are boolean arrays: [energy < 2, energy >= 2].")
    for band in () if bands is None else bands:
        points.addBand(loans.lend(_chosen(_column(band, "Each of bands", count))))
    return points, count


def _column(data: ArrayLike, keyword: str, count: int) -> Array:
    return _one_a_point(real_array(data, keyword), keyword, count)


def _one_a_point(array: Array, keyword: str, count: int) -> Array:
    if array.shape != (count,):
        raise TilingError(
            f"{keyword} must have one value for each of the {count} points, in one dimension, "
            f"but has the shape {array.shape}."
        )
    return array


def _chosen(column: Array) -> Array:
    """As in the mask of an image, NaN and masked elements choose nothing."""
    chosen: Array = np.asarray((column != 0) & ~np.isnan(column))
    if isinstance(column, np.ma.MaskedArray):
        chosen &= ~column.mask
    return chosen


def _groups(group: ArrayLike, count: int) -> Array:
    """Objects may be of types that do not sort together, such as text and None."""
    array = _one_a_point(np.asarray(group), "group", count)
    return array.astype(str) if array.dtype == object else array
