package org.maxmintiling.testing;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** A small array with known counts. An optimum that is not known is null. */
public record SmallCase(
    String name,
    double minWeight,
    int sliceDiceAtLeast,
    Integer guillotineOptimum,
    Integer optimum,
    double[][] rows) {

  public static List<SmallCase> all() throws IOException {
    try (Reader json =
        new InputStreamReader(
            SmallCase.class.getResourceAsStream("small-cases.json"), StandardCharsets.UTF_8)) {
      return List.of(new Gson().fromJson(json, SmallCase[].class));
    }
  }

  public Grid grid() {
    return Grid.of(rows);
  }

  @Override
  public String toString() {
    return name;
  }
}
