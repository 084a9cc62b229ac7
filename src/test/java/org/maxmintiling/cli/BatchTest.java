package org.maxmintiling.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.testing.Images.counts;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {

  private static final String QUICK = " --min-weight 20 --algorithm slice-dice";

  private Shell shell;

  @BeforeEach
  void start(@TempDir Path folder) {
    shell = new Shell(folder);
  }

  private void saveImages(int count, int side) throws IOException {
    for (int i = 0; i < count; i++) {
      shell.save("in/" + (char) ('a' + i) + ".tif", counts(side, side, 1, i));
    }
  }

  private String lastLine(String command) {
    return shell.run(command).expect(0).out().lines().reduce((a, b) -> b).orElseThrow();
  }

  private void assertSameFiles(String expected, String actual, List<String> names)
      throws IOException {
    for (String name : names) {
      assertEquals(
          -1,
          Files.mismatch(shell.file(expected + "/" + name), shell.file(actual + "/" + name)),
          name);
    }
  }

  @Test
  void finishesTheOthersWhenFilesAreBrokenOrMissing() throws IOException {
    saveImages(3, 20);
    byte[] whole = Files.readAllBytes(shell.file("in/b.tif"));
    Files.write(shell.file("in/b.tif"), Arrays.copyOf(whole, whole.length - 100));
    shell
        .run("tile ~/in ~/z.tif --out ~/out" + QUICK)
        .expect(1, "b.tif", "z.tif: There is no such file");
    assertEquals(
        List.of("Input,Status", "a.tif,ok", "b.tif,failed", "c.tif,ok", "z.tif,failed"),
        shell.lines("out/summary.csv").stream()
            .map(line -> line.replaceFirst("^([^,]*,[^,]*).*", "$1"))
            .toList());
  }

  @Test
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void doesNotWaitOnPipeInTheFolder() throws Exception {
    saveImages(1, 8);
    assertEquals(
        0, new ProcessBuilder("mkfifo", shell.file("in/b.tif").toString()).start().waitFor());
    shell.run("tile ~/in --out ~/out" + QUICK).expect(1, "b.tif: This is a pipe");
  }

  @Test
  void mirrorsSubfoldersOnlyWhenAsked() throws IOException {
    saveImages(1, 8);
    shell.save("in/day 1/a.tif", counts(8, 8, 1, 9));
    shell.write("in/._a.tif", "left by a Mac");
    assertTrue(lastLine("tile ~/in --out ~/in/out" + QUICK).startsWith("1 tiled"));
    assertTrue(lastLine("tile ~/in --recursive --out ~/in/out" + QUICK).startsWith("2 tiled"));
    assertTrue(shell.names("in/out/day 1").contains("a.tiles.csv"));
    assertTrue(shell.lines("in/out/summary.csv").get(2).startsWith("day 1/a.tif,ok"));
  }

  @Test
  void catchesCollidingOutputsBeforeAnyWork() throws IOException {
    saveImages(2, 8);
    shell.write("in/b.txt", "1\t2\n");
    shell.run("tile ~/in --out ~/out" + QUICK).expect(2, "b.tif", "b.txt", "both write");
    assertFalse(Files.exists(shell.folder().resolve("out")));
  }

  @Test
  void neverTakesItsOutputsAsInputs() throws IOException {
    saveImages(2, 8);
    for (String write : List.of("labels,table", "preview,means", "labels,overlay")) {
      assertTrue(lastLine("tile ~/in --out ~/in --write " + write + QUICK).startsWith("2 tiled"));
    }
    assertTrue(
        lastLine("tile ~/in/a.tif ~/in/a.labels.tif --out ~/in" + QUICK).startsWith("1 tiled"));
  }

  @Test
  void neverOverwritesFileThatItWasGiven() throws IOException {
    saveImages(1, 8);
    shell.save("in/a.labels.tif", counts(8, 8, 1, 5));
    Files.createSymbolicLink(shell.file("alias"), shell.file("in"));
    String rest = " --write labels --out ~/alias" + QUICK;
    shell.run("tile ~/in" + rest).expect(2, "would replace", "a.labels.tif");
    shell.run("tile ~/in/a.tif --mask ~/in/a.labels.tif" + rest).expect(2, "would replace");
    shell.write("in/summary.csv", "1,2\n3,4\n");
    shell.run("tile ~/in --out ~/in" + QUICK).expect(2, "would replace", "summary.csv");
  }

  @Test
  void resumesOnlyWhatIsUnchangedAndWhole() throws IOException {
    saveImages(3, 8);
    String command = "tile ~/in --resume --out ~/out" + QUICK;
    assertTrue(lastLine(command).startsWith("3 tiled"));
    assertTrue(lastLine(command).startsWith("0 tiled, 3 already done"));
    shell.save("in/a.tif", counts(8, 8, 1, 99));
    Files.delete(shell.file("out/b.rois.zip"));
    assertTrue(lastLine(command).startsWith("2 tiled, 1 already done"));
    assertTrue(lastLine(command + " --write labels").startsWith("3 tiled"));
    assertTrue(lastLine(command + " --write labels --background 1").startsWith("3 tiled"));
  }

  @Test
  void leavesOnlyWholeFilesWhenKilledAndThenResumes() throws Exception {
    saveImages(12, 200);
    shell.run("tile ~/in --out ~/whole" + QUICK).expect(0);
    // While this lock is held the run cannot end, however late the kill comes.
    try (RandomAccessFile lock =
        new RandomAccessFile(shell.file("out/.summary.lock").toFile(), "rw")) {
      lock.getChannel().lock();
      Process process = shell.process("-Xmx256m", "tile ~/in --out ~/out" + QUICK).start();
      assertTrue(process.inputReader().readLine().startsWith("[1/12]"));
      process.destroyForcibly().waitFor();
    }
    List<String> left = shell.names("out").stream().filter(name -> !name.startsWith(".")).toList();
    assertFalse(left.contains("summary.csv"), "the run was killed midway");
    assertSameFiles("whole", "out", left);
    assertTrue(lastLine("tile ~/in --resume --out ~/out" + QUICK).contains("already done"));
    assertEquals(shell.names("whole"), shell.names("out"));
    assertSameFiles("whole", "out", shell.names("whole"));
  }

  @Test
  void givesTheSameFolderFromTwoShardsAtOnce() throws Exception {
    saveImages(7, 60);
    shell.run("tile ~/in --out ~/whole" + QUICK).expect(0);
    Process first = shell.process("-Xmx256m", "tile ~/in --shard 1/2 --out ~/out" + QUICK).start();
    Process second = shell.process("-Xmx256m", "tile ~/in --shard 2/2 --out ~/out" + QUICK).start();
    Shell.await(first).expect(0, "4 tiled");
    Shell.await(second).expect(0, "3 tiled");
    assertEquals(shell.names("whole"), shell.names("out"));
    assertSameFiles("whole", "out", shell.names("whole"));
  }

  @Test
  void runsJobsOneByOneWhenTwoDoNotFitTheHeapAndRefusesOneThatNeverFits() throws Exception {
    saveImages(2, 96);
    shell.save("in/large.tif", counts(200, 200, 1, 1));
    String command = "tile ~/in --min-weight 4000 --algorithm bsp --write table --out ~/out";
    Shell.await(shell.process("-Xmx72m", command).start())
        .expect(1, "2 tiled, 1 failed", "large.tif", "MB of memory", "--algorithm compact");
  }

  @Test
  void keepsAnEarlierFileWhenItCannotBeReplaced() throws IOException {
    saveImages(1, 8);
    shell.write("out/a.rois.zip/in-the-way", "mine");
    shell.run("tile ~/in --out ~/out" + QUICK).expect(1, "Cannot write a.rois.zip");
    assertArrayEquals(
        "mine".getBytes(), Files.readAllBytes(shell.file("out/a.rois.zip/in-the-way")));
    assertEquals("failed", shell.json("out/a.summary.json").get("status").getAsString());
  }
}
