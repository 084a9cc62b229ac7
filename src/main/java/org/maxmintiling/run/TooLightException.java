package org.maxmintiling.run;

import org.maxmintiling.work.TilingException;

/** A sound image has too little weight for the W, or the number of tiles, that was asked for. */
public final class TooLightException extends TilingException {

  private static final long serialVersionUID = 1L;

  TooLightException(String message) {
    super(message);
  }
}
