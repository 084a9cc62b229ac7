"""What the calls return. Tables and images are fetched from Java when they are first used."""

from __future__ import annotations

import inspect
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _plots
from ._arrays import Array, arranged
from ._errors import TilingError
from ._java import refusals

Table = dict[str, Array]

_COUNTED = ("Tile", "Tiles", "Slice", "Pixels", "Object", "Channel", "Z", "T")


class _Result:
    """What all results have. None refers to the caller's arrays."""

    warnings: list[str]
    """Where the result may mislead. Each was also issued as a `TilingWarning`."""
    notes: list[str]
    """What explains the result, but needs no action."""

    def __init__(self, answer: Any, axes: str) -> None:
        self._answer = answer
        self._axes = axes
        self._headline = str(answer.headline())
        self.warnings = [str(text) for text in answer.warnings()]
        self.notes = [str(text) for text in answer.notes()]

    @cached_property
    def table(self) -> Table:
        """The shell's table, as a column for each name. `pandas.DataFrame` takes it."""
        return self._table("table")

    def __repr__(self) -> str:
        return f"<{type(self).__name__}: {self._headline}>"

    def __getstate__(self) -> dict[str, Any]:
        """Java's objects cannot be stored, so all is fetched that can be."""
        for name, _ in inspect.getmembers(type(self), lambda m: isinstance(m, cached_property)):
            try:
                getattr(self, name)
            except TilingError:
                continue
        return {**vars(self), "_answer": None}

    def _java(self, name: str) -> Any:
        if self._answer is None:
            raise TilingError(f"This result was stored without its {name}. Make it again.")
        return self._answer

    def _table(self, name: str) -> Table:
        with refusals():
            table = self._java(name).table(name)
        if table is None:
            return {}
        names = [str(column) for column in table.names()]
        columns = np.array(table.values()).reshape(len(names), -1)
        return {
            column: values.astype(np.int64)
            if (column in _COUNTED or column.endswith("_px")) and np.isfinite(values).all()
            else values
            for column, values in zip(names, columns, strict=True)
        }

    def _picture(self, name: str, dtype: type[np.generic] = np.float32) -> Array:
        with refusals():
            picture = self._java(name).picture(name)
            pixels = np.empty(list(picture.lengths()), dtype)
            for index, plane in enumerate(pixels.reshape(-1, pixels[0, 0, 0].size)):
                plane[:] = memoryview(picture.plane(index))
        image, self._image_axes = arranged(pixels, str(picture.axes()), self._axes, always="XY")
        return image


