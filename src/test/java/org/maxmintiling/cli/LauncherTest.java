package org.maxmintiling.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The script's class-data archive, with a stand-in for Java that prints its arguments. */
@EnabledOnOs(OS.LINUX)
class LauncherTest {

  private static final String JAR = "target/maxmin-tiling-0-cli.jar";
  private static final String USES_ARCHIVE = "-XX:SharedArchiveFile=";

  private Shell project;

  @BeforeEach
  void copyScripts(@TempDir Path folder) throws IOException {
    project = new Shell(folder);
    for (String script : List.of("bin/maxmin-tiling", "bin/project.sh")) {
      Files.copy(Path.of(script), project.file(script));
    }
    for (String file : List.of("pom.xml", "src/main/a", "src/assembly/a", JAR)) {
      project.write(file, "");
    }
  }

  private void installJava(String whenAskedForArchive) throws IOException {
    project.write(
        "jdk/bin/java",
        """
        #!/bin/bash
        for word in "$@"; do
          if [[ $word == -XX:ArchiveClassesAtExit=* ]]; then
            echo dump >> "$JAVA_HOME/dumps"; echo noise; echo noise >&2; %s; exit
          fi
        done
        echo "$@"
        """
            .formatted(whenAskedForArchive));
    assertTrue(project.file("jdk/bin/java").toFile().setExecutable(true));
  }

  private Process start() throws IOException {
    ProcessBuilder script =
        new ProcessBuilder("bash", project.file("bin/maxmin-tiling").toString(), "--version");
    script.environment().put("JAVA_HOME", project.file("jdk").toString());
    return script.redirectErrorStream(true).start();
  }

  private static String argumentsOf(Process script) throws IOException, InterruptedException {
    String output = Shell.await(script).expect(0).out();
    assertTrue(output.matches("-XX:.* -jar .* --version\n"), output);
    return output;
  }

  @Test
  void makesOneArchiveForJobsThatStartTogetherAndAnotherForNewJar() throws Exception {
    installJava("echo classes > \"${word#*=}\"");
    for (Process script : List.of(start(), start(), start())) {
      assertTrue(argumentsOf(script).contains(USES_ARCHIVE));
    }
    assertEquals(1, project.lines("jdk/dumps").size());
    project.write(JAR, "rebuilt");
    assertTrue(argumentsOf(start()).contains(USES_ARCHIVE));
    assertEquals(2, project.lines("jdk/dumps").size());
    assertEquals(1, project.names("target/class-data").size());
  }

  @Test
  void asksOnlyOnceIfJavaCannotMakeArchive() throws Exception {
    installJava("echo half > \"${word#*=}\"; false");
    assertFalse(argumentsOf(start()).contains(USES_ARCHIVE));
    assertFalse(argumentsOf(start()).contains(USES_ARCHIVE));
    assertEquals(1, project.lines("jdk/dumps").size());
  }

  @Test
  void runsWithoutArchiveIfItsFolderCannotBeMade() throws Exception {
    installJava("echo classes > \"${word#*=}\"");
    project.write("target/class-data", "in the way");
    assertFalse(argumentsOf(start()).contains(USES_ARCHIVE));
  }
}
