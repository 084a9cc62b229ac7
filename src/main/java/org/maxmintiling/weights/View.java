package org.maxmintiling.weights;

import java.util.function.Supplier;

/** Weights that are defined by their size and their readers. */
final class View implements Weights {

  private final int width;
  private final int height;
  private final Supplier<Reader> readers;

  View(int width, int height, Supplier<Reader> readers) {
    this.width = width;
    this.height = height;
    this.readers = readers;
  }

  @Override
  public int width() {
    return width;
  }

  @Override
  public int height() {
    return height;
  }

  @Override
  public Reader reader() {
    return readers.get();
  }
}
