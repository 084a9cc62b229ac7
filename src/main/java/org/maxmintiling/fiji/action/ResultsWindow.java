package org.maxmintiling.fiji.action;

import ij.IJ;
import ij.WindowManager;
import ij.gui.GUI;
import ij.measure.ResultsTable;
import ij.plugin.filter.Analyzer;
import ij.text.TextPanel;
import ij.text.TextWindow;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.WindowEvent;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.maxmintiling.fiji.request.Display;
import org.maxmintiling.fiji.request.Request;
import org.maxmintiling.imagej.ResultsTables;
import org.maxmintiling.measure.Table;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.Progress;

/**
 * Puts a table in ImageJ's Results without losing what was there.
 *
 * <p>Unsaved rows move to a window of their own. The exception is our own last table, if nobody has
 * changed it and the new one supersedes it: it is about the same image, lists the tiles that are
 * now measured in, or comes from the same run of a macro, which would otherwise open a window for
 * every file of a batch.
 */
final class ResultsWindow {

  private static final String TITLE = "Results";
  private static final String OBJECTS = "MAX-MIN Objects";
  private static final int INSET = 40;
  private static final AtomicReference<Origin> LAST = new AtomicReference<>();

  private ResultsWindow() {}

  /**
   * Puts a command's rows in the Results table, or adds them to it. The table stays one object,
   * since a macro's Table functions, and scripts, keep reading the one that they first found.
   */
  static void show(Table rows, Request request, Caller caller) {
    ResultsTable table = Analyzer.getResultsTable();
    Origin last = LAST.get();
    // Lines of plain text in the window have no table to add to.
    boolean appends =
        request.wants(Display.APPEND) && table.size() > 0 && table.size() >= shownRows();
    boolean isOurs = last != null && last.made(table);
    boolean superseded = isOurs && last.yieldsTo(request, caller);
    boolean movesAside = !appends && !superseded && hasUnsavedRows(table);
    if (movesAside) {
      moveAside(table, isOurs ? freeTitle(TITLE + " of " + last.title) : freeTitle(TITLE));
    }
    if (!appends) {
      table.reset();
    }
    ResultsTables.append(rows, table);
    // This empties the window, and applies the user's number format.
    Analyzer.setResultsTable(table);
    IJ.showStatus("Filling the Results table with " + Numbers.count(table.size(), "row") + "...");
    table.show(TITLE);
    TextWindow window = ResultsTable.getResultsWindow();
    if (window != null) {
      // A macro's saveAs("Results") saves whichever table is in front.
      WindowManager.setWindow(window);
      uncoverLog(window);
      if (movesAside) {
        window.toFront();
      }
    }
    // Rows that were being collected are never superseded.
    LAST.set(request.wants(Display.APPEND) ? null : new Origin(table, request, caller));
  }

  /**
   * Shows a map's table of objects, or adds to it. For a user, the rows of another image move to a
   * window of their own; a batch would open one for every file.
   */
  static void showObjects(Table rows, Request request, Caller caller) {
    if (GraphicsEnvironment.isHeadless()) {
      // Without a display, ImageJ keeps no table but Results.
      ResultsTable lines = ResultsTables.of(rows, Progress.NONE);
      IJ.log(lines.getColumnHeadings());
      IntStream.range(0, lines.size()).forEach(row -> IJ.log(lines.getRowAsString(row)));
      return;
    }
    ResultsTable earlier = ResultsTable.getResultsTable(OBJECTS);
    boolean hasRows = earlier != null && earlier.size() > 0;
    boolean appends = hasRows && request.wants(Display.APPEND);
    if (hasRows && !appends && !caller.isScripted()) {
      String other = RowClicks.label(earlier, 0);
      if (!other.equals(rows.label())) {
        ((ResultsTable) earlier.clone()).show(freeTitle("Objects of " + other));
      }
    }
    ResultsTable table = appends ? earlier : new ResultsTable();
    ResultsTables.append(rows, table);
    table.show(OBJECTS);
  }

