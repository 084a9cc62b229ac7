package org.maxmintiling.options;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.maxmintiling.testing.Images;
import org.maxmintiling.work.Mention;

class RunLogTest {

  private static String settingsLine(String options) {
    return Mention.asKeys(RunLog.of(Images.tile(Images.counts(8, 8, 1, 1), options).run()).get(1));
  }

  @Test
  void namesNoLimitThatTheTilerDidNotKeep() {
    assertTrue(settingsLine("minweight=20").contains("algorithm=compact maxaspect=4 effort="));
    assertTrue(settingsLine("minweight=20 algorithm=sharp").contains("algorithm=sharp effort="));
    assertFalse(settingsLine("minweight=20 algorithm=slice-dice").contains("effort"));
  }
}
