"""The samples give the shell's tables and images, digit for digit."""

import numpy as np
import pytest
import tifffile
from astropy.io import fits
from conftest import SAMPLES, assert_same_table
from numpy.testing import assert_array_equal

from maxmin_tiling import make_map, measure, tile, tile_points


def sample(name):
    return tifffile.imread(SAMPLES / f"simulated-{name}.tif")


def written(folder, kind):
    return tifffile.imread(next(folder.glob(f"*.{kind}.tif")))


def calibration_of(name):
    with tifffile.TiffFile(SAMPLES / f"simulated-{name}.tif") as file:
        tags = file.pages[0].tags
        pixels, length = tags["XResolution"].value if "XResolution" in tags else (1, 1)
    return {"X": length / pixels, "Y": length / pixels}


def test_an_image_transposed_flipped_or_big_endian(shell, tmp_path):
    table = shell("tile", "simulated-photons.tif", "--min-weight", 100, "--write", "table,labels")
    labels = written(tmp_path, "labels")
    photons = sample("photons")
    upside_down = np.ascontiguousarray(photons[::-1])
    layouts = [
        (photons, "YX"),
        (np.ascontiguousarray(photons.T), "XY"),
        (upside_down[::-1], "YX"),
        (photons.astype(">f4"), "YX"),
    ]
    for array, axes in layouts:
        result = tile(array, axes=axes, min_weight=100, calibration=calibration_of("photons"))
        assert_same_table(result.table, table("tiles"))
        assert_array_equal(result.labels, labels if axes == "YX" else labels.T)


@pytest.mark.filterwarnings("ignore::maxmin_tiling.TilingWarning")
def test_an_image_with_its_variance(shell):
    noise = "simulated-galaxy-variance.tif"
    table = shell("tile", "simulated-galaxy.tif", "--variance", noise, "--snr", 10)
    result = tile(
        sample("galaxy"),
        variance=sample("galaxy-variance"),
        snr=10,
        calibration=calibration_of("galaxy"),
    )
    assert_same_table(result.table, table("tiles"))


@pytest.mark.filterwarnings("ignore::maxmin_tiling.TilingWarning")
def test_a_lifetime_map_and_its_decays(shell, tmp_path):
    flags = ["--quantity", "lifetime", "--plane-step", 0.4, "--write", "table,map,error,smooth"]
    table = shell("map", "simulated-flim.tif", *flags)
    decays = np.ascontiguousarray(np.moveaxis(sample("flim"), 0, -1))
    result = make_map(
        decays, axes="YXT", quantity="lifetime", plane_step=0.4, calibration=calibration_of("flim")
    )
    assert_same_table(result.table, table("tiles"))
    assert_array_equal(result.value, written(tmp_path, "map"))
    assert_array_equal(result.error, written(tmp_path, "error"))
    assert_array_equal(result.smooth, written(tmp_path, "smooth"))

    shell("apply", next(tmp_path.glob("*.tiles.csv")), "simulated-flim.tif")
    measured = measure(decays, result, axes="YXT")
    assert_array_equal(measured.sums.T.ravel(), table("measurements")["Sum"])
    assert_array_equal(np.moveaxis(measured.binned, -1, 0), written(tmp_path, "binned"))


def test_events(shell):
    flags = ["--points", "x,y", "--cell", 2, "--where", "energy>=500", "--snr", 10]
    table = shell("tile", "simulated-events.fits", *flags, "--write", "table,assignments")
    events = fits.getdata(SAMPLES / "simulated-events.fits", "EVENTS")
    result = tile_points(events["x"], events["y"], cell=2, where=events["energy"] >= 500, snr=10)
    assert_same_table(result.table, table("tiles"))
    assert_array_equal(result.assignments, table("assignments")["Tile"])
