package org.maxmintiling.work;

/** Input or settings that cannot be used. The message names the cause and the remedy for a user. */
public class TilingException extends RuntimeException {

  private static final long serialVersionUID = 1L;

  /** The message before any {@link Mention} in it is worded. */
  final String withMentions;

  /** Creates the exception with a message that is fit to show as it is. */
  public TilingException(String message) {
    super(worded(message));
    withMentions = message;
  }

  /** Creates the exception with a message that is fit to show as it is, and its cause. */
  public TilingException(String message, Throwable cause) {
    super(worded(message), cause);
    withMentions = message;
  }

  private static String worded(String message) {
    return message == null ? null : Mention.asKeys(message);
  }
}
