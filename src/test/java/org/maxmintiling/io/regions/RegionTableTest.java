package org.maxmintiling.io.regions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.maxmintiling.testing.Refusals.assertRefused;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.maxmintiling.io.points.EventListBuilder;

class RegionTableTest extends RegionTestBase {

  private static final double[][] X = {
    {2, 0, 0, 0, 0}, {2, 0, 0, 0, 0}, {3.5, 6, 6, 3.5, 9}, {3, 0, 0, 0, 0}
  };
  private static final double[][] Y = {
    {2, 0, 0, 0, 0}, {2, 0, 0, 0, 0}, {0.9, 0.9, 3.2, 0.9, 9}, {1, 0, 0, 0, 0}
  };
  private static final float[][] R = {{3, 3}, {0.5f, 0}, {0, 0}, {1, 9}};
  private static final double[] ANGLES = {0, 0, 0, 90};

  private Regions table(String last, String... shapes) throws IOException {
    return read(
        new EventListBuilder()
            .table("REGION", "SHAPE,x,y,R,ROTANG," + last, shapes, X, Y, R, ANGLES, components())
            .bytes());
  }

  private static short[] components() {
    return new short[] {1, 1, 2, 1};
  }

  @Test
  void intersectsTheRowsOfEachComponent() throws IOException {
    assertEquals(
        "11122/....2/.....", objects(table("COMPONENT", "Box", "!Circle", "Polygon", "ROTBOX")));
  }

  @Test
  void joinsRowsThatHaveNoComponents() throws IOException {
    assertEquals("#####/#.#.#/###..", mask(table("OTHER", "box", "!circle", "polygon", "point")));
  }

  @Test
  void refusesAnotherShapeByName() {
    assertRefused(() -> table("COMPONENT", "box", "Sector", "point", "point"), "'sector' of row 2");
  }
}
