import os
import re
import subprocess
import sys
import zipfile
from xml.etree import ElementTree

import pytest
from conftest import CLASS_PATH, PROJECT


def test_the_version_is_the_projects():
    ours = re.search(r'^version = "(.+)"', (PROJECT / "python/pyproject.toml").read_text(), re.M)
    assert ours[1] == ElementTree.parse(PROJECT / "pom.xml").findtext("{*}version")


@pytest.mark.skipif(os.pathsep in CLASS_PATH, reason="the classes are not in a jar")
def test_the_wheel_runs_the_readmes_example_on_its_own(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=PROJECT / "python", check=True)
    with zipfile.ZipFile(next(tmp_path.glob("maxmin_tiling-*-py3-none-any.whl"))) as wheel:
        wheel.extractall(tmp_path)
    example = re.search(r"```python\n(.*?)```", (PROJECT / "README.md").read_text(), re.S)[1]
    environment = {k: v for k, v in os.environ.items() if k != "MAXMIN_TILING_CLASSPATH"}
    output = subprocess.check_output(
        [sys.executable, "-c", example + "print(maxmin_tiling._java.class_path()[0])"],
        cwd=tmp_path,
        env={**environment, "MPLBACKEND": "Agg"},
        text=True,
    )
    assert output.endswith(f"{tmp_path / 'maxmin_tiling' / 'maxmin-tiling.jar'}\n")
