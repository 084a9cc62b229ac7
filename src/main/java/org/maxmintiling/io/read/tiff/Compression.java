package org.maxmintiling.io.read.tiff;

import org.maxmintiling.io.read.file.InputFile;
import org.maxmintiling.io.read.file.Refusals;

/** The compression schemes that are read. */
enum Compression {
  NONE(1),
  PACKBITS(64),
  LZW(4096),
  DEFLATE(InputFile.DEFLATE_RATIO),
  JPEG(4096),
  LZMA(16384),
  ZSTD(32768),
  FAX_RUNS(0),
  FAX_GROUP_3(0),
  FAX_GROUP_4(0);

  private final int ratio;

  Compression(int ratio) {
    this.ratio = ratio;
  }

  /** Returns the scheme with this value of the Compression tag, or refuses it by name. */
  static Compression of(long code) {
    switch ((int) Math.min(code, Integer.MAX_VALUE)) {
      case 0:
      case 1:
        return NONE;
      case 2:
        return FAX_RUNS;
      case 3:
        return FAX_GROUP_3;
      case 4:
        return FAX_GROUP_4;
      case 5:
        return LZW;
      case 7:
        return JPEG;
      case 8:
      case 32946:
        return DEFLATE;
      case 32773:
        return PACKBITS;
      case 34925:
        return LZMA;
      case 34926:
      case 50000:
        return ZSTD;
      case 6:
        throw refuse("old-style JPEG");
      case 33003:
      case 33004:
      case 33005:
      case 34712:
        throw refuse("JPEG 2000");
      case 34887:
        throw refuse("LERC");
      case 50001:
        throw refuse("WebP");
      default:
        throw refuse("scheme " + code);
    }
  }

  private static RuntimeException refuse(String name) {
    return Refusals.unsupported("TIFF compression by " + name);
  }

  /** Returns a bound on the bytes that one compressed byte can stand for. */
  long ratio(long rowBytes) {
    // A fax scheme can code a row of any length in one bit.
    return ratio == 0 ? 8 * rowBytes : ratio;
  }

  /** Returns whether the Predictor tag applies. */
  boolean predicts() {
    return this == LZW || this == DEFLATE || this == LZMA || this == ZSTD;
  }
}
