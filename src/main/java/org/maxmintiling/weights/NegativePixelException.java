package org.maxmintiling.weights;

import org.maxmintiling.work.TilingException;

/** A negative weight, which another rule for negative values would have let pass. */
public final class NegativePixelException extends TilingException {

  private static final long serialVersionUID = 1L;

  NegativePixelException(String message) {
    super(message);
  }
}
