"""Shows arrays to Java where they lie, and gives Java's back in the caller's order of axes."""

from __future__ import annotations

import ctypes
import itertools
from typing import Any

import jpype
import jpype.nio
import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import TilingError
from ._java import bridge

Array = NDArray[Any]


def real_array(data: ArrayLike, keyword: str) -> Array:
    """Returns data of a type that Java reads, with any mask. Only rare types are copied."""
    try:
        array = np.asarray(data)
    except (TypeError, ValueError) as cause:
        raise TilingError(f"{keyword} is not an array of numbers: {cause}") from None
    if array.dtype.kind not in "buif":
        raise TilingError(
            f"{keyword} must be an array of real numbers, but is a {type(data).__name__} "
            f"with the dtype {array.dtype}. Convert it."
        )
    if array.size == 0:
        raise TilingError(f"{keyword} is empty: its shape is {array.shape}.")
    if array.dtype.kind == "f" and array.itemsize not in (4, 8):
        array = array.astype(np.float32) if array.itemsize < 4 else _rounded_down(array)
    # Astropy's masked arrays are not NumPy's, but have the same attribute.
    mask = getattr(data, "mask", None)
    if isinstance(mask, np.ndarray | np.bool_) and mask.any():
        masked: Any = np.ma.MaskedArray
        array = masked(array, np.broadcast_to(mask, array.shape), copy=False)
    return array


def _rounded_down(wide: Array) -> Array:
    """Returns doubles that overstate no sum."""
    doubles = wide.astype(np.float64)
    return np.where(doubles > wide, np.nextafter(doubles, -np.inf), doubles)


class Loans:
    """The arrays of one call, which stay alive until Java can no longer read them."""

    def __init__(self) -> None:
        self._lent: list[tuple[Array, Any]] = []

    def lend(self, array: Array) -> Any:
        """Returns Java's view of an array, which may be read-only and have any strides."""
        shared_array = bridge("SharedArray")
        reaches = [(n - 1) * step for n, step in zip(array.shape, array.strides, strict=True)]
        below = -sum(reach for reach in reaches if reach < 0)
        size = sum(abs(reach) for reach in reaches) + array.itemsize
        lowest = array.ctypes.data - below
        window = int(shared_array.WINDOW)
        # JPype takes only buffers that are writable and whole, as these views by address are.
        windows = [
            (ctypes.c_char * min(window + array.itemsize, size - at)).from_address(lowest + at)
            for at in range(0, size, window)
        ]
        shared = shared_array(
            [jpype.nio.convertToDirectBuffer(view) for view in windows],
            array.dtype.str.upper(),
            below,
            list(array.shape),
            list(array.strides),
        )
        self._lent.append((array, shared))
        if isinstance(array, np.ma.MaskedArray):
            shared.maskWith(self.lend(np.asarray(array.mask)))
        return shared

    def end(self) -> None:
        for _, shared in self._lent:
            shared.release()
        self._lent.clear()


def axes_of(image: Array, axes: str | None) -> str:
    """Returns the letters of an image's axes. Java checks those that are given."""
    if axes is not None:
        if not isinstance(axes, str):
            raise TilingError(f'axes={axes!r} cannot be used: give letters, such as axes="YXT".')
        return axes.upper()
    if image.ndim == 2:
        return "YX"
    if image.ndim < 2:
        raise TilingError(
            f"An image has two or more dimensions, but this has the shape {image.shape}. "
            "For a list of points, use tile_points."
        )
    first, last = {3: ("EYX", "YXT"), 4: ("CZYX", "YXCT")}.get(image.ndim, ("TZCYX", "TYXCE"))
    raise TilingError(
        f"The array has the shape {image.shape}, so say what its axes are, such as "
        f'axes="{last}" or axes="{first}". Y counts rows and X columns. C is channel, Z depth, '
        "T time, and E energy, wavelength or delay."
    )


def companion(
    data: ArrayLike, keyword: str, shape: tuple[int, ...], axes: str
) -> tuple[Array, str]:
    """Returns an array that goes with an image, and which of the image's axes it has."""
    array = real_array(data, keyword)
    plane = "".join(letter for letter in axes if letter in "XY")
    lengths = dict(zip(axes, shape, strict=True))
    if array.ndim == 0 and not isinstance(array, np.ma.MaskedArray):
        return np.broadcast_to(array, [lengths[letter] for letter in plane]), plane
    if array.ndim == 1 and keyword == "reference":
        return array[None, None, :], "YX" + next((c for c in "ETZC" if c in axes), "T")
    if array.ndim == len(axes):
        return array, axes
    kept = ["".join(some) for some in itertools.combinations(axes, array.ndim)]
    fitting = [
        letters
        for letters in kept
        if "X" in letters
        and "Y" in letters
        and all(c in "XY" or lengths[c] == n for c, n in zip(letters, array.shape, strict=True))
    ]
    if len(fitting) != 1:
        raise TilingError(
            f"{keyword} has the shape {array.shape}, and the image {shape} with the axes {axes}. "
            "Give it the shape of one plane, or all of the image's axes, with a length of 1 "
            "where it is the same throughout."
        )
    return array, fitting[0]


def arranged(array: Array, letters: str, order: str, always: str) -> tuple[Array, str]:
    """Puts axes in an order, and drops those of length 1 that are not always wanted."""
    lengths = {c: n for c, n in zip(letters, array.shape, strict=True) if c in always or n > 1}
    # An axis that the caller's array lacks, such as that of bands, comes last.
    ordered = sorted(lengths, key=(order + letters).index)
    places = [list(lengths).index(letter) for letter in ordered]
    return array.reshape(list(lengths.values())).transpose(places), "".join(ordered)