  /** ImageJ first opens both windows in the same place, which would hide the summary. */
  private static void uncoverLog(Window results) {
    Window log = WindowManager.getWindow("Log");
    if (log != null && log.getLocation().distance(results.getLocation()) < INSET) {
      Rectangle place = results.getBounds();
      place.translate(0, place.height);
      if (GUI.getMaxWindowBounds(results).contains(place)) {
        log.setLocation(place.getLocation());
      }
    }
  }

  private static boolean hasUnsavedRows(ResultsTable table) {
    // ImageJ's flag covers only the rows that have reached the window.
    return table.size() > shownRows()
        || (shownRows() > 0
            && ImageJState.read(Analyzer.class, "unsavedMeasurements", Boolean.class).orElse(true));
  }

  private static int shownRows() {
    TextWindow window = ResultsTable.getResultsWindow();
    return window == null ? 0 : window.getTextPanel().getLineCount();
  }

  private static void moveAside(ResultsTable table, String title) {
    // Old plugins write lines of text to the window, with no table behind them.
    boolean textOnly = shownRows() > table.size();
    TextPanel shown = textOnly ? IJ.getTextPanel() : null;
    String headings = textOnly ? shown.getColumnHeadings() : table.getColumnHeadings();
    List<String> rows =
        IntStream.range(0, Math.max(shownRows(), table.size()))
            .mapToObj(row -> textOnly ? shown.getLine(row) : table.getRowAsString(row))
            .collect(Collectors.toList());
    if (IJ.getInstance() == null) {
      IJ.log("The Results table held these rows, which are now replaced:");
      IJ.log(headings);
      rows.forEach(IJ::log);
      return;
    }
    TextPanel aside = new BackgroundWindow(title, headings).getTextPanel();
    rows.forEach(aside::appendWithoutUpdate);
    if (!textOnly) {
      aside.setResultsTable((ResultsTable) table.clone());
      RowClicks.linkCopy(table, aside);
    }
    aside.updateDisplay();
    IJ.log("The unsaved rows of the Results table are now in the window \"" + title + "\".");
  }

  private static String freeTitle(String wanted) {
    String title = wanted;
    for (int number = 1; title.equals(TITLE) || WindowManager.getWindow(title) != null; number++) {
      title = wanted + "-" + number;
    }
    return title;
  }

  /** A window that does not become the front table by appearing while a macro runs. */
  private static final class BackgroundWindow extends TextWindow {
    private static final long serialVersionUID = 1L;

    BackgroundWindow(String title, String headings) {
      super(title, headings, "", 500, 300);
      setLocation(getX() - INSET, Math.max(0, getY() - INSET));
    }

    @Override
    public void processWindowEvent(WindowEvent event) {
      if (event.getID() != WindowEvent.WINDOW_ACTIVATED || !IJ.isMacro()) {
        super.processWindowEvent(event);
      }
    }
  }

  /** Where a table came from, and a hash of what it held then. */
  private static final class Origin {
    private final int content;
    private final int image;
    private final String title;
    private final boolean listsTiles;
    private final int caller;

    Origin(ResultsTable table, Request request, Caller caller) {
      this.content = hash(table);
      image = request.image.getID();
      title = request.image.getTitle();
      listsTiles = request.makesTiles();
      this.caller = caller.identity();
    }

    boolean made(ResultsTable table) {
      return content == hash(table);
    }

    boolean yieldsTo(Request next, Caller nextCaller) {
      return image == next.image.getID()
          || (listsTiles && image == next.tiled().getID())
          || caller == nextCaller.identity();
    }

    private static int hash(ResultsTable table) {
      int hash = Objects.hash(System.identityHashCode(table), table.getColumnHeadings());
      for (int column = 0; column <= table.getLastColumn(); column++) {
        hash = 31 * hash + Arrays.hashCode(table.getColumnAsDoubles(column));
      }
      for (int row = 0; row < table.size(); row++) {
        hash = 31 * hash + Objects.hashCode(table.getLabel(row));
      }
      return hash;
    }
  }
}
