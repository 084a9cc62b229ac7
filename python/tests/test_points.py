import numpy as np
import pytest
from numpy.testing import assert_allclose, assert_array_equal

from maxmin_tiling import TilingError, TilingWarning, measure, tile_points

X, Y, Z, ENERGY = np.random.default_rng(4).uniform(-5, 5, (4, 3000))


def sums(result, values=None):
    return np.bincount(result.assignments, values, len(result) + 1)[1:]


def test_spaxels_reach_their_snr():
    x, y = np.mgrid[:12, :9].reshape(2, -1) * 0.8 - 3.3
    signal, noise = 20 + x, np.full(x.shape, 2.0)
    result = tile_points(x, y, weight=signal, sigma=noise, snr=25, cell=0.8, cell_centres=True)
    assert len(result) > 8
    assert (sums(result, signal) / np.sqrt(sums(result, noise**2)) >= 25).all()
    assert result.labels.shape == (9, 12)


def test_a_float_on_a_border_starts_the_next_cell():
    x = np.array([0.65, 0.7], np.float32)
    assert_array_equal(tile_points(x, [0.05, 0.05], cell=0.1, min_weight=1).assignments, [1, 2])


def test_points_that_are_left_out_have_no_tile():
    x = np.ma.masked_greater(X, 4.5)
    with pytest.warns(TilingWarning, match="Left out"):
        result = tile_points(x, Y, where=ENERGY > 0, cell=0.5, min_weight=50)
    assert_array_equal(result.assignments == 0, (X > 4.5) | (ENERGY <= 0))
    assert_array_equal(sums(result), result.table["Weight"])


def test_boxes():
    result = tile_points(X, Y, z=Z, cell=0.5, cell_z=1, min_weight=100)
    assert result.labels.shape == (10, 20, 20)
    cells = [np.floor((at + 5) / size).astype(int) for at, size in ((Z, 1), (Y, 0.5), (X, 0.5))]
    assert_array_equal(result.labels[tuple(cells)], result.assignments)


def test_objects_stay_apart():
    objects = np.where(X < 0, 7, 9)
    result = tile_points(X, Y, objects=objects, cell=0.5, min_weight=100)
    assert_array_equal(result.table["Object"][result.assignments - 1], objects)


def test_a_matrix_of_groups():
    genes = np.where(ENERGY < 1, "Sox2", "Actb").astype(object)
    result = tile_points(X, Y, group=genes, cell=0.001, algorithm="sharp", min_weight=100)
    assert list(result.groups) == ["Actb", "Sox2"]
    assert_array_equal(result.matrix.toarray()[:, 1], sums(result, ENERGY < 1))


def test_maps_of_bands_and_of_values():
    soft = ENERGY < 0
    ratio = tile_points(X, Y, bands=[soft, ~soft], quantity="ratio", cell=0.5)
    assert_allclose(ratio.table["Value"], sums(ratio, soft) / sums(ratio, ~soft))
    assert ratio.smooth.shape == (20, 20)
    mean = tile_points(X, Y, values=ENERGY, quantity="mean", cell=0.5)
    assert_allclose(mean.table["Value"], sums(mean, ENERGY) / sums(mean))


def test_other_points_in_the_same_tiles():
    result = tile_points(X, Y, cell=0.5, min_weight=100)
    some = X > 0
    measured = measure((X[some], Y[some]), result, bands=[ENERGY[some] < 0, ENERGY[some] >= 0])
    assert_array_equal(measured.sums[:, 1], sums(result, some & (ENERGY >= 0)))


@pytest.mark.parametrize(
    ("keywords", "message"),
    [
        ({"weight": [1, 2]}, r"weight must have one value for each of the 3000 points"),
        ({"cell": 0}, "cell=0"),
        ({"cell": 1e-9}, r"Use cell=\d"),
        ({"cell_z": 1}, "needs z"),
        ({"bands": "energy<2"}, "boolean arrays"),
        ({"sigma": Y * 0 + 1, "variance": Y * 0 + 1}, "variance and sigma"),
        ({"where": X > 9}, "No row is left"),
    ],
)
def test_bad_points_are_refused_in_pythons_words(keywords, message):
    with pytest.raises(TilingError, match=message) as refusal:
        tile_points(X, Y, **{"cell": 1, "min_weight": 5, **keywords})
    assert "--" not in str(refusal.value)
