package org.maxmintiling.work;

import java.util.Locale;

/** Refuses a job that cannot fit in the heap, before it takes any memory. */
public final class Memory {

  /** The longest array that every Java runtime can make. */
  public static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  private static final double MEGABYTE = 1 << 20;
  private static final double GIGABYTE = 1 << 30;

  private Memory() {}

  /** Returns whether the heap has room for this many more bytes. */
  public static boolean fits(double bytes) {
    if (bytes <= free()) {
      return true;
    }
    if (bytes > Runtime.getRuntime().maxMemory()) {
      return false;
    }
    // Garbage counts as used until it is collected.
    System.gc();
    return bytes <= free();
  }

  /**
   * Throws unless the heap has room for this many more bytes.
   *
   * @param job what needs them, as the subject of a sentence
   * @param remedy what to do other than adding memory, as the start of a sentence
   */
  public static void require(double bytes, String job, String remedy) {
    if (!fits(bytes)) {
      throw new Shortage(
          job
              + " needs "
              + describe(bytes)
              + " of memory, but only "
              + describe((double) free())
              + " is free. "
              + remedy
              + ", or give Java more memory.");
    }
  }

  /** Returns a size as people write it, such as "2.3 GB". */
  public static String describe(double bytes) {
    return bytes < GIGABYTE
        ? String.format(Locale.ROOT, "%.0f MB", Math.ceil(bytes / MEGABYTE))
        : String.format(Locale.ROOT, "%,.1f GB", bytes / GIGABYTE);
  }

  /** Leaves a twentieth of the heap for the collector to work in. */
  private static long free() {
    Runtime runtime = Runtime.getRuntime();
    long used = runtime.totalMemory() - runtime.freeMemory();
    return Math.max(0, runtime.maxMemory() / 20 * 19 - used);
  }

  /** A refusal for lack of memory. The same job may succeed when nothing else is running. */
  public static final class Shortage extends TilingException {
    private static final long serialVersionUID = 1L;

    private Shortage(String message) {
      super(message);
    }
  }
}
