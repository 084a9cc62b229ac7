"""The finest rectangles that each hold enough signal, for NumPy arrays.

>>> result = maxmin_tiling.tile(counts, min_weight=100)
>>> result.labels, result.table["Weight"]

`tile` bins an image or a cube, and `tile_points` a list of points. `make_map` bins and gives a
lifetime, a ratio or another quantity. `measure` sums any image in bins that exist.
"""

from ._errors import TilingError, TilingWarning
from ._images import make_map, tile
from ._measuring import measure
from ._points import tile_points
from ._results import Map, Sums, Tiling

__all__ = [
    "Map",
    "Sums",
    "Tiling",
    "TilingError",
    "TilingWarning",
    "make_map",
    "measure",
    "tile",
    "tile_points",
]
