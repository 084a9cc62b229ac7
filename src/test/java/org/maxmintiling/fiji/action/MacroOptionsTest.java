package org.maxmintiling.fiji.action;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.maxmintiling.testing.Refusals.assertRefused;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MacroOptionsTest {

  @Test
  void readsPlainBracketedQuotedAndBareOptions() {
    assertEquals(
        Map.of("a", "1e6", "b", "two words", "c", "it ]", "d", "true", "e", "x=y"),
        MacroOptions.split("  a=1e6 b=[two words]\tc='it ]'  d e=x=y "));
  }

  @Test
  void findsNoKeyInsideAnotherValue() {
    assertEquals(
        Map.of("image", "cell [2] tiles=3 labels", "minweight", "5"),
        MacroOptions.split("image=[cell [2] tiles=3 labels] minweight=5"));
  }

  @Test
  void blankOptionsAreNone() {
    assertEquals(Map.of(), MacroOptions.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "a=1 a=2 | a is given twice",
        "a= b=2 | a has no value",
        "a= | a has no value",
        "a = 2 | no spaces around",
        "a=[x [y] | a is not closed",
        "a='x | a is not closed"
      })
  void refusesMalformedOptions(String options, String part) {
    assertRefused(() -> MacroOptions.split(options), part);
  }
}
