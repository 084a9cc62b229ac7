package org.maxmintiling.fiji.action;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.measure.ResultsTable;
import ij.text.TextPanel;
import ij.text.TextWindow;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.lang.ref.WeakReference;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.maxmintiling.imagej.PickedTile;
import org.maxmintiling.imagej.TileRois;

/**
 * Shows a row's tile when the row is clicked. It goes by the row's own Label and Tile, so the table
 * may be sorted, or hold the rows of several images.
 */
final class RowClicks extends MouseAdapter {

  /** For each table, what each of its labels stands for. Nothing here keeps an image in memory. */
  private static final Map<ResultsTable, Map<String, Subject>> SUBJECTS =
      Collections.synchronizedMap(new WeakHashMap<>());

  private static final Set<TextPanel> WATCHED =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));

  private final TextPanel panel;

  private RowClicks(TextPanel panel) {
    this.panel = panel;
  }

  /** Ties the Results table's rows for an image to it, and to an overlay if one has their tiles. */
  static void link(ImagePlus image, Overlay tiles) {
    TextWindow window = ResultsTable.getResultsWindow();
    if (window != null) {
      SUBJECTS
          .computeIfAbsent(ResultsTable.getResultsTable(), table -> new ConcurrentHashMap<>())
          .put(image.getTitle(), new Subject(image, tiles));
      watch(window.getTextPanel());
    }
  }

  /** Ties the rows of a window that holds a copy of a table to the same images. */
  static void linkCopy(ResultsTable original, TextPanel copy) {
    Map<String, Subject> subjects = SUBJECTS.getOrDefault(original, Collections.emptyMap());
    SUBJECTS.put(copy.getResultsTable(), new ConcurrentHashMap<>(subjects));
    watch(copy);
  }

  /** Listens to a window, whichever table it comes to hold. */
  private static void watch(TextPanel panel) {
    if (WATCHED.add(panel)) {
      panel.addMouseListener(new RowClicks(panel));
    }
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    ResultsTable table = panel.getResultsTable();
    Map<String, Subject> subjects = SUBJECTS.get(table);
    int row = panel.getSelectionStart();
    if (subjects == null || row < 0 || row != panel.getSelectionEnd() || row >= table.size()) {
      return;
    }
    Subject subject = subjects.get(label(table, row));
    int number = whole(table, "Tile", row);
    if (subject != null && number > 0) {
      subject.show(table, row, number);
    }
  }

  static String label(ResultsTable table, int row) {
    String own = table.getLabel(row);
    return own != null
        ? own
        : table.columnExists("Label") ? table.getStringValue("Label", row) : "";
  }

  /** Returns a cell, or 0 where the row has none. */
  private static int whole(ResultsTable table, String column, int row) {
    return table.columnExists(column) ? (int) table.getValue(column, row) : 0;
  }

  /** The image that some rows describe, with their tiles. */
  private static final class Subject {
    private final WeakReference<ImagePlus> image;
    private final WeakReference<Overlay> tiles;

    Subject(ImagePlus image, Overlay tiles) {
      this.image = new WeakReference<>(image);
      this.tiles = new WeakReference<>(tiles);
    }

    void show(ResultsTable table, int row, int number) {
      ImagePlus open = image.get();
      if (open == null || open.getWindow() == null || !outline(table, row, number, 1).isPresent()) {
        IJ.showStatus("The image of this row was closed, or has other tiles now.");
        return;
      }
      int slice = whole(table, "Slice", row);
      if (slice > 0 && slice <= open.getStackSize()) {
        open.setPosition(slice);
      } else if (whole(table, "Z", row) + whole(table, "T", row) > 0) {
        int z = whole(table, "Z", row);
        int t = whole(table, "T", row);
        open.setPosition(open.getC(), z > 0 ? z : open.getZ(), t > 0 ? t : open.getT());
      }
      int depth = whole(table, "Depth_px", row);
      int front = whole(table, "Z_px", row) + 1;
      if (depth > 0 && (open.getZ() < front || open.getZ() >= front + depth)) {
        open.setZ(front + depth / 2);
      }
      PickedTile.show(open, outline(table, row, number, open.getZ()).get(), number);
    }

    /** A row of the tile table has its own rectangle, which outlasts the overlay. */
    private Optional<Roi> outline(ResultsTable table, int row, int number, int z) {
      Optional<Roi> stored = TileRois.numbered(tiles.get(), number, z);
      if (whole(table, "Width_px", row) == 0) {
        return stored;
      }
      Roi box =
          new Roi(
              whole(table, "X_px", row),
              whole(table, "Y_px", row),
              whole(table, "Width_px", row),
              whole(table, "Height_px", row));
      return Optional.of(
          stored
              .filter(
                  roi ->
                      whole(table, "Depth_px", row) > 0
                          ? box.getBounds().contains(roi.getBounds())
                          : roi.getBounds().equals(box.getBounds()))
              .orElse(box));
    }
  }
}
