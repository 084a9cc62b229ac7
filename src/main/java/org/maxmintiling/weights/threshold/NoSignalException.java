package org.maxmintiling.weights.threshold;

import org.maxmintiling.work.TilingException;

/** A threshold that leaves no pixel of a plane. */
public final class NoSignalException extends TilingException {

  private static final long serialVersionUID = 1L;

  NoSignalException(String message) {
    super(message);
  }
}
