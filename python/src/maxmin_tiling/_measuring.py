"""Measuring images in bins that exist."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Literal

from numpy.typing import ArrayLike

from ._arrays import companion
from ._calls import Calibration, Call, Channel, Gaps, Planes, Progress, Quantity, Range, SnrPer
from ._errors import TilingError
from ._java import refusals
from ._points import lend_points
from ._results import Sums, Tiling


def measure(
    image: ArrayLike | tuple[ArrayLike, ...],
    tiling: Tiling | ArrayLike,
    *,
    axes: str | None = None,
    planes: Planes | None = None,
    window: Range | None = None,
    bands: str | Sequence[Range] | Sequence[ArrayLike] | None = None,
    mask: ArrayLike | None = None,
    flags: ArrayLike | None = None,
    flag_bits: int | None = None,
    gaps: Gaps | None = None,
    variance: ArrayLike | None = None,
    sigma: ArrayLike | None = None,
    ivar: ArrayLike | None = None,
    gain: float | None = None,
    read_noise: float | None = None,
    correlation: float | None = None,
    snr_per: SnrPer | None = None,
    background: float | None = None,
    background_image: ArrayLike | None = None,
    exposure: ArrayLike | None = None,
    paint: Literal["mean", "sum"] | None = None,
    layout: Literal["long", "wide"] | None = None,
    quantity: Quantity | None = None,
    channel: Channel | None = None,
    baseline: Range | None = None,
    plane_step: float | None = None,
    frequency: float | None = None,
    reference: ArrayLike | None = None,
    reference_lifetime: float | None = None,
    values: ArrayLike | None = None,
    calibration: Calibration | None = None,
    weight: ArrayLike | None = None,
    where: ArrayLike | None = None,
    threads: int | None = None,
    progress: Progress = True,
) -> Sums:
    """Sums every plane of an image in bins: a spectrum or a decay for each.

    Values count as they are, negative ones too. Keywords mean what they do for `tile` and
    `make_map`. A `quantity` adds `Value` and `Error` to the table.

    Args:
        image: An image or a stack of the size that was tiled. For a result of `tile_points`, also
            points, as a tuple (x, y) or (x, y, z), with that function's `weight` and other arrays.
        tiling: An earlier result, or any array of labels.
        planes: Which planes each layer of a stack of labels serves, if that is not plain.
        paint: What fills a bin in `binned`: its "mean", or its "sum" as a fit of a decay needs.
        layout: The table has a row for each tile in each plane ("long"), or for each tile ("wide").

    Raises:
        TilingError: If the input or the keywords cannot be used, or the bins do not fit.
    """
    keywords = dict(locals())
    for name in ("image", "tiling", "progress"):
        del keywords[name]
    with Call() as call, refusals():
        if isinstance(image, tuple) and isinstance(tiling, Tiling) and tiling._of_points:
            task, letters = _of_points(call, image, tiling, keywords), "ZYX"
        else:
            task, letters = _of_image(call, image, tiling, keywords)
        return Sums(call.wait(task, progress), letters)


def _of_image(
    call: Call, image: Any, tiling: Tiling | ArrayLike, keywords: dict[str, Any]
) -> tuple[Any, str]:
    _refuse(keywords, ("weight", "where"), "points")
    array, axes = call.set_image(image, keywords)
    call.set_options(keywords)
    if not isinstance(tiling, Tiling):
        labels, letters = companion(tiling, "tiling", array.shape, axes)
    elif tiling._answer is None:
        labels, letters = tiling.labels, tiling._image_axes
        if "Z_px" in tiling.table:
            call.set_options({"planes": "volume"})
    else:
        if tiling._has_holes:
            call.java.keepTo(call.loans.lend(tiling.labels), tiling._image_axes)
        return call.java.measure(tiling._answer), axes
    return call.java.measure(call.loans.lend(labels), letters), axes


def _of_points(call: Call, place: tuple[Any, ...], tiling: Tiling, keywords: dict[str, Any]) -> Any:
    of_images = ("axes", "calibration", "flags", "background_image", "exposure", "reference")
    _refuse(keywords, of_images, "images")
    if len(place) not in (2, 3):
        raise TilingError("Give points as the tuple (x, y), or (x, y, z).")
    keywords.update(zip("xyz", place, strict=False))
    points, _ = lend_points(keywords, call.loans)
    call.set_options(keywords)
    return call.java.measure(points, tiling._java("grid"))


def _refuse(keywords: dict[str, Any], names: tuple[str, ...], purpose: str) -> None:
    for name in names:
        if keywords[name] is not None:
            raise TilingError(f"{name} is for {purpose}. Leave it out.")
