"""The way of every call: keywords to Java, the wait with its progress, and the warnings."""

from __future__ import annotations

import sys
import time
import warnings
from collections.abc import Callable, Mapping, Sequence
from types import TracebackType
from typing import Any, Literal

import jpype

from ._arrays import Array, Loans, axes_of, companion, real_array
from ._errors import TilingError, TilingWarning
from ._java import bridge

Algorithm = Literal["compact", "sharp", "slice-dice", "bsp", "bsp-third", "bsp-quarter", "guided"]
Effort = Literal["fast", "normal", "thorough"]
Weighting = Literal["values", "foreground"]
Negatives = Literal["stop", "zero", "keep"]
Planes = Literal["sum", "each", "each-z", "each-t", "volume"]
SnrPer = Literal["sum", "plane"]
Gaps = Literal["sum", "scale"]
Quantity = Literal["ratio", "fraction", "hardness", "lifetime", "phasor", "centroid", "mean"]
Channel = int | Literal["all", "each"]
Threshold = float | Literal["auto"]
Aspect = float | Literal["none"]
Range = str | tuple[int, int]
Calibration = Mapping[str, float | tuple[float, str] | tuple[float, str, float]]
Progress = bool | Callable[[float], object]

_TURN_MS = 50
_QUIET_SECONDS = 2.0

# Arrays that a call may still be reading, because its end was not waited for.
_abandoned: list[Loans] = []


class Call:
    """One call to Java. Within its `with` block, Java may read the arrays that it was given."""

    def __init__(self) -> None:
        self.java = bridge("PythonCall")()
        self.loans = Loans()

    def __enter__(self) -> Call:
        return self

    def __exit__(
        self,
        kind: type[BaseException] | None,
        failure: BaseException | None,
        trace: TracebackType | None,
    ) -> None:
        if self.loans not in _abandoned:
            self.loans.end()

    def set_options(self, options: Mapping[str, object]) -> None:
        """Passes each keyword that was given as the text that the shell would get."""
        for keyword, value in options.items():
            if value is not None:
                self.java.set(keyword, _text(keyword, value))

    def set_image(self, data: Any, keywords: dict[str, Any]) -> tuple[Array, str]:
        """Takes the keywords about arrays out of all, and returns the image and its axes."""
        image = real_array(data, "The image")
        axes = axes_of(image, keywords.pop("axes"))
        self.java.setImage(self.loans.lend(image), axes)
        for keyword in ("mask", *map(str, self.java.imageKeywords())):
            given = keywords.pop(keyword, None)
            if given is not None:
                array, letters = companion(given, keyword, image.shape, axes)
                self.java.setCompanion(keyword, self.loans.lend(array), letters)
        for letter, scale in _scales(keywords.pop("calibration"), axes):
            self.java.calibrate(letter, *scale)
        return image, axes

    def wait(self, task: Any, progress: Progress) -> Any:
        """Runs a task and returns its answer. Ctrl-C, or any error meanwhile, cancels it."""
        line = _ProgressLine()
        report = progress if callable(progress) else line.show if progress else None
        try:
            task.start()
            while not task.endsWithin(_TURN_MS):
                if report:
                    report(float(task.fraction()))
        except BaseException as failure:
            _abandoned.append(self.loans)
            task.cancel()
            _await_end(task)
            _abandoned.remove(self.loans)
            if isinstance(failure, jpype.JClass("java.lang.InterruptedException")):
                raise KeyboardInterrupt from None
            raise
        finally:
            line.clear()
        answer = task.answer()
        if callable(progress):
            progress(1.0)
        for warning in answer.warnings():
            warnings.warn(str(warning), TilingWarning, stacklevel=_callers_level())
        return answer


def _await_end(task: Any) -> None:
    """A Java that others started may also interrupt this thread for the one Ctrl-C."""
    while True:
        try:
            if task.endsWithin(_TURN_MS):
                return
        except jpype.JClass("java.lang.InterruptedException"):
            continue


def _callers_level() -> int:
    frame, level = sys._getframe(1), 1
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        frame, level = frame.f_back, level + 1
    return level


def _text(keyword: str, value: object) -> str:
    if isinstance(value, str) or not isinstance(value, Sequence):
        return "none" if (keyword, str(value)) == ("max_aspect", "inf") else str(value)
    if keyword == "bands":
        return ",".join(_text("window", band) for band in value)
    if keyword in ("window", "baseline") and len(value) == 2:
        return f"{value[0]}-{value[1]}"
    raise TilingError(f"{keyword}={value!r} cannot be used: it must be a single value.")


def _scales(
    calibration: Calibration | None, axes: str
) -> list[tuple[str, tuple[float, str, float]]]:
    scales = []
    try:
        for letter, scale in dict(calibration or {}).items():
            given = tuple(scale) if isinstance(scale, Sequence) else (scale,)
            parts: tuple[Any, ...] = given + (1.0, "", 0.0)[len(given) :]
            step, unit, start = parts
            if letter.upper() not in tuple(axes) or not isinstance(unit, str):
                raise ValueError(letter)
            scales.append((letter.upper(), (float(step), unit, float(start))))
    except (AttributeError, TypeError, ValueError):
        raise TilingError(
            f"calibration={calibration!r} cannot be used: for letters of {axes}, give a step, "
            'a unit and a start, as in {"X": 0.2, "Y": 0.2, "E": (0.01, "keV", -0.2)}.'
        ) from None
    return scales


class _ProgressLine:
    """A percentage on the standard error, once a call has taken a while."""

    def __init__(self) -> None:
        self._start = time.monotonic()
        self._shown = ""

    def show(self, fraction: float) -> None:
        text = f"maxmin_tiling: {fraction:4.0%}"
        if text != self._shown and time.monotonic() - self._start > _QUIET_SECONDS and sys.stderr:
            print("\r" + text, end="", file=sys.stderr, flush=True)
            self._shown = text

    def clear(self) -> None:
        if self._shown:
            print("\r" + " " * len(self._shown) + "\r", end="", file=sys.stderr, flush=True)
