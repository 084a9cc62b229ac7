import csv
import os
import subprocess
import sys
import textwrap
from pathlib import Path

import numpy as np
import pytest

from maxmin_tiling import _java

PROJECT = Path(__file__).resolve().parents[2]
SAMPLES = PROJECT / "samples"
CLASS_PATH = os.pathsep.join(map(str, _java.class_path()))


@pytest.fixture
def counts():
    """Few counts on a slope, in more columns than rows."""
    return np.random.default_rng(1).poisson(np.linspace(1, 6, 20 * 30).reshape(20, 30))


@pytest.fixture
def shell(tmp_path):
    """Runs the shell command into a folder, and returns what reads a table from it."""

    def table(ending):
        with next(tmp_path.glob(f"*.{ending}.csv")).open() as file:
            columns = list(zip(*csv.reader(file), strict=True))
        return {name: np.array(rest, float) for name, *rest in columns if name != "Label"}

    def run(*arguments):
        home = os.environ.get("JAVA_HOME")
        java = str(Path(home, "bin", "java")) if home else "java"
        command = [java, "-XX:TieredStopAtLevel=1", "-cp", CLASS_PATH, "org.maxmintiling.cli.Main"]
        subprocess.run([*command, *map(str, arguments), "--out", tmp_path], check=True, cwd=SAMPLES)
        return table

    return run


def start_python(script, **environment):
    """Starts a script in a Python of its own, and so with a Java of its own."""
    return subprocess.Popen(
        [sys.executable, "-c", "import numpy as np, maxmin_tiling\n" + textwrap.dedent(script)],
        env={**os.environ, "PYTHONPATH": str(PROJECT / "python" / "src"), **environment},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        text=True,
    )


def output_of(script, **environment):
    with start_python(script, **environment) as python:
        try:
            return python.communicate(timeout=120)[0]
        finally:
            python.kill()


def assert_same_table(ours, theirs):
    assert list(ours) == list(theirs)
    for name, column in theirs.items():
        np.testing.assert_array_equal(ours[name], column, err_msg=name)
