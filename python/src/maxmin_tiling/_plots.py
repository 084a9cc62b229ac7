"""Figures, for which alone Matplotlib is needed."""

from __future__ import annotations

from typing import Any

import numpy as np

from ._arrays import Array

_PANEL_INCHES = 4.8

# Borders of more tiles than this would hide what they enclose.
_MOST_OUTLINED = 3000


def draw(
    images: dict[str, Array], caption: str, labels: Array | None, imshow: dict[str, Any]
) -> Any:
    """Returns a figure of images side by side, with one colour bar and the labels' borders."""
    try:
        from matplotlib import pyplot
    except ImportError as cause:
        raise ImportError("plot() needs Matplotlib: pip install matplotlib") from cause
    figure, panels = pyplot.subplots(
        ncols=len(images),
        figsize=(_PANEL_INCHES * len(images) + 1, _PANEL_INCHES),
        squeeze=False,
        layout="compressed",
    )
    for panel, (title, image) in zip(panels[0], images.items(), strict=True):
        shown = panel.imshow(image, **{"interpolation": "nearest", **imshow})
        panel.set_title(title)
        if labels is not None and len(np.unique(labels)) <= _MOST_OUTLINED:
            left, right, bottom, top = shown.get_extent()
            first, last = (top, bottom) if shown.origin == "upper" else (bottom, top)
            xs = np.linspace(left, right, labels.shape[1] + 1)
            ys = np.linspace(first, last, labels.shape[0] + 1)
            panel.plot(*_borders(labels, xs, ys), color="white", linewidth=0.3, alpha=0.6)
    figure.colorbar(shown, ax=list(panels[0]), label=caption)
    return figure


def _borders(labels: Array, xs: Array, ys: Array) -> tuple[Array, Array]:
    """Returns x and y of the edges between unlike pixels, with NaN after each edge."""
    row, column = np.nonzero(labels[:, 1:] != labels[:, :-1])
    upright = [xs[column + 1], xs[column + 1], ys[row], ys[row + 1]]
    row, column = np.nonzero(labels[1:] != labels[:-1])
    level = [xs[column], xs[column + 1], ys[row + 1], ys[row + 1]]
    x0, x1, y0, y1 = np.concatenate([upright, level], axis=1)
    gap = np.full_like(x0, np.nan)
    return np.column_stack([x0, x1, gap]).ravel(), np.column_stack([y0, y1, gap]).ravel()
