package org.maxmintiling.io.read.file;

import org.maxmintiling.work.TilingException;

/** The refusals that every format has in common. */
public final class Refusals {

  private static final String AGAIN = ". Copy or export it again.";

  private Refusals() {}

  /** Returns the refusal of a file that contradicts its format; the detail is a clause. */
  public static TilingException damaged(String detail) {
    return new TilingException("The file is damaged: " + detail + AGAIN);
  }

  /** Returns the refusal of a file in which a decoder failed on the named part. */
  public static TilingException undecodable(String part, Throwable cause) {
    return new TilingException(
        "The file is damaged: " + part + " cannot be decoded" + AGAIN, cause);
  }

  /** Returns the refusal of a file that is shorter than its own headers say. */
  public static TilingException truncated() {
    return new TilingException(
        "The file is truncated or damaged: it holds less data than it announces" + AGAIN);
  }

  /** Returns the refusal of an image that is valid, but uses the named feature. */
  public static TilingException unsupported(String feature) {
    return new TilingException(
        feature + " is not supported. Save the image as a plain TIFF, for example from Fiji.");
  }

  /** Returns the refusal of counts that run along energy or wavelength alone. */
  public static TilingException singleSpectrum() {
    return new TilingException(
        "The file is a single spectrum, with no positions to tile. Export the spectrum image, an element map or the list of events.");
  }
}
