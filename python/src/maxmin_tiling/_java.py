"""Starts Java or joins the one that runs, and loads the bridge into it."""

from __future__ import annotations

import contextlib
import os
import re
import shlex
import threading
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import jpype

from ._errors import TilingError

# With -Xrs, Python keeps its own handler of Ctrl-C.
_OPTIONS = ["-Xrs", "-XX:MaxRAMPercentage=75.0", "-XX:+IgnoreUnrecognizedVMOptions"]

# The default collector lets the heap grow to several times what a call needs.
_LEAN_HEAP = ["-XX:+UseSerialGC", "-Xms64m", "-Xmn24m", "-XX:MinHeapFreeRatio=20"]

_DEBIANS_JAR = Path("/usr/share/java/org.jpype.jar")

_lock = threading.Lock()
_classes: dict[str, Any] = {}
_loader: Any = None
_process = 0


def bridge(name: str) -> Any:
    """Returns a class of the bridge."""
    return load(f"org.maxmintiling.bridge.{name}")


def load(name: str) -> Any:
    """Returns a class of the jar."""
    global _loader, _process
    if _process not in (0, os.getpid()):
        raise RuntimeError(
            "Java does not survive a fork. Start the worker processes with "
            'multiprocessing.get_context("spawn"), or use threads.'
        )
    with _lock:
        if _loader is None:
            paths = class_path()
            if not jpype.isJVMStarted():
                _start()
            _loader = _own_loader(paths)
            _process = os.getpid()
        if name not in _classes:
            _classes[name] = jpype.JClass(name, loader=_loader)
        return _classes[name]


@contextlib.contextmanager
def refusals() -> Iterator[None]:
    """Turns Java's refusals of the input into Python's errors."""
    try:
        yield
    except jpype.JException as failure:
        message = bridge("Keywords").explain(failure)
        if message is not None:
            raise TilingError(str(message)) from None
        if isinstance(failure, jpype.JClass("java.lang.OutOfMemoryError")):
            raise MemoryError(
                "Java ran out of memory. Use less data, or start Python with a larger heap, "
                "such as JAVA_OPTS=-Xmx16g."
            ) from None
        raise


def class_path() -> list[Path]:
    """Returns the jar of the package, or in a checkout the one that Maven built."""
    chosen = os.environ.get("MAXMIN_TILING_CLASSPATH")
    if chosen:
        return [Path(entry).resolve() for entry in chosen.split(os.pathsep)]
    package = Path(__file__).resolve().parent
    jars = list(package.glob("maxmin-tiling.jar")) or list(
        package.parent.parent.parent.glob("target/maxmin-tiling-*-cli.jar")
    )
    if not jars:
        raise RuntimeError(
            "maxmin_tiling has no jar. Install it again, or in a checkout run mvn package."
        )
    return [max(jars, key=lambda jar: jar.stat().st_mtime)]


def _own_loader(paths: list[Path]) -> Any:
    """Its parent has only the platform's classes, so a running Fiji's libraries stay apart."""
    urls = [jpype.JClass("java.io.File")(str(path)).toURI().toURL() for path in paths]
    platform = jpype.JClass("java.lang.ClassLoader").getSystemClassLoader().getParent()
    return jpype.JClass("java.net.URLClassLoader")(urls, platform)


def _start() -> None:
    least = _least_java()
    remedy = (
        f"Install Java {least} or later, as with 'conda install openjdk' or "
        "'apt install default-jre-headless', or set JAVA_HOME to where it is."
    )
    try:
        library = os.fsdecode(jpype.getDefaultJVMPath())
    except (jpype.JVMNotFoundException, jpype.JVMNotSupportedException, OSError) as cause:
        raise RuntimeError(f"maxmin_tiling needs Java, but none was found. {remedy}") from cause
    version = _version_of(Path(library))
    if version is not None and version < least:
        raise RuntimeError(f"Java {version}, at {library}, is too old. {remedy}")
    chosen = [
        os.environ.get(name, "") for name in ("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS")
    ]
    lean = [] if re.search(r"\+Use\w+GC", " ".join(chosen)) else _LEAN_HEAP
    options = _OPTIONS + lean + shlex.split(chosen[0])
    if version is not None and version >= 17:
        options.append("--enable-native-access=ALL-UNNAMED")
    # Debian moves JPype's own jar to where JPype does not look.
    if Path(jpype.__file__).is_relative_to("/usr/lib") and _DEBIANS_JAR.exists():
        jpype.addClassPath(_DEBIANS_JAR)
    try:
        jpype.startJVM(library, *options, convertStrings=False, interrupt=False)
    except (OSError, RuntimeError, SystemError) as cause:
        raise RuntimeError(f"The Java at {library} does not start. {remedy}") from cause
    if threading.current_thread() is not threading.main_thread():
        # At exit, Java would wait for the thread that started it. JPype makes the others daemons.
        thread = jpype.JClass("java.lang.Thread")
        thread.detach()
        thread.attachAsDaemon()


def _least_java() -> int:
    """The jar runs on Java 8, but later JPypes do not."""
    major, minor = (int(part) for part in re.findall(r"\d+", jpype.__version__)[:2])
    return 11 if (major, minor) >= (1, 6) else 8


def _version_of(library: Path) -> int | None:
    for folder in library.resolve().parents[:5]:
        with contextlib.suppress(OSError):
            release = (folder / "release").read_text(errors="replace")
            found = re.search(r'JAVA_VERSION="(?:1\.)?(\d+)', release)
            if found:
                return int(found[1])
    return None