class Tiling(_Result):
    """Bins that each reach a floor. `len` gives their number.

    Images have the input's axes in its order, less those that were summed. Those of points have a
    pixel for each cell, and their rows run from the least y.
    """

    floor: float
    """The weight or the S/N that every bin reaches, as given or as found."""
    upper_bound: int
    """A count that no bins of any shape can pass, if each reaches the floor."""
    spread: float
    """The RMS distance of the weight from the centres of its bins. Lower is sharper."""
    assignments: NDArray[np.int32] | None = None
    """For points: each one's tile, from 1, or 0 if it was left out."""
    groups: Array | None = None
    """For points with a `group`: its distinct values, sorted."""
    matrix: Any = None
    """For points with a `group`: a SciPy sparse matrix of their weights, tiles by groups."""

    def __init__(self, answer: Any, axes: str) -> None:
        super().__init__(answer, axes)
        summary = answer.summary()
        self._size = int(summary.tiles())
        self._has_holes = bool(answer.hasHoles())
        self.floor = float(summary.held().level())
        self.upper_bound = int(summary.upperBound())
        self.spread = float(summary.spread())

    @property
    def _of_points(self) -> bool:
        return self.assignments is not None

    def __len__(self) -> int:
        return self._size

    @cached_property
    def labels(self) -> NDArray[np.int32]:
        """Each pixel's tile, from 1, or 0 if it is in none."""
        return self._picture("labels", np.int32)

    @cached_property
    def means(self) -> NDArray[np.float32]:
        """Each pixel has its bin's mean weight, or NaN if it is in none."""
        return self._picture("means")

    def plot(self, **imshow: Any) -> Any:
        """Draws the bins' means and borders with Matplotlib, and returns the figure.

        Of a stack, the middle plane is shown. Keywords, such as `origin="lower"`, go to `imshow`.
        """
        images = {"Tiles": self._plane(self.means)}
        return _plots.draw(images, "Mean weight", self._plane(self.labels), imshow)

    def _plane(self, image: Array) -> Array:
        """Returns the middle plane, with Y along its rows."""
        across, down = (self._image_axes.index(letter) for letter in "XY")
        planes = np.moveaxis(image, (down, across), (-2, -1))
        middle: Array = planes[tuple(length // 2 for length in planes.shape[:-2])]
        return middle


class Map(Tiling):
    """A quantity in bins. Its table has the columns `Value` and `Error`, and a phasor's G and S."""

    unit: str
    """The unit of the value, which may be empty."""

    def __init__(self, answer: Any, axes: str) -> None:
        super().__init__(answer, axes)
        self.unit = str(answer.map().unit())
        self._caption = str(answer.map().caption())
        self._has_smooth = bool(answer.map().hasSmooth())
        self._range = [float(end) for end in answer.map().displayRange(0)]

    @cached_property
    def value(self) -> NDArray[np.float32]:
        """Each pixel has its bin's value, or NaN if it is masked or there is no answer."""
        return self._picture("value")

    @cached_property
    def error(self) -> NDArray[np.float32]:
        """One standard deviation of `value`."""
        return self._picture("error")

    @cached_property
    def smooth(self) -> NDArray[np.float32]:
        """The smooth map, for looking at: its pixels are not independent. A volume has none."""
        return self._picture("smooth")

    @cached_property
    def objects(self) -> Table:
        """The value and error of each whole object or piece; empty if there are none."""
        return self._table("objects")

    def plot(self, **imshow: Any) -> Any:
        """Draws the tiles and the smooth map with Matplotlib, and returns the figure.

        Of a stack, the middle plane is shown. Keywords, such as `vmax=4`, go to `imshow`.
        """
        images = {"Tiles": self._plane(self.value)}
        if self._has_smooth:
            images["Smooth"] = self._plane(self.smooth)
        if "norm" not in imshow:
            imshow = {"vmin": self._range[0], "vmax": self._range[1], **imshow}
        return _plots.draw(images, self._caption, None, imshow)


class Sums(_Result):
    """Every plane summed in bins."""

    numbers: NDArray[np.int32]
    """The number of each tile, in rising order."""
    sums: NDArray[np.float64]
    """Tiles by planes; NaN where nothing was measured. Several axes of planes keep their order."""
    noise: NDArray[np.float64] | None
    """One standard deviation of each sum, if the noise was given."""

    def __init__(self, answer: Any, axes: str) -> None:
        super().__init__(answer, axes)
        with refusals():
            grid = answer.sums()
        self.numbers = np.array(grid.numbers())
        self.sums = self._by_tile(grid, grid.sums())
        self.noise = self._by_tile(grid, grid.noise()) if len(grid.noise()) else None

    def _by_tile(self, grid: Any, values: Any) -> NDArray[np.float64]:
        array = np.array(values).reshape(list(grid.lengths()))
        array, _ = arranged(array, "N" + str(grid.axes()), "N" + self._axes, always="N")
        return array[:, None] if array.ndim == 1 else array

    @cached_property
    def binned(self) -> NDArray[np.float32]:
        """The image with each bin filled as `paint` says, and NaN in the rest."""
        return self._picture("binned")

    @cached_property
    def value(self) -> NDArray[np.float32]:
        """With a `quantity`: each pixel has its bin's value."""
        return self._picture("value")

    @cached_property
    def error(self) -> NDArray[np.float32]:
        """With a `quantity`: one standard deviation of `value`."""
        return self._picture("error")
