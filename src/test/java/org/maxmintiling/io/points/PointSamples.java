package org.maxmintiling.io.points;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.apache.parquet.column.ParquetProperties.WriterVersion;
import org.apache.parquet.format.CompressionCodec;

/** Makes the simulated point tables of the samples folder. */
public final class PointSamples {

  static final String TRANSCRIPTS = "simulated-transcripts.parquet";
  static final String EVENTS = "simulated-events.fits";

  private static final int TRANSCRIPT_COUNT = 12_000;
  private static final int CELL_COUNT = 60;
  private static final double TISSUE_MICRONS = 200;
  private static final double CELL_RADIUS_MICRONS = 4;

  /** The genes of the cells on the left of the tissue, and of those on the right. */
  private static final List<List<String>> MARKERS =
      List.of(List.of("EPCAM", "KRT8", "CDH1", "ACTB"), List.of("VIM", "COL1A1", "DCN", "ACTB"));

  private static final int EVENT_COUNT = 8_000;
  private static final double AIM_POINT = 4096.5;
  private static final double FIELD_PIXELS = 256;

  private PointSamples() {}

  /** Writes both files into the folder that is named. */
  public static void main(String[] args) throws IOException {
    writeTranscripts(Path.of(args[0], TRANSCRIPTS));
    Files.write(Path.of(args[0], EVENTS), events());
  }

  /** Two kinds of cells among stray transcripts, with some poor calls and negative controls. */
  private static void writeTranscripts(Path file) throws IOException {
    Random random = new Random(1);
    double[] centres = random.doubles(2 * CELL_COUNT).map(u -> 0.1 + 0.8 * u).toArray();
    String fields =
        "required binary feature_name (STRING); required float x_location;"
            + "required float y_location; required float qv;";
    try (ParquetBuilder table =
        new ParquetBuilder(
            file,
            fields,
            CompressionCodec.UNCOMPRESSED,
            WriterVersion.PARQUET_1_0,
            TRANSCRIPT_COUNT)) {
      for (int i = 0; i < TRANSCRIPT_COUNT; i++) {
        int cell = random.nextInt(CELL_COUNT);
        boolean stray = random.nextInt(10) == 0;
        float[] at = new float[2];
        for (int axis = 0; axis < 2; axis++) {
          double inCell =
              TISSUE_MICRONS * centres[2 * cell + axis]
                  + CELL_RADIUS_MICRONS * random.nextGaussian();
          at[axis] = (float) (stray ? TISSUE_MICRONS * random.nextDouble() : inCell);
        }
        List<String> genes = MARKERS.get(centres[2 * cell] < 0.5 ? 0 : 1);
        String gene =
            random.nextInt(100) == 0
                ? "NegControlProbe_" + (1 + random.nextInt(3))
                : genes.get(random.nextInt(genes.size()));
        table.add(gene, at[0], at[1], (float) Math.min(40, 10 + random.nextInt(90)));
      }
    }
  }

  /** A soft cluster and a hard point source, on a flat background that reaches 12 keV. */
  private static byte[] events() throws IOException {
    Random random = new Random(2);
    float[] x = new float[EVENT_COUNT];
    float[] y = new float[EVENT_COUNT];
    float[] energy = new float[EVENT_COUNT];
    for (int i = 0; i < EVENT_COUNT; ) {
      int kind = random.nextInt(10);
      double width = kind == 0 ? 1.5 : kind < 3 ? 10 : 35;
      double dx = (kind == 0 ? 70 : 0) + width * random.nextGaussian();
      double dy = (kind == 0 ? 50 : 0) + 0.7 * width * random.nextGaussian();
      double electronvolts = 300 - (kind == 0 ? 3000 : 1200) * StrictMath.log(random.nextDouble());
      if (kind >= 7) {
        dx = FIELD_PIXELS * (random.nextDouble() - 0.5);
        dy = FIELD_PIXELS * (random.nextDouble() - 0.5);
        electronvolts = 200 + 11_800 * random.nextDouble();
      }
      if (Math.max(Math.abs(dx), Math.abs(dy)) < FIELD_PIXELS / 2) {
        x[i] = (float) (AIM_POINT + dx);
        y[i] = (float) (AIM_POINT + dy);
        energy[i++] = (float) electronvolts;
      }
    }
    return new EventListBuilder()
        .table("EVENTS", "x,y,energy", x, y, energy)
        .cards("OBJECT='Simulated cluster'", "RADESYS='ICRS'", "TUNIT3='eV'")
        .cards("TCTYP1='RA---TAN'", "TCRVL1=150.0", "TCDLT1=-0.000125", "TCUNI1='deg'")
        .cards("TCTYP2='DEC--TAN'", "TCRVL2=30.0", "TCDLT2=0.000125", "TCUNI2='deg'")
        .cards("TCRPX1=" + AIM_POINT, "TCRPX2=" + AIM_POINT)
        .bytes();
  }
}
