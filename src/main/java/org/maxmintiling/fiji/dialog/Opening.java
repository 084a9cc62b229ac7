package org.maxmintiling.fiji.dialog;

import java.util.ArrayList;
import java.util.List;
import org.maxmintiling.options.Option;
import org.maxmintiling.run.TooLightException;
import org.maxmintiling.tiling.Negatives;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.weights.NegativePixelException;

/**
 * Changes the fields of a dialog that has just opened until they give a tiling, since values that
 * suited the last image may not suit this one. It gives up once each remedy has been tried.
 */
final class Opening {

  private final TilingFields fields;
  private final List<String> notes = new ArrayList<>();
  private boolean usedDefaults;

  Opening(TilingFields fields) {
    this.fields = fields;
  }

  /** Tries the mildest remedy for a failure, and returns false if none is left. */
  boolean remedy(Throwable failure) {
    if (failure instanceof NegativePixelException
        && change(Option.NEGATIVES, Negatives.KEEP.toString(), "Some pixels are negative")) {
      return true;
    }
    if (failure instanceof TooLightException && remedyTooLight()) {
      return true;
    }
    if (usedDefaults) {
      return false;
    }
    usedDefaults = true;
    fields.restoreDefaults();
    notes.clear();
    notes.add("The last values do not suit this image, so these are the defaults.");
    return true;
  }

  private boolean remedyTooLight() {
    if (fields.startSuggesting()) {
      notes.add("The last floor is too high for this image, so this one is suggested.");
      return true;
    }
    return change(Option.PLANES, Planes.SUM.toString(), "The plane shown is empty")
        || change(Option.CHANNEL, TilingFields.ALL_CHANNELS, "The channel shown is empty");
  }

  private boolean change(Option option, String value, String reason) {
    boolean changed = fields.leaveDefault(option, value);
    if (changed) {
      notes.add(reason + ", so the dialog has set " + option.with(value) + ".");
    }
    return changed;
  }

  /** Returns a sentence for each change. */
  List<String> notes() {
    return notes;
  }
}
