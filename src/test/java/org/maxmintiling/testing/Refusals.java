package org.maxmintiling.testing;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.function.Executable;
import org.maxmintiling.work.TilingException;

/** Checks of the errors that users see. */
public final class Refusals {

  private Refusals() {}

  /** Asserts that an action is refused with a message that holds all these parts. */
  public static void assertRefused(Executable action, String... parts) {
    String message = assertThrows(TilingException.class, action).getMessage();
    for (String part : parts) {
      assertTrue(message.contains(part), () -> "'" + part + "' is not in: " + message);
    }
  }
}
