"""Tiling and mapping images."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from numpy.typing import ArrayLike

from ._calls import (
    Algorithm,
    Aspect,
    Calibration,
    Call,
    Channel,
    Effort,
    Gaps,
    Negatives,
    Planes,
    Progress,
    Quantity,
    Range,
    SnrPer,
    Threshold,
    Weighting,
)
from ._errors import TilingError
from ._java import refusals
from ._results import Map, Tiling


def tile(
    image: ArrayLike,
    *,
    axes: str | None = None,
    min_weight: float | None = None,
    snr: float | None = None,
    tiles: int | None = None,
    algorithm: Algorithm | None = None,
    max_aspect: Aspect | None = None,
    effort: Effort | None = None,
    planes: Planes | None = None,
    channel: Channel | None = None,
    window: Range | None = None,
    bands: str | Sequence[Range] | None = None,
    mask: ArrayLike | None = None,
    objects: ArrayLike | None = None,
    threshold: Threshold | None = None,
    flags: ArrayLike | None = None,
    flag_bits: int | None = None,
    variance: ArrayLike | None = None,
    sigma: ArrayLike | None = None,
    ivar: ArrayLike | None = None,
    gain: float | None = None,
    read_noise: float | None = None,
    correlation: float | None = None,
    snr_per: SnrPer | None = None,
    background: float | None = None,
    background_image: ArrayLike | None = None,
    negatives: Negatives | None = None,
    exposure: ArrayLike | None = None,
    weights: Weighting | None = None,
    calibration: Calibration | None = None,
    threads: int | None = None,
    progress: Progress = True,
) -> Tiling:
    """Cuts an image or a stack into the finest rectangles that each reach a floor.

    Give one of `min_weight`, `snr` and `tiles`. A keyword left at None has the shell's default.
    Planes and channels count from 1, and ranges include both ends. An array that goes with the
    image has its axes, or only Y and X, or is one number. No array is changed.

    Args:
        image: Real numbers, in any layout. NaN and masked elements are left out.
        axes: A letter for each dimension, such as "YXE": Y, X, C (channel), Z, T, and E (energy,
            wavelength or delay). A stack needs it; a plane is "YX".
        min_weight: The least sum of a tile.
        snr: The least signal-to-noise ratio. Without a noise, pixels are Poisson counts.
        tiles: Finds the highest floor that gives at least this many tiles.
        algorithm: "compact" for the most tiles, "sharp" for the sharpest, "guided" for a map.
        max_aspect: The most that a tile's longest side may be over its shortest, or "none".
        effort: How long the tiler searches.
        planes: For a stack: one tiling of its "sum"; one for "each" plane, "each-z" or "each-t";
            or boxes through Z, as a "volume".
        channel: The one to weigh; "all" for their sum; or "each" for the floor in every one.
        window: The planes to sum: (45, 240), or on a calibrated axis "0.5-2keV".
        bands: Ranges or channels that each become a channel, such as ["C1+C2", "C3"].
        mask: True, or not 0, at the pixels to use. A masked array's own mask says the opposite.
        objects: Labels from 1. Each object is tiled on its own.
        threshold: Leaves out the ground under this smoothed level, or "auto".
        flags: Leaves out the pixels at which this is not 0.
        flag_bits: The only bits of `flags` that count.
        variance: Each pixel's noise, as a variance.
        sigma: The noise as a standard deviation.
        ivar: The noise as one over the variance.
        gain: A camera's electrons a count, from which the noise follows.
        read_noise: The camera's read noise, in electrons.
        correlation: A: the noise of a bin of N pixels is multiplied by 1 + A log10 N.
        snr_per: "plane" divides the S/N of a sum by the root of its number of planes.
        background: A level to take off each pixel of each plane.
        background_image: A background for each pixel, taken as exact.
        negatives: What a weight under 0 does: "stop" the call, count as "zero", or "keep" its sign.
        exposure: Masks the pixels that have none, and adds rates to the table.
        weights: "foreground" weighs each pixel that is not 0 as 1.
        calibration: An axis's step, with its unit and start if needed, by its letter:
            {"X": 0.2, "Y": 0.2, "E": (0.01, "keV", -0.2)}.
        threads: The most to use. The result is the same on any number.
        progress: Whether a long call shows its progress, or a function that gets the share done.

    Raises:
        TilingError: If the input or the keywords cannot be used.
    """
    return Tiling(*_run(dict(locals())))


def make_map(
    image: ArrayLike,
    *,
    quantity: Quantity,
    baseline: Range | None = None,
    plane_step: float | None = None,
    frequency: float | None = None,
    reference: ArrayLike | None = None,
    reference_lifetime: float | None = None,
    values: ArrayLike | None = None,
    gaps: Gaps | None = None,
    axes: str | None = None,
    min_weight: float | None = None,
    snr: float | None = None,
    tiles: int | None = None,
    algorithm: Algorithm | None = None,
    max_aspect: Aspect | None = None,
    effort: Effort | None = None,
    planes: Planes | None = None,
    channel: Channel | None = None,
    window: Range | None = None,
    bands: str | Sequence[Range] | None = None,
    mask: ArrayLike | None = None,
    objects: ArrayLike | None = None,
    threshold: Threshold | None = None,
    flags: ArrayLike | None = None,
    flag_bits: int | None = None,
    variance: ArrayLike | None = None,
    sigma: ArrayLike | None = None,
    ivar: ArrayLike | None = None,
    gain: float | None = None,
    read_noise: float | None = None,
    correlation: float | None = None,
    snr_per: SnrPer | None = None,
    background: float | None = None,
    background_image: ArrayLike | None = None,
    negatives: Negatives | None = None,
    exposure: ArrayLike | None = None,
    weights: Weighting | None = None,
    calibration: Calibration | None = None,
    threads: int | None = None,
    progress: Progress = True,
) -> Map:
    """Tiles a stack, and gives a quantity with its error in each bin, and a smooth map.

    It takes the keywords of `tile`. By default the planes are summed, `min_weight` is 100 over all
    the counts that the quantity uses, and the tiler is "guided".

    Args:
        image: A stack, with its `axes`; for "mean", also one plane.
        quantity: The "ratio" A / B, "fraction" A / (A + B) or "hardness" (A - B) / (A + B) of two
            `bands`, by default the two channels; a decay's "lifetime" or "phasor"; the "centroid"
            along the summed axis; or the weighted "mean" of `values`.
        baseline: For a lifetime: the planes whose mean is each plane's background.
        plane_step: The ns from one plane of a decay to the next.
        frequency: For a phasor, in MHz. By default a stack is one period.
        reference: For a phasor: decays of a known lifetime, as a stack or as one decay.
        reference_lifetime: That lifetime, in ns.
        values: For a mean: each pixel's value.
        gaps: Where a bin is partly masked in a plane: "sum" the rest, or "scale" it up.

    Raises:
        TilingError: If the input or the keywords cannot be used.
    """
    if not quantity:
        raise TilingError('make_map needs a quantity, such as quantity="lifetime".')
    return Map(*_run(dict(locals())))


def _run(keywords: dict[str, Any]) -> tuple[Any, str]:
    progress = keywords.pop("progress")
    with Call() as call, refusals():
        _, axes = call.set_image(keywords.pop("image"), keywords)
        call.set_options(keywords)
        return call.wait(call.java.tile(), progress), axes
