package org.maxmintiling;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Channels;
import org.maxmintiling.tiling.Effort;
import org.maxmintiling.tiling.Gaps;
import org.maxmintiling.tiling.Negatives;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Quantity;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.SnrPer;
import org.maxmintiling.tiling.Tile;
import org.maxmintiling.tiling.Tiling;
import org.maxmintiling.tiling.Weighting;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.TilingException;

/** Programs rely on every line of the list for good: lines may be added to it, never changed. */
class SupportedApiTest {

  private static final List<Class<?>> SUPPORTED =
      List.of(
          MaxMinTiling.class,
          Input.class,
          Result.class,
          Sums.class,
          MapResult.class,
          Quantity.class,
          SnrPer.class,
          Gaps.class,
          Planes.class,
          Channels.class,
          Weighting.class,
          Settings.class,
          Algorithm.class,
          Effort.class,
          Negatives.class,
          Tiling.class,
          Tile.class,
          Progress.class,
          TilingException.class);

  @Test
  void isExactlyWhatTheListSays() throws IOException {
    assertEquals(
        Files.readAllLines(Path.of("src/test/resources/supported-api.txt")),
        SUPPORTED.stream()
            .flatMap(SupportedApiTest::members)
            .filter(member -> member.startsWith("public "))
            .map(member -> member.replace("org.maxmintiling.", ""))
            .sorted()
            .toList());
  }

  private static Stream<String> members(Class<?> type) {
    return Stream.concat(
        Stream.of(type.getDeclaredFields()).map(Field::toString),
        Stream.<Executable>concat(
                Stream.of(type.getDeclaredMethods()), Stream.of(type.getDeclaredConstructors()))
            .map(Executable::toString));
  }
}
