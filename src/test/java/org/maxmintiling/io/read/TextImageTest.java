package org.maxmintiling.io.read;

import static org.maxmintiling.testing.Refusals.assertRefused;

import ij.ImagePlus;
import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextImageTest extends ReaderTestBase {

  private ImagePlus open(String text) throws IOException {
    return SavedImages.open(file(text));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "5\t0.1\t1200\n-3\t7\t2\n",
        "5,0.1,1200\r\n-3,7,2",
        "5, 0.1, 1200,\r-3, 7, 2,\r",
        "  5  0.1 1200\n -3\t7    2\n\n",
        "5;0,1;1200\n-3;7;2",
        "5;0,1;1.200\n-3;7;2",
        "5 0,1 1200\n-3 7 2",
        "5\t0,1\t1\u00a0200\n\u22123\t7\t2",
        "5;0.1;1'200\n-3;7;2",
        "\"5\",\"0.1\",\"1,200\"\n-3,7,2",
        "5.0e+00 1.0E-01 1.2D3\n-3. +7 2",
        "sep=;\n5;0,1;1200\n\n-3;7;2\n;;\n",
        "# counts, 2 x 3\n% more\nScan of day 2\n\n5,0.1,1200\n# note\n-3,7,2\n\u001a",
        "Scan 4,,\n5,0.1,1200\n-3,7,2",
        "V1,V2,V3\n5,0.1,1200\n-3,7,2",
        ",0,1,2\n0,5,0.1,1200\n1,-3,7,2",
        "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",5,0.1,1200\n\"2\",-3,7,2",
        "\"V1\" \"V2\" \"V3\"\n\"1\" 5 0.1 1200\n\"2\" -3 7 2"
      })
  void everyDialectGivesTheSamePixels(String text) throws IOException {
    ImagePlus image = open(text);
    assertShape(image, 3, 2, 1, 1, 1);
    assertValues(image, 5, 0.1, 1200, -3, 7, 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
  void everyEncodingGivesTheSamePixels(String name) throws IOException {
    Charset charset = Charset.forName(name);
    String text = "Zählrate\r\n5\t6\r\n7\tNaN\r\n";
    if (name.startsWith("UTF")) {
      assertValues(open(("\uFEFF" + text).getBytes(charset)), 5, 6, 7, Double.NaN);
    }
    if (!name.contains("32")) {
      assertValues(open(Encoders.gzip(text.getBytes(charset))), 5, 6, 7, Double.NaN);
    }
  }

  @Test
  void theWholeFileDecidesWhatThreeDigitsMean() throws IOException {
    assertValues(open("1,234;5\n6;0,5"), 1.234, 5, 6, 0.5);
    assertValues(open("1,234;5\n6;0.5"), 1234, 5, 6, 0.5);
    assertValues(open("1.234;5\n6;1.000.000"), 1234, 5, 6, 1e6);
    assertValues(open("1,234;5\n6;7000"), 1.234, 5, 6, 7000);
    assertValues(open("1.234\t5.000\n6.500\t7.000"), 1.234, 5, 6.5, 7);
    assertRefused(() -> open("5;6\n1,234;7"), "\"1,234\" in line 2", "ambiguous");
    assertRefused(() -> open("5;6\n1.234;7"), "\"1.234\" in line 2", "ambiguous");
    assertRefused(() -> open("5\t6\n1.234\t7"), "ambiguous");
    assertValues(open("5;6\n1,2340;7"), 5, 6, 1.234, 7);
    assertRefused(() -> open("0.5;6\n0,5;7"), "mixes", "line 1", "line 2");
  }

  @Test
  void anIndexThatMayBePixelsIsNotGuessed() throws IOException {
    assertRefused(() -> open("0,1,2\n5,9,7\n4,4,4"), "first row", "0.0");
    assertRefused(() -> open("0,5,9\n1,9,7\n2,4,4"), "first column");
    assertValues(open("0.0,1,2\n5,9,7"), 0, 1, 2, 5, 9, 7);
    assertValues(open("0,1,2\n3,4,5"), 0, 1, 2, 3, 4, 5);
    assertRefused(() -> open(",0,1\n0,5,9\n7,9,7"), "line 3", "row number");
  }

  @Test
  void aTableOfPointsIsNoImage() {
    assertRefused(() -> open("x,y\n1.5,2\n3,4"), "Line 1", "--points");
    assertRefused(() -> open("\"x,\"\"y\"\"\"\n1.5,2\n3,4"), "Line 1", "--points");
    assertRefused(() -> open("Notes on the scans,\nwithout any data."), "no grid of numbers");
  }

  @Test
  void aBadCellOrRowIsNamed() {
    assertRefused(() -> open("5,6,7\n8,9"), "Line 2 has 2 values", "line 1 has 3");
    assertRefused(() -> open("5,6,7\n8,,9"), "Line 2, column 2 is empty", "NaN");
    assertRefused(() -> open("5,6,7\n,,\n8,1,9"), "Line 2", "masked pixels");
    assertRefused(() -> open("5,6x,7\n8,1,9"), "Line 1, column 2", "\"6x\"");
    assertRefused(() -> open("5,6,7\n#N/A,1,9"), "Line 2, column 1", "#N/A");
    assertRefused(() -> open("5 6 7\n8 0x1f 9f"), "Line 2, column 2");
    assertRefused(() -> open("5,6\n".repeat(200) + "\0\0\0\0"), "zero bytes");
  }

  @Test
  void aSingleRowOrColumnIsAnImage() throws IOException {
    assertShape(open("5 6 8"), 3, 1, 1, 1, 1);
    assertShape(open("5\n6.5\n8"), 1, 3, 1, 1, 1);
  }
}
