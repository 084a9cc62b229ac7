package org.maxmintiling.map.figure;

import java.util.stream.IntStream;

/**
 * The colours of a map: violet through teal to yellow, along a path in the Oklab colour space whose
 * lightness rises evenly. Equal steps of the value look about equal, also in grey or to the
 * colour-blind. The low end is light enough to be told from what is dimmed for lack of light.
 */
public final class Palette {

  private static final int SIZE = 256;
  private static final int[] COLOURS = IntStream.range(0, SIZE).map(Palette::colour).toArray();

  private Palette() {}

  /** Returns the red of each of the 256 colours, as a lookup table has it. */
  public static byte[] reds() {
    return component(16);
  }

  /** Returns the green of each colour. */
  public static byte[] greens() {
    return component(8);
  }

  /** Returns the blue of each colour. */
  public static byte[] blues() {
    return component(0);
  }

  /** Returns the packed RGB of a share of the range. Shares beyond 0 and 1 take the end's. */
  public static int rgb(double share) {
    return COLOURS[(int) Math.max(0, Math.min(SIZE - 1, share * SIZE))];
  }

  private static byte[] component(int shift) {
    byte[] values = new byte[SIZE];
    for (int i = 0; i < SIZE; i++) {
      values[i] = (byte) (COLOURS[i] >> shift);
    }
    return values;
  }

  private static int colour(int index) {
    double share = index / (SIZE - 1.0);
    double lightness = 0.44 + 0.49 * share;
    double hue = Math.toRadians(305 - 200 * share);
    double chroma = 0.11 + 0.08 * StrictMath.pow(2 * share - 1, 2);
    double a = chroma * StrictMath.cos(hue);
    double b = chroma * StrictMath.sin(hue);
    double l = StrictMath.pow(lightness + 0.3963377774 * a + 0.2158037573 * b, 3);
    double m = StrictMath.pow(lightness - 0.1055613458 * a - 0.0638541728 * b, 3);
    double s = StrictMath.pow(lightness - 0.0894841775 * a - 1.2914855480 * b, 3);
    return encoded(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s) << 16
        | encoded(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s) << 8
        | encoded(-0.0041960863 * l - 0.7034186147 * m + 1.7076147010 * s);
  }

  /** Returns a linear intensity as an sRGB byte. */
  private static int encoded(double linear) {
    double value =
        linear <= 0.0031308 ? 12.92 * linear : 1.055 * StrictMath.pow(linear, 1 / 2.4) - 0.055;
    return (int) Math.round(255 * Math.max(0, Math.min(1, value)));
  }
}
