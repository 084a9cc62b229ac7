package org.maxmintiling.io.points;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.io.points.TableRows.warningsOf;
import static org.maxmintiling.testing.Refusals.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.work.Work;

class EventTableTest {

  @TempDir Path folder;

  private Path save(EventListBuilder list) throws IOException {
    return Files.write(folder.resolve("e.fits"), list.bytes());
  }

  private PointFile read(String name) {
    PointQuery query = new PointQuery("x", "y", 1, false);
    return TableRows.points(FileUnit.parse(folder.resolve(name)), query, Work.unwatched());
  }

  @Test
  void valuesFollowTheirKeywords() throws IOException {
    Path file =
        save(
            new EventListBuilder()
                .table(
                    "EVENTS",
                    "X,Y,PHA,TIME,KIND,GOOD,ID",
                    new short[] {7, -99},
                    new short[] {-32768, 32767},
                    new byte[] {-1, 0},
                    new double[] {1e9 + 0.5, Double.NaN},
                    new String[] {"single", "1"},
                    new Boolean[] {true, null},
                    new long[] {Long.MAX_VALUE, 3})
                .cards("TSCAL1=0.1", "TZERO1=-0.4", "TNULL1=-99", "TZERO2=32768"));
    assertEquals(
        List.of(
            List.of("0.3", "0", "255", "1000000000.5", "single", "true", "9223372036854775807"),
            List.of("", "65535", "0", "NaN", "1", "", "3")),
        TableRows.of(file, "x", "y", "pha", "time", "kind", "good", "id").texts());
    assertEquals(1, read("e.fits").rows().incomplete());
  }

  @Test
  void flagsAreOneNumber() throws IOException {
    short[] firstAndTenthBit = {0, (short) 0x8040};
    Path file =
        save(new EventListBuilder().table("EVENTS", "x,status", new int[2], firstAndTenthBit));
    String stored = Files.readString(file, ISO_8859_1);
    Files.writeString(file, stored.replaceFirst("(TFORM2  = ').{3}", "$110X"), ISO_8859_1);
    assertEquals(
        List.of(List.of(0.0, 0.0), List.of(0.0, 513.0)),
        TableRows.of(file, "x", "status").numbers());
  }

  @Test
  void readsTheEventsUnlessAnotherTableIsChosen() throws IOException {
    EventListBuilder list =
        new EventListBuilder()
            .table("GTI", "START,STOP", new double[1], new double[1])
            .table("REGION", "X,Y", new float[2], new float[2])
            .table("EVENTS", "x,y,trace", new float[3], new float[3], new float[3][2]);
    Path file = save(list);
    assertEquals(3, read("e.fits").rows().read());
    assertEquals(List.of(), warningsOf(read("e.fits")));
    assertEquals(2, read("e.fits[REGION]").rows().read());
    assertRefused(() -> read("e.fits[GTI]"), "no column \"x\" or \"y\"", "\"START\", \"STOP\"");
    assertRefused(() -> read("e.fits[0]"), "no binary table [0]", "[EVENTS]");
    assertRefused(() -> TableRows.of(file, "ra", "dec"), "\"x\", \"y\", \"trace\"");
    assertRefused(() -> TableRows.of(file, "x", "trace"), "2 values in each row");
    byte[] bytes = Files.readAllBytes(file);
    Files.write(file, Arrays.copyOf(bytes, bytes.length - 2880 + 20));
    assertRefused(() -> read("e.fits"), "truncated");
    save(list.table("EVENTS", "x,y", new float[4], new float[4]).cards("EXTVER=2"));
    assertTrue(warningsOf(read("e.fits")).get(0).contains("also has [EVENTS,2]"));
  }
}
