"""Python has every option of the Java side, and each kind of them takes effect."""

import inspect
import typing

import matplotlib
import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from maxmin_tiling import TilingError, TilingWarning, _java, make_map, measure, tile, tile_points

OPTION = _java.load("org.maxmintiling.options.Option")


def keyword(option):
    return str(_java.bridge("Keywords").of(option))


def keywords(*lists):
    return {keyword(option) for options in lists for option in options}


def parameters(function):
    return set(inspect.signature(function).parameters)


def test_the_keywords_are_javas_options():
    own = {"image", "axes", "mask", "calibration", "threads", "progress"}
    assert parameters(tile) == keywords(OPTION.ofSettings(), OPTION.ofImages()) | own
    assert parameters(make_map) == parameters(tile) | keywords(OPTION.ofMaps(), [OPTION.GAPS])
    measuring = keywords(OPTION.ofMeasuring(), OPTION.ofMaps(), OPTION.ofImages()) - {"objects"}
    assert parameters(measure) >= measuring
    assert parameters(make_map) | parameters(measure) >= keywords(OPTION.values())
    of_stacks = {"planes", "window", "snr_per", "flags", "flag_bits"}
    assert keywords(OPTION.ofSettings()) - parameters(tile_points) <= of_stacks


def test_the_types_have_javas_choices():
    hints = typing.get_type_hints(measure) | typing.get_type_hints(make_map)
    for option in OPTION.values():
        choices = {str(choice) for choice in option.choices()} - {"current"}
        if choices and option != OPTION.CHANNEL:
            hint = hints[keyword(option)]
            words = hint if typing.get_origin(hint) is typing.Literal else typing.get_args(hint)[0]
            assert set(typing.get_args(words)) == choices


def test_the_docstrings_name_every_keyword():
    text = "".join(function.__doc__ for function in (tile, make_map, measure, tile_points))
    for function in (tile, make_map, measure, tile_points):
        assert [name for name in parameters(function) if f" {name}: " not in text] == []


def test_warnings_point_at_the_caller(counts):
    objects = np.ones_like(counts)
    objects[0, 0] = 2
    with pytest.warns(TilingWarning) as caught:
        result = tile(counts, objects=objects, min_weight=50)
    assert [str(warning.message) for warning in caught] == result.warnings
    assert caught[0].filename == __file__
    assert result.labels[0, 0] == 0


def test_an_infinite_aspect_is_no_limit():
    column = np.ones((40, 1))
    assert tile(column, min_weight=20, max_aspect=np.inf).warnings == []


def test_a_window_by_planes_or_by_energy():
    cube = np.broadcast_to(2 ** np.arange(6), (2, 2, 6))
    scale = {"E": (0.5, "keV", 1.0)}
    for window in [(2, 4), "2-4", "1.5-2.5keV"]:
        result = tile(cube, axes="YXE", window=window, calibration=scale, min_weight=1)
        assert_array_equal(result.table["Weight"], [14] * 4)
    bands = measure(cube, result, axes="YXE", bands=[(1, 2), "5-6"])
    assert_array_equal(bands.sums, [[3, 48]] * 4)


def test_a_tiling_for_each_plane(counts):
    stack = np.stack([counts, 3 * counts], axis=-1)
    result = tile(stack, axes="YXT", planes="each", min_weight=100)
    assert result.labels.shape == stack.shape
    assert_array_equal(
        np.bincount(result.labels.ravel(), stack.ravel())[1:], result.table["Weight"]
    )
    assert_array_equal(measure(stack, result, axes="YXT").sums[:, 0], result.table["Weight"])


def test_a_volume():
    volume = np.random.default_rng(3).poisson(1, (6, 8, 5, 3))
    result = tile(volume, axes="XYZT", planes="volume", min_weight=60, calibration={"Z": 2})
    assert result.labels.shape == (6, 8, 5)
    assert result.table["Depth_px"].max() > 1
    expected = [volume[result.labels == number].sum(axis=0) for number in result.table["Tile"]]
    assert_array_equal(measure(volume, result, axes="XYZT").sums, expected)
    assert_array_equal(measure(volume, result.labels, axes="XYZT", planes="volume").sums, expected)


def test_a_ratio_in_new_and_in_given_bins():
    bands = np.array([[[30, 10]], [[10, 40]]])
    result = make_map(bands, axes="CYX", quantity="ratio", algorithm="sharp", min_weight=40)
    assert_allclose(result.value, [[3, 0.25]])
    assert_allclose(result.error, [[1.095, 0.0884]], rtol=1e-3)
    assert_allclose(measure(bands, result, axes="CYX", quantity="fraction").value, [[0.75, 0.2]])
    with pytest.raises(TilingError, match="without a quantity"):
        _ = measure(bands, result, axes="CYX").value


def test_a_phasor_with_one_reference_decay():
    def decay(lifetime):
        return np.roll(np.rint(1e5 * np.exp(-np.arange(256) * 0.05 / lifetime)), 20)

    result = make_map(
        np.broadcast_to(decay(2), (2, 2, 256)),
        axes="YXT",
        quantity="phasor",
        plane_step=0.05,
        reference=decay(1),
        reference_lifetime=1,
    )
    assert_allclose(result.value, np.full((2, 2), 2), rtol=0.01)
    assert result.unit == "ns"
    assert {"G", "S"} <= set(result.table)


def test_plots_have_y_along_their_rows(counts):
    matplotlib.use("Agg")
    tiling = tile(counts.T, axes="XY", min_weight=50)
    assert_array_equal(tiling.plot().axes[0].images[0].get_array(), tiling.means.T)
    result = make_map(np.stack([counts, counts + 2]), axes="CYX", quantity="fraction")
    tiles, smooth, bar = result.plot(origin="lower").axes
    assert_array_equal(tiles.images[0].get_array(), result.value)
    assert_array_equal(smooth.images[0].get_array(), result.smooth)
    assert bar.get_ylabel().startswith("Fraction")
