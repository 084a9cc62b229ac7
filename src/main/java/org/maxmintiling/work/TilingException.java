package org.maxmintiling.work;

/** Input or settings that cannot be used. The message names the cause and the remedy for a user. */
public class TilingException extends RuntimeException {

  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message that is fit to show as it is. */
  public TilingException(String message) {
    super(message);
  }

  /** Creates the exception with a message that is fit to show as it is, and its cause. */
  public TilingException(String message, Throwable cause) {
    super(message, cause);
  }
}
