package org.maxmintiling.io.regions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.maxmintiling.testing.Refusals.assertRefused;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.maxmintiling.io.read.file.FileUnit;
import org.maxmintiling.io.world.Zones;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.weights.StackShape;

class RegionTextTest extends RegionTestBase {

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          image; circle(3,2,1.1)                               ~ ..#../.###./..#..
          image; circle(3,2,1)                                 ~ ...../..#../.....
          IMAGE; Circle 3 2 1.1 # color=red                    ~ ..#../.###./..#..
          image; annulus(3,2,1,1.5)                            ~ .###./.#.#./.###.
          image; box(3,2,4,0.5,45)                             ~ .#.../..#../...#.
          image; ellipse(3,2,2,0.3,135)                        ~ ...#./..#../.#...
          image; polygon(1,1,3,1,3,3,1,3)                      ~ ##.../##.../.....
          image; -circle(3,2,.5); box(3,2,3,3,0)               ~ .###./.#.#./.###.
          image; -circle(3,2,1.1)                              ~ ##.##/#...#/##.##
          image; box(3,2,3,3); circle(3,2,.5) # include=0      ~ .###./.#.#./.###.
          image; circle(1,1,.5) # text={a;b include=0}; box(5,3,1,1) ~ #..../...../....#
          image; circle(1,1,.5) # a remark; and more           ~ #..../...../.....
          image; circle(1,1,.5) || # color=red                 ~ #..../...../.....
          field()-cir(3,2,1.1)                                 ~ ##.##/#...#/##.##
          rect(.5,.5,3.5,3.5)*rotbox(3,2,1,9,90)               ~ ...../###../.....
          box(2,2,3,3)&!circle(2,2,1.1)+poly(4.5,0,6,0,6,2)    ~ #.#../...../#.#..
          box(1,2,1,3)+box(5,2,1,3)-box(3,2,9,1)               ~ #...#/#..../#...#
          """)
  void selectsThePixelsOfEachShapeAndOperator(String text, String picture) throws IOException {
    assertEquals(picture, mask(read(text)));
  }

  @Test
  void cutsAnExclusionFromAllShapesInDs9AndFromTheLastInCiao() throws IOException {
    String shapes = "box(1,2,1,3)\nbox(5,2,1,3)\n-box(3,2,9,1)\n";
    Regions ciao = read("# Region file format: CIAO version 1.0\n" + shapes);

    assertEquals("#...#/...../#...#", mask(read("# Region file format: DS9\n" + shapes)));
    assertEquals("#...#/#..../#...#", mask(ciao));
    assertTrue(ciao.notes().get(0).contains("only from the shape before it"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsTextAsWindowsSavesIt(String encoding) throws IOException {
    byte[] text = "\ufeff# µ\r\nimage\r\n\r\n\tcircle( 3 , 2 , 0.5 ) \r\n".getBytes(encoding);

    assertEquals("...../..#../.....", mask(read(text)));
  }

  @Test
  void ignoresPointsAndLabelsWithANote() throws IOException {
    Regions regions =
        read("image\npoint(1,1) # point=x\n# text(2,2) text={a}\ntext(1,2,{:)})\nbox(3,2,1,1,0)");

    assertEquals("...../..1../.....", objects(regions));
    assertTrue(regions.notes().get(0).contains("3 marks"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          image; panda(3,2,0,360,4,0,2,1)  ~ 'panda' of line 1
          image; line(1,1,2,2)             ~ 'line' of line 1
          image; # vector(1,1,2,30)        ~ 'vector' of line 1
          pie(3,2,0,2,0,90)                ~ 'pie' of line 1
          linear; circle(3,2,1)            ~ 'linear' of line 1
          fk5; circle(150,60,0.1)          ~ fk5 coordinates, but the input has none
          image; circle(3,2,0,5)           ~ has 4 numbers
          image; circle(3,2,-1)            ~ negative size
          image; annulus(3,2,2,1)          ~ from the inside out
          image; circle(3,2,1e999)         ~ needs a number in line 1
          image; circle(3,2,1              ~ closing bracket
          image; polygon(1,1,2,2,3)        ~ three or more corners
          image; point(3,2)                ~ no area
          image; circle(30,20,1)           ~ none of the 5 x 3 pixels
          """)
  void refusesByName(String text, String cause) {
    assertRefused(() -> mask(read(text)), cause);
  }

  @Test
  void numbersObjectsAndRingsInOrder() throws IOException {
    Regions regions = read("image\ncircle(9,9,1)\nannulus(1,1,0,1.5,2.5)\nbox(5,2,1,3,0)");

    assertEquals("223.4/223.4/33..4", objects(regions));
    assertEquals(1, warnings.size());
    assertTrue(warnings.get(0).contains("that of line 2"));
  }

  @Test
  void refusesObjectsThatOverlap() {
    assertRefused(
        () -> objects(read("image\ncircle(2,2,1.1)\ncircle(4,2,1.1)")), "line 2 and line 3");
  }

  @Test
  void keepsTheNumbersAndSlicesOfTiles() throws IOException {
    Regions tiles =
        read(
            """
            image
            box(1,2,1,3,0) # tag={Tile 7} tag={Slice 1}
            box(3,2,1,3,0) # tag={Tile 7} tag={Slice 1}
            box(3,1,5,1,0) # tag={Tile 8} tag={Slice 2}
            """);
    PlaneStack labels =
        tiles.on(PIXELS).objects(new StackShape(5, 3, 1, 2, 1), Planes.EACH, warnings::add);

    assertEquals("7.7../7.7../7.7..", draw(labels.plane(1)));
    assertEquals("88888/...../.....", draw(labels.plane(2)));
    assertRefused(() -> objects(tiles), "line 4", "plane that the image does not have");
  }

  @Test
  void findsEachPointAmongManyShapesAsAPlainSearchDoes() throws IOException {
    Random random = new Random(1);
    double[][] discs = new double[500][];
    StringBuilder text = new StringBuilder("physical\n");
    for (int i = 0; i < discs.length; i++) {
      double[] disc = random.doubles(3, 0, 100).toArray();
      disc[2] /= 30;
      discs[i] = disc;
      text.append(i % 5 == 0 ? "-" : "");
      text.append("circle(" + disc[0] + "," + disc[1] + "," + disc[2] + ")\n");
    }
    Zones zones = read(text.toString()).on(POINTS).asMask();

    for (int trial = 0; trial < 5000; trial++) {
      double x = random.nextDouble(100);
      double y = random.nextDouble(100);
      boolean[] hit = new boolean[2];
      for (int i = 0; i < discs.length; i++) {
        hit[i % 5 == 0 ? 0 : 1] |= Math.hypot(x - discs[i][0], y - discs[i][1]) < discs[i][2];
      }
      assertEquals(hit[1] && !hit[0] ? 1 : 0, zones.labelAt(x, y));
    }
  }

  @Test
  void refusesAnOversizedFile() throws IOException {
    FileUnit file = file("image\n".getBytes(StandardCharsets.UTF_8));
    try (RandomAccessFile sparse = new RandomAccessFile(file.path().toFile(), "rw")) {
      sparse.setLength(RegionLimits.MOST_BYTES + 1);
    }

    assertRefused(() -> RegionFiles.read(file), "512 MB");
  }

  @Test
  void leavesTextImagesToTheirReader() throws IOException {
    for (String image : List.of("1 0\n0 1\n", "# mask\n1,0\n", "x,y\n1,2\n")) {
      assertFalse(RegionFiles.recognises(file(image.getBytes(StandardCharsets.UTF_8))), image);
    }
  }
}
