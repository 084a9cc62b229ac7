package org.maxmintiling;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the Python package's own tests on the built jar. The variable PYTHON chooses an interpreter;
 * otherwise it is the first of the path's and the system's that has the packages.
 */
class PythonIT {

  private static final String PACKAGES =
      "pytest numpy jpype astropy hatchling matplotlib scipy tifffile";
  private static final String FINDS_ALL =
      "import importlib.util as u, sys; sys.exit(not all(map(u.find_spec, sys.argv[1].split())))";

  @TempDir Path folder;

  @Test
  void passesPytest() throws IOException, InterruptedException {
    Optional<String> python = interpreter();
    String missing = "The Python tests need an interpreter with these packages: " + PACKAGES;
    if ("true".equals(System.getenv("CI"))) {
      assertTrue(python.isPresent(), missing);
    }
    assumeTrue(python.isPresent(), missing);

    Path log = folder.resolve("pytest.log");
    ProcessBuilder pytest =
        new ProcessBuilder(python.get(), "-B", "-m", "pytest", "-q", "-rs")
            .directory(new File("python"))
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    pytest.environment().put("JAVA_HOME", System.getProperty("java.home"));
    pytest.environment().put("MAXMIN_TILING_CLASSPATH", System.getProperty("jars") + "-cli.jar");
    Process process = pytest.start();
    if (!process.waitFor(15, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
    }
    int status = process.waitFor();

    System.out.print(Files.readString(log));
    assertEquals(0, status, "pytest failed; its report is above");
  }

  private static Optional<String> interpreter() throws InterruptedException {
    String chosen = System.getenv("PYTHON");
    for (String python :
        chosen == null ? List.of("python3", "/usr/bin/python3") : List.of(chosen)) {
      if (hasPackages(python)) {
        return Optional.of(python);
      }
    }
    return Optional.empty();
  }

  private static boolean hasPackages(String python) throws InterruptedException {
    try {
      return new ProcessBuilder(python, "-c", FINDS_ALL, PACKAGES).start().waitFor() == 0;
    } catch (IOException notInstalled) {
      return false;
    }
  }
}
