package org.maxmintiling.fiji;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.WindowManager;
import ij.macro.Interpreter;
import ij.plugin.frame.Recorder;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmintiling.testing.Widgets;

/** What the Recorder gets from the dialogs. */
class RecordingTest extends DialogTestBase {

  @AfterEach
  void recordMacrosAgain() {
    Prefs.set("recorder.mode", "Macro");
  }

  @Test
  void bothCommandsRecordAMacroThatReplays() {
    ImagePlus counts = show(ones("all \"counts\"", 4, 1));
    Recorder recorder = new Recorder(false);
    close(open(TILE), "Cancel");
    Widgets dialog = open(TILE);
    dialog.type("2");
    dialog.click("Results table");
    close(dialog, "OK");
    show(IJ.createImage("iron", "8-bit white", 4, 1, 1));
    dialog = open(MEASURE);
    assertEquals(counts.getTitle(), dialog.chosen("Tiles from"));
    dialog.choose("Paint", "Each tile's sum");
    close(dialog, "OK");
    String[] calls =
        recorder.getText().lines().filter(line -> line.startsWith("run")).toArray(String[]::new);
    recorder.close();
    assertArrayEquals(
        new String[] {
          run(
                  TILE,
                  "minweight=2 algorithm=compact maxaspect=4 effort=normal weights=values"
                      + " background=0 negatives=stop overlay table=false")
              .trim(),
          run(MEASURE, "tilesfrom=[all \\\"counts\\\"] paint=sum layout=long table").trim()
        },
        calls);

    counts.setOverlay(null);
    macro(
        "run('Clear Results'); selectImage(%d); %s selectImage('iron'); %s"
            .formatted(counts.getID(), calls[0], calls[1]));
    assertArrayEquals(new double[] {510, 510}, column("Sum"));
    assertEquals(510, WindowManager.getImage("iron-binned-1").getStatistics().mean);
  }

  @Test
  void aRecordedMeasurementSuitsEachFileOfABatch() {
    show(ones("first", 2, 2));
    Recorder recorder = new Recorder(false);
    Widgets dialog = open(TILE);
    dialog.type("4");
    dialog.click("Mean image");
    close(dialog, "OK");
    show(WindowManager.getImage("first-means"));
    close(open(MEASURE), "OK");
    String calls = recorder.getText().replaceAll("(?m)^select.*", "");
    recorder.close();
    assertFalse(calls.contains("image="), calls);
    ImagePlus next = row("next", 5, 7);
    WindowManager.setTempCurrentImage(next);
    new Interpreter().runBatchMacro(calls, next);
    assertArrayEquals(new double[] {5, 7}, column("Sum"));
  }

  @Test
  void recordsTheImageIfAnotherBecameCurrent() {
    ImagePlus first = show(ones("first", 2, 2));
    Recorder recorder = new Recorder(false);
    Widgets dialog = open(TILE);
    dialog.type("1");
    show(ones("second", 2, 2));
    close(dialog, "OK");
    assertEquals(4, first.getOverlay().size());
    assertContains("\"image=first minweight=1 ", recorder.getText());
  }

  @ParameterizedTest
  @ValueSource(strings = {"Python", "JavaScript", "Java"})
  void aScriptIsRecordedWithItsImage(String mode) {
    show(ones("counts", 2, 2));
    Prefs.set("recorder.mode", mode);
    Recorder recorder = new Recorder(false);
    Widgets dialog = open(TILE);
    dialog.type("1");
    dialog.click("Mean image");
    close(dialog, "OK");
    assertContains("IJ.run(imp, \"MAX-MIN Tiling...\", \"minweight=1 ", recorder.getText());
    // The mean image is current now, but the script's imp is still the counts.
    show(WindowManager.getImage("counts-means"));
    dialog = open(MEASURE);
    assertEquals("counts", dialog.chosen("Measure"));
    close(dialog, "OK");
    assertContains("IJ.run(imp, \"" + MEASURE + "\", \"paint=mean ", recorder.getText());
    dialog = open(MEASURE);
    dialog.choose("Measure", "counts-means");
    close(dialog, "OK");
    assertContains("IJ.run(\"" + MEASURE + "\", \"image=counts-means ", recorder.getText());
  }

  @Test
  void aResultIsNotSelectedBeforeTheCallThatMakesIt() {
    show(ones("counts", 2, 2));
    Recorder recorder = new Recorder(false);
    Widgets dialog = open(TILE);
    dialog.type("1");
    dialog.click("Label image");
    finish(choose("Select None"));
    close(dialog, "OK");
    String text = recorder.getText();
    assertFalse(text.substring(0, text.indexOf(TILE)).contains("counts-labels"), text);
  }

  @Test
  void aCommandThatEndsWhileTheDialogIsOpenRecordsNoBareCall() {
    show(ones("counts", 2, 2));
    Recorder recorder = new Recorder(false);
    Widgets dialog = open(TILE);
    // Fiji does this after every SciJava command.
    Recorder.saveCommand();
    close(dialog, "Cancel");
    assertFalse(recorder.getText().contains(TILE), recorder::getText);
  }
}
