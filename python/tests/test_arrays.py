"""Any array gives what its plain copy does, and stays as it is."""

import gc
import itertools
import pickle
import weakref

import numpy as np
import pytest
from conftest import assert_same_table
from numpy.testing import assert_array_equal

from maxmin_tiling import TilingError, make_map, measure, tile

PIXELS = np.arange(1, 7).reshape(2, 3)


def values_read(array, **keywords):
    """With a bin for each pixel, the sums are the values as Java saw them."""
    return measure(array, PIXELS, **keywords).sums.ravel()


@pytest.mark.parametrize("order", "<>")
@pytest.mark.parametrize("kind", ["u1", "i1", "u2", "i2", "u4", "i4", "u8", "i8"])
def test_integers_keep_their_whole_range(kind, order):
    limits = np.iinfo(kind)
    values = [max(limits.min, -(2**53)), min(limits.max, 2**53), 0, 1, 2, 100]
    assert_array_equal(values_read(np.array(values, order + kind).reshape(2, 3)), values)


@pytest.mark.parametrize("kind", ["<f2", ">f2", "<f4", ">f4", "<f8", ">f8", np.longdouble, bool])
def test_floats_and_booleans_keep_their_values(kind):
    array = np.array([[0.1, -2.5, 0], [300, 1e-3, 7]]).astype(kind)
    assert_array_equal(values_read(array), array.astype(float).ravel())


def test_any_strides():
    records = np.zeros((4, 9), [("pad", "u1"), ("value", ">f8")])
    records["value"] = np.arange(36).reshape(4, 9)
    views = [records["value"][::-2, ::-3], np.broadcast_to([4, 5, 6], (2, 3)), PIXELS.T.copy().T]
    for view in views:
        assert_array_equal(values_read(view), view.ravel())


def test_a_read_only_memory_map_of_over_2_gb(tmp_path):
    """Its values lie on the borders of the windows through which Java sees it."""
    places = [0, 2**30 - 4, 2 * 2**30 - 8]
    with (tmp_path / "sparse").open("wb") as file:
        for column, place in enumerate(places):
            file.seek(place)
            file.write(np.array([column + 1, column + 4], "<f8").tobytes())
    mapped = np.memmap(tmp_path / "sparse", mode="r")
    view = np.ndarray((2, 3), "<f8", mapped, strides=(8, places[1]))
    assert_array_equal(values_read(view), PIXELS.ravel())


def test_a_masked_array_is_like_nan_and_like_a_mask(counts):
    hidden = np.random.default_rng(2).random(counts.shape) < 0.1
    masked = np.ma.masked_array(np.where(hidden, -99, counts), hidden)
    result = tile(masked, min_weight=50)
    assert_array_equal(result.labels == 0, hidden)
    assert_same_table(result.table, tile(np.where(hidden, np.nan, counts), min_weight=50).table)
    assert_same_table(result.table, tile(counts, mask=~hidden, min_weight=50).table)
    assert (masked.data[hidden] == -99).all()
    assert_array_equal(measure(counts, result).sums[:, 0], result.table["Weight"])
    with pytest.raises(TilingError, match="size that was tiled"):
        measure(counts.T, result)


@pytest.mark.parametrize("axes", ["".join(order) for order in itertools.permutations("EYX")])
def test_axes_in_any_order(counts, axes):
    cube = np.stack([counts, 2 * counts, counts[::-1], counts + 1]).astype(float)
    plain = tile(cube, axes="EYX", planes="sum", variance=cube + 1, snr=9, mask=counts != 3)

    def turned(array, letters):
        return array.transpose([letters.index(c) for c in axes if c in letters])

    ours = turned(cube, "EYX")
    good = turned(counts != 3, "YX")
    result = tile(ours, axes=axes, planes="sum", variance=ours + 1, snr=9, mask=good)
    assert_array_equal(result.labels, turned(plain.labels, "YX"))
    spectra = measure(ours, result, axes=axes, variance=4)
    inside = [plain.labels == number for number in plain.table["Tile"]]
    assert_array_equal(spectra.sums, [cube[:, pixels].sum(axis=1) for pixels in inside])
    assert_array_equal(spectra.noise[:, 2], [np.sqrt(4 * pixels.sum()) for pixels in inside])
    assert spectra.binned.shape == ours.shape


def test_a_result_neither_keeps_nor_rereads_the_array(counts):
    bands = np.stack([counts + 1.0, counts[::-1] + 1.0])
    bands[:, 3, 4] = np.nan
    keywords = {"axes": "CYX", "quantity": "ratio", "algorithm": "sharp", "objects": counts * 0 + 1}
    expected = pickle.loads(pickle.dumps(make_map(bands, **keywords)))
    result = make_map(bands, **keywords)
    bands[:] = 0
    watched = weakref.ref(bands)
    del bands
    gc.collect()
    assert watched() is None
    for name in ("labels", "means", "value", "error", "smooth"):
        assert_array_equal(getattr(result, name), getattr(expected, name))
    assert_same_table(result.objects, expected.objects)
    assert_array_equal(measure(counts, result).sums, measure(counts, expected).sums)


@pytest.mark.parametrize(
    ("array", "keywords", "message"),
    [
        (np.ones((2, 3, 4)), {}, r'\(2, 3, 4\).*axes="YXT"'),
        (np.ones((2, 3, 4)), {"axes": "YX"}, "3 dimensions"),
        (np.ones((2, 3, 4)), {"axes": "YXQ"}, "'YXQ'"),
        (np.ones((2, 3, 4)), {"axes": "YXT"}, 'planes="sum"'),
        (np.ones(5), {}, "tile_points"),
        (np.ones((0, 3)), {}, "empty"),
        (np.ones((2, 2), complex), {}, "complex128"),
        ("counts.tif", {}, "array of real numbers"),
        ([[1, 2], [3]], {}, "not an array"),
        (np.array([[1, 2**62 + 1]]), {}, "without rounding"),
        (np.array([[1, -1]]), {}, 'negatives="zero"'),
        (PIXELS, {"mask": np.ones((3, 2))}, "mask"),
        (PIXELS, {"variance": np.ones(3)}, r"variance has the shape \(3,\)"),
        (PIXELS, {"calibration": {"E": 1}}, "letters of YX"),
        (PIXELS, {"calibration": {"X": 0}}, "other than 0"),
        (PIXELS, {"algorithm": "best"}, 'algorithm="best"'),
        (PIXELS, {"snr": 3}, "not both min_weight and snr"),
        (PIXELS, {"threads": 0}, "threads=0"),
    ],
)
def test_bad_input_is_refused_in_pythons_words(array, keywords, message):
    with pytest.raises(TilingError, match=message) as refusal:
        tile(array, min_weight=1, **keywords)
    assert isinstance(refusal.value, ValueError)
