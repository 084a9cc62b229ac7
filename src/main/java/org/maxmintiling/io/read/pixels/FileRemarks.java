package org.maxmintiling.io.read.pixels;

import java.util.ArrayList;
import java.util.List;

/** Gathers what a reader has to tell the user, in sentences that do not name the file. */
public final class FileRemarks {

  final List<String> warnings = new ArrayList<>();
  final List<String> notes = new ArrayList<>();

  /** Adds a reason why the image may not be the one that the user meant. */
  public void warn(String text) {
    warnings.add(text);
  }

  /** Adds a way in which metadata was applied, where the user could not tell otherwise. */
  public void note(String text) {
    notes.add(text);
  }
}
