package org.maxmintiling.options;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.maxmintiling.testing.Images;
import org.maxmintiling.testing.Refusals;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.work.Key;
import org.maxmintiling.work.Mention;
import org.maxmintiling.work.TilingException;

class OptionTest {

  @Test
  void readsBackWhatItPrints() {
    Map<Option, String> texts =
        SettingsText.describe(
            Images.settings(
                "snr=2.5 algorithm=bsp maxaspect=none effort=fast weights=foreground background=0.5 negatives=keep planes=each-z channel=each"));
    assertEquals(
        "[2.5, bsp, none, fast, foreground, 0.5, keep, each-z, each]", texts.values().toString());
    assertEquals(texts, SettingsText.describe(SettingsText.parse(texts)));
  }

  @Test
  void hasTheReleasedDefaults() {
    assertEquals(
        "[compact, 4, normal, values, 0, stop, current, current, sum, sum, mean, long]",
        Stream.of(Option.values())
            .map(Option::defaultText)
            .filter(text -> !text.isEmpty())
            .toList()
            .toString());
  }

  @Test
  void wordsAnOptionForEachPlaceAndLeavesNamesAlone() {
    TilingException failure =
        new TilingException("channel=1.txt: use " + Mention.of("maxaspect", "$2") + ".");
    assertEquals("channel=1.txt: use maxaspect=$2.", failure.getMessage());
    assertEquals("channel=1.txt: use --max-aspect $2.", Wording.asFlags(Mention.textOf(failure)));
    assertEquals(
        "channel=1.txt: use Max aspect \"$2\".", Wording.asLabels(Mention.textOf(failure)));
  }

  @Test
  void givesEachCompanionAnOptionOfItsName() {
    for (Companion role : Companion.values()) {
      assertEquals(
          Optional.of(role),
          Option.withKey(Mention.asKeys(role.mention())).flatMap(Option::companion));
    }
  }

  @Test
  void readsBackWhatItWritesOfTheRareOptionsAndLeavesTheirDefaultsUnsaid() {
    Map<Option, String> texts =
        SettingsText.describe(
            Images.settings(
                "snr=2 threshold=AUTO window=2-9 bands= flagbits=0x11 correlation=0 gain=2 snrper=sum gaps=scale quantity=phasor referencelifetime=0"));
    assertEquals(texts, SettingsText.describe(SettingsText.parse(texts)));
    texts.keySet().removeIf(option -> option.compareTo(Option.THRESHOLD) < 0);
    assertEquals("[auto, 2-9, 17, 2, scale, phasor, 0]", texts.values().toString());
  }

  @Test
  void refusesRareOptionsOutOfRange() {
    for (String option :
        List.of(
            "threshold=high",
            "flagbits=0",
            "flagbits=1.5",
            "flagbits=0x",
            "correlation=-1",
            "gain=0",
            "planestep=-1",
            "quantity=age")) {
      Refusals.assertRefused(() -> Images.settings("snr=1 " + option), option, "must be");
    }
  }

  @Test
  void hasAnOptionForEveryKeyAndPlainWordsForEveryChoice() {
    for (Key key : Key.values()) {
      Option option = Option.withKey(key.toString()).orElseThrow();
      option.choices().forEach(choice -> assertNotEquals(choice, ChoiceWords.of(option, choice)));
    }
  }
}
