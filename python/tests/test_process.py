"""Starting Java, sharing it, and stopping a call."""

import os
import signal
from concurrent.futures import ThreadPoolExecutor

import jpype
import numpy as np
import pytest
from conftest import CLASS_PATH, output_of, start_python

from maxmin_tiling import _calls, tile

# A stack that takes no memory, and would take minutes to sum.
ENDLESS = "np.broadcast_to(1.0, (50_000, 700, 700)), axes='TYX', planes='sum', min_weight=1"
# Debian's JPype needs to be told where its own jar is.
DEBIAN = jpype.__file__.startswith("/usr/lib")
JPYPE = "import jpype" + DEBIAN * "; jpype.addClassPath('/usr/share/java/org.jpype.jar')"
SMALL = "print(len(maxmin_tiling.tile(np.ones((4, 4)), min_weight=4)), 'tiles')"


@pytest.mark.skipif(os.name != "posix", reason="needs signals")
@pytest.mark.parametrize("before", ["", f"{JPYPE}; jpype.startJVM(interrupt=False)"])
def test_ctrl_c_cancels_and_the_next_call_works(before):
    script = f"""
        import signal
        signal.signal(signal.SIGINT, signal.default_int_handler)
        {before}
        try:
            maxmin_tiling.tile({ENDLESS}, progress=lambda done: print("running", flush=True))
        except KeyboardInterrupt:
            print("cancelled")
        {SMALL}
    """
    with start_python(script) as python:
        try:
            assert python.stdout.readline() == "running\n"
            python.send_signal(signal.SIGINT)
            assert python.communicate(timeout=60)[0].endswith("cancelled\n4 tiles\n")
        finally:
            python.kill()


def test_a_long_call_shows_its_progress_and_a_short_one_does_not(counts, capsys, monkeypatch):
    monkeypatch.setattr(_calls, "_TURN_MS", 1)
    monkeypatch.setattr(_calls, "_QUIET_SECONDS", 1000)
    tile(counts, min_weight=50)
    assert capsys.readouterr().err == ""
    monkeypatch.setattr(_calls, "_QUIET_SECONDS", 0)
    stack = np.broadcast_to(1.0, (2000, 100, 100))
    tile(stack, axes="TYX", planes="sum", min_weight=1e6)
    assert "%" in capsys.readouterr().err
    shares = []
    tile(stack, axes="TYX", planes="sum", min_weight=1e6, progress=shares.append)
    assert shares == sorted(shares)
    assert shares[0] < shares[-1] == 1


def test_a_running_java_keeps_its_own_classes():
    script = f"""
        {JPYPE}
        for path in {CLASS_PATH.split(os.pathsep)!r}: jpype.addClassPath(path)
        jpype.startJVM()
        {SMALL}
        name = "net.imglib2.FinalInterval"
        print(jpype.JClass(name).class_ == maxmin_tiling._java.load(name).class_)
    """
    assert output_of(script).endswith("4 tiles\nFalse\n")


def test_threads_may_call_at_once(counts):
    with ThreadPoolExecutor(4) as pool:
        sizes = list(pool.map(lambda w: len(tile(counts, min_weight=w)), range(20, 28)))
    assert sizes == [len(tile(counts, min_weight=w)) for w in range(20, 28)]


def test_python_ends_if_a_thread_started_java():
    script = f"""
        import threading
        threading.Thread(target=lambda: {SMALL}).start()
    """
    assert output_of(script) == "4 tiles\n"


def test_a_forked_process_is_refused(counts, monkeypatch):
    tile(counts, min_weight=50)
    monkeypatch.setattr(os, "getpid", lambda: -1)
    with pytest.raises(RuntimeError, match="spawn"):
        tile(counts, min_weight=50)


def test_a_missing_java_says_what_to_install():
    script = f"""
        import jpype
        def none(): raise jpype.JVMNotFoundException("No JVM shared library file")
        jpype.getDefaultJVMPath = none
        {SMALL}
    """
    assert "none was found. Install Java" in output_of(script)


@pytest.mark.parametrize(
    ("version", "message"), [("1.7.0_80", "Java 7, at"), ("21.0.1", "does not start")]
)
def test_an_old_or_broken_java_says_what_to_install(tmp_path, version, message):
    (tmp_path / "release").write_text(f'JAVA_VERSION="{version}"\n')
    (tmp_path / "lib" / "server").mkdir(parents=True)
    for name in ("libjvm.so", "libjvm.dylib", "libjli.dylib", "jvm.dll"):
        (tmp_path / "lib" / "server" / name).touch()
    last = output_of(SMALL, JAVA_HOME=str(tmp_path)).splitlines()[-1]
    assert message in last
    assert "conda install openjdk" in last
