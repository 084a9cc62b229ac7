package org.maxmintiling.io.write;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.maxmintiling.io.FileErrors;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.measure.Bins;
import org.maxmintiling.measure.GroupCounts;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/** Groups by tiles, in the layout of 10x Genomics that Scanpy and Seurat read. */
final class MatrixFolder {

  private static final String MATRIX = "matrix.mtx.gz";
  private static final String FEATURES = "features.tsv.gz";
  private static final String BARCODES = "barcodes.tsv.gz";

  private static final List<String> FILES = Arrays.asList(MATRIX, FEATURES, BARCODES);

  /** The matrix's second line, which tells it from one that Cell Ranger or a user wrote. */
  private static final String SIGNATURE = "% Groups by tiles, from MAX-MIN Tiling\n";

  /** Scanpy keeps only the features of this type. */
  private static final String FEATURE_TYPE = "Gene Expression";

  private static final int BUFFER = 1 << 16;

  /** The bytes that hold the first two lines of a matrix. */
  private static final int HEAD = 128;

  /** The share of the progress at which the points have been counted. */
  private static final double COUNTED = 0.8;

  private MatrixFolder() {}

  /** Drafts the folder, which may replace one that {@link #requireReplaceable} accepts. */
  static Draft draft(Path folder, Results results, Work work) {
    GroupCounts counts = results.input.points.countGroups(results.firstBins, work.part(0, COUNTED));
    FeatureNames names = new FeatureNames(counts.groups());
    names.warning().ifPresent(results.remarks()::warn);
    Map<String, WholeFile.Content> files = new LinkedHashMap<>();
    files.put(MATRIX, gzipped(text -> writeMatrix(counts, text, work.part(COUNTED, 1))));
    files.put(FEATURES, gzipped(text -> writeFeatures(counts.groups(), names, text)));
    files.put(BARCODES, gzipped(text -> writeBarcodes(results.firstBins, text)));
    return FolderDraft.of(folder, files, () -> requireReplaceable(folder));
  }

  /** Refuses to go on if anything has this name but an empty folder or an earlier matrix. */
  static void requireReplaceable(Path folder) {
    if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      return;
    }
    if (!Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
      throw inTheWay(folder, "is a file or a link");
    }
    try {
      for (Path entry : FolderDraft.entries(folder)) {
        String name = FileNames.name(entry);
        boolean ours =
            FILES.contains(name)
                && Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS)
                && isSigned(folder.resolve(MATRIX));
        if (!ours && !FolderDraft.LITTER.contains(name)) {
          throw inTheWay(folder, "holds " + name + ", which is not from an earlier run");
        }
      }
    } catch (IOException e) {
      throw FileErrors.cannot("list " + FileNames.text(folder), e);
    }
  }

  private static boolean isSigned(Path matrix) {
    try (InputStream stored = Files.newInputStream(matrix)) {
      byte[] head = Bytes.head(new GZIPInputStream(stored), HEAD);
      return new String(head, StandardCharsets.UTF_8).contains(SIGNATURE);
    } catch (IOException e) {
      return false;
    }
  }

  private static TilingException inTheWay(Path folder, String reason) {
    return new TilingException(
        "The matrix cannot replace "
            + FileNames.text(folder)
            + ", which "
            + reason
            + ". Move that away, or use another --out folder.");
  }

  private static void writeMatrix(GroupCounts counts, Writer text, Work work) throws IOException {
    EntryCount entries = new EntryCount();
    counts.forEach((group, tile, sum) -> entries.add(sum));
    String field = entries.allWhole ? "integer" : "real";
    text.write("%%MatrixMarket matrix coordinate " + field + " general\n" + SIGNATURE);
    text.write(counts.groups().size() + " " + counts.tiles() + " " + entries.count + "\n");
    StringBuilder lines = new StringBuilder();
    counts.forEach(
        (group, tile, sum) -> {
          lines.append(group + 1).append(' ').append(tile + 1).append(' ');
          (entries.allWhole ? lines.append((int) sum) : lines.append(Numbers.text(sum)))
              .append('\n');
          if (lines.length() >= BUFFER) {
            text.append(lines);
            lines.setLength(0);
            work.report((double) tile / counts.tiles());
          }
        });
    text.append(lines);
  }

  /** A name with a tab, a quote or a line break is quoted, which pandas and R both undo. */
  private static void writeFeatures(List<String> groups, FeatureNames names, Writer text) {
    CsvWriter table =
        CsvWriter.builder().fieldSeparator('\t').lineDelimiter(LineDelimiter.LF).build(text);
    groups.forEach(group -> table.writeRow(names.id(group), names.symbol(group), FEATURE_TYPE));
  }

  private static void writeBarcodes(Bins bins, Writer text) throws IOException {
    for (int bin = 0; bin < bins.size(); bin++) {
      text.write(bins.number(bin) + "\n");
    }
  }

  private static WholeFile.Content gzipped(TextContent content) {
    return out -> {
      try (Writer text =
          new BufferedWriter(new OutputStreamWriter(new QuickGzip(out), StandardCharsets.UTF_8))) {
        content.writeTo(text);
      }
    };
  }

  /** Produces a file's text. */
  @FunctionalInterface
  private interface TextContent {
    void writeTo(Writer text) throws IOException;
  }

  /** What the header must say of the entries before they are written. */
  private static final class EntryCount {
    long count;

    /** Whether all are integers of 32 bits, which is what R reads. */
    boolean allWhole = true;

    void add(double sum) {
      count++;
      allWhole &= sum == (int) sum;
    }
  }

  /** Packs at the fastest level, and leaves the file open when it is closed. */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, BUFFER);
      def.setLevel(Deflater.BEST_SPEED);
    }

    @Override
    public void close() throws IOException {
      try {
        finish();
      } finally {
        def.end();
      }
    }
  }
}
