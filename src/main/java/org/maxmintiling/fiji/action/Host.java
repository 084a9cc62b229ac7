package org.maxmintiling.fiji.action;

/** What a command needs from the program that runs it: Fiji, or plain ImageJ. */
public interface Host {

  /** Returns the thread of the menu, macro or script that waits for the command. */
  Thread callingThread();

  /** Logs a failure that is a fault of ours, with its stack trace. */
  void logFault(Throwable failure);

  /**
   * Learns that the command ended without a result.
   *
   * @param reason what to tell a script that set the inputs itself; null if nobody needs telling
   */
  void abandon(String reason);
}
