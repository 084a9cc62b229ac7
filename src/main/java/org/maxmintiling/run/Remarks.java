package org.maxmintiling.run;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.maxmintiling.work.Mention;

/** Sentences for the user, in which each {@link Mention} of an option is still to be worded. */
public final class Remarks {

  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /** Adds what explains a result, but needs no action. */
  public void note(String sentence) {
    notes.add(sentence);
  }

  /** Adds what may make a result wrong for its user, with the remedy. */
  public void warn(String sentence) {
    warnings.add(sentence);
  }

  /** Adds all remarks of another. */
  public void addAll(Remarks other) {
    notes.addAll(other.notes);
    warnings.addAll(other.warnings);
  }

  /** Returns a new list of the notes, each once. */
  public List<String> notes() {
    return new ArrayList<>(notes);
  }

  /** Returns a new list of the warnings, each once. */
  public List<String> warnings() {
    return new ArrayList<>(warnings);
  }
}
