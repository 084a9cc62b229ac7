"""Holds the package against the Java API: `python3 python/benchmark.py time` or `memory`."""

import resource
import statistics
import sys
import time
import warnings
from pathlib import Path

import jpype
import numpy as np

sys.path.insert(0, str(Path(__file__).parent / "src"))

import maxmin_tiling
from maxmin_tiling._java import load

WARM_UP = 10
TURNS = 15


def compare_times() -> None:
    """Takes turns in one process. Both sides give the labels, the warnings and the table."""
    y, x = np.mgrid[:512, :512]
    counts = np.random.default_rng(1).poisson(1 + 20 * np.exp(-np.hypot(x - 200, y - 300) / 60))
    for algorithm in ("compact", "sharp"):
        for dtype in (np.uint16, np.float32, np.int64):
            sides = [python_side, java_side]
            calls = [side(counts.astype(dtype), algorithm) for side in sides]
            turns = [[seconds(call) for call in calls] for _ in range(WARM_UP + TURNS)][WARM_UP:]
            python, java = (1000 * statistics.median(side) for side in zip(*turns, strict=True))
            ratio = statistics.median(ours / theirs for ours, theirs in turns)
            print(f"{algorithm} {dtype.__name__}: {python:.0f} ms, Java {java:.0f} ms, {ratio:.2f}")


def python_side(image, algorithm):
    def call():
        result = maxmin_tiling.tile(image, min_weight=100, algorithm=algorithm)
        return result.labels, result.table

    return call


def java_side(image, algorithm):
    factory, element = {
        "uint16": ("unsignedShorts", jpype.JShort),
        "float32": ("floats", jpype.JFloat),
        "int64": ("longs", jpype.JLong),
    }[image.dtype.name]
    images = load("net.imglib2.img.array.ArrayImgs")
    pixels = getattr(images, factory)(jpype.JArray(element)(image.ravel()), 512, 512)
    source = load("org.maxmintiling.Input").of(pixels)
    tiler = load("org.maxmintiling.tiling.Algorithm").valueOf(algorithm.upper())
    settings = load("org.maxmintiling.tiling.Settings").ofMinWeight(100.0).withAlgorithm(tiler)
    unwatched = load("org.maxmintiling.work.Progress").NONE

    def call():
        result = load("org.maxmintiling.MaxMinTiling").run(source, settings, unwatched)
        return result.labels(), result.warnings(), result.column("Weight")

    return call


def seconds(call) -> float:
    """Counts the processor time of all threads, which other programs hardly change."""
    start = time.process_time()
    call()
    return time.process_time() - start


def measure_memory(side: int, planes: int) -> None:
    """The growth includes Java itself, and the results."""
    decays = np.empty((side, side, planes), np.uint16)
    rng = np.random.default_rng(1)
    for row in range(side):
        if row % 64 == 0:
            rates = np.exp(-np.arange(planes) / planes * rng.uniform(4, 10))
            pixels = rng.poisson(30 * rates / rates.sum(), (side + 64, planes))
        decays[row] = pixels[row % 64 :][:side]
    before = peak_megabytes()
    start = time.perf_counter()
    result = maxmin_tiling.make_map(decays, axes="YXT", quantity="lifetime", plane_step=0.02)
    held = [result.value, result.error, result.smooth, result.labels]
    print(
        f"{decays.shape}, {decays.nbytes >> 20} MB: {peak_megabytes() - before:.0f} MB more, "
        f"{time.perf_counter() - start:.0f} s, {held[-1].max()} tiles"
    )


def peak_megabytes() -> float:
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return peak / (2**20 if sys.platform == "darwin" else 2**10)


if __name__ == "__main__":
    warnings.simplefilter("ignore", maxmin_tiling.TilingWarning)
    if sys.argv[1:2] == ["memory"]:
        side = int(sys.argv[2]) if sys.argv[2:] else 512
        measure_memory(side, 2**29 // side**2)
    else:
        compare_times()
