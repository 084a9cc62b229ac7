"""Puts the jar into the package, and has Maven build it first if it is missing or stale."""

from __future__ import annotations

import shutil
import subprocess
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

PACKAGED = "maxmin_tiling/maxmin-tiling.jar"


class JarHook(BuildHookInterface):
    """A source distribution gets the jar too, since it has no Java source."""

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if Path(self.root, "src", PACKAGED).exists():
            build_data["artifacts"].append(f"src/{PACKAGED}")
            return
        project = Path(self.root).resolve().parent
        jar = project / "target" / f"maxmin-tiling-{self.metadata.version}-cli.jar"
        if not is_fresh(jar, project):
            build(project)
        # An editable install finds the jar where Maven leaves it.
        if version != "editable":
            folder = "src/" if self.target_name == "sdist" else ""
            build_data["force_include"][str(jar)] = folder + PACKAGED


def is_fresh(jar: Path, project: Path) -> bool:
    sources = [project / "pom.xml"]
    for folder in ("src/main", "src/assembly"):
        sources.extend((project / folder).rglob("*"))
    return jar.exists() and all(file.stat().st_mtime <= jar.stat().st_mtime for file in sources)


def build(project: Path) -> None:
    if not (project / "pom.xml").exists():
        raise RuntimeError("The folder python builds only inside a checkout of MAX-MIN Tiling.")
    maven = shutil.which("mvn")
    if maven is None:
        raise RuntimeError(
            "Building maxmin-tiling from source needs Maven (mvn) and a JDK, version 17 or later. "
            "Install them, or install a wheel, which needs only a Java runtime."
        )
    subprocess.run(
        [maven, "-B", "-q", "-Dquick", "-Dmaven.test.skip", "package"],
        cwd=project,
        stdin=subprocess.DEVNULL,
        check=True,
    )
    # Without this record the next `mvn verify` compiles again, with the checks.
    shutil.rmtree(project / "target" / "maven-status", ignore_errors=True)
