package org.maxmintiling.cli.batch;

import java.io.Console;
import java.io.PrintWriter;
import java.util.Locale;

/** A bar that is drawn again and again on the last line of a terminal, and nowhere else. */
public final class ProgressBar {

  private static final int WIDTH = 30;

  private final PrintWriter out;
  private final boolean isShown;
  private String line = "";

  /** Creates a bar on the standard output. */
  public ProgressBar(PrintWriter out) {
    this(out, isTerminal());
  }

  ProgressBar(PrintWriter out, boolean isShown) {
    this.out = out;
    this.isShown = isShown;
  }

  /** Returns whether a person is watching. */
  @SuppressWarnings("SystemConsoleNull") // It is null on the runtimes that have no isTerminal.
  private static boolean isTerminal() {
    Console console = System.console();
    try {
      // Some runtimes from Java 22 on have a console even when output is redirected.
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }

  /** Shows a share from 0 to 1, with a text after it. */
  public synchronized void draw(double share, String text) {
    if (isShown) {
      int filled = (int) (share * WIDTH);
      String cells = repeat('#', filled) + repeat('.', WIDTH - filled);
      show(String.format(Locale.ROOT, "[%s] %3d%%  %s", cells, (int) (100 * share), text));
    }
  }

  /** Empties the line, so that text can be printed. */
  public synchronized void clear() {
    show("");
  }

  private static String repeat(char letter, int count) {
    return new String(new char[count]).replace('\0', letter);
  }

  private void show(String next) {
    if (!next.equals(line)) {
      out.print("\r" + (next.isEmpty() ? repeat(' ', line.length()) + "\r" : next));
      out.flush();
      line = next;
    }
  }
}
