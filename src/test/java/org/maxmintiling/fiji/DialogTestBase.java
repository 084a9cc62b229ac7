package org.maxmintiling.fiji;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.concurrent.CompletableFuture;
import org.maxmintiling.testing.Widgets;

/** Opens a command's dialog from the menu, and closes it again. */
abstract class DialogTestBase extends FijiTestBase {

  CompletableFuture<Void> command;

  Widgets open(String label) {
    command = choose(label);
    return Widgets.of(label.replace("...", ""));
  }

  void close(Widgets dialog, String button) {
    dialog.click(button);
    finish(command);
    assertFalse(dialog.dialog().isDisplayable());
  }
}
