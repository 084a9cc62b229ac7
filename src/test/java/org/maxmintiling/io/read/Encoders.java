package org.maxmintiling.io.read;

import com.github.luben.zstd.Zstd;
import java.awt.image.BufferedImage;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import nom.tam.fits.Fits;
import nom.tam.fits.ImageHDU;
import nom.tam.fits.compression.algorithm.quant.QuantizeOption;
import nom.tam.image.compression.hdu.CompressedImageHDU;
import nom.tam.util.FitsOutputStream;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

/** Makes files with encoders that share no code with the readers. */
final class Encoders {
  /** Held so that its level is kept: the FITS encoder warns about its own headers. */
  private static final Logger FITS_LOG = Logger.getLogger("nom.tam.fits.HeaderCardParser");

  static {
    FITS_LOG.setLevel(Level.OFF);
  }

  private Encoders() {}

  static byte[] bytes(int... values) {
    byte[] bytes = new byte[values.length];
    for (int i = 0; i < values.length; i++) {
      bytes[i] = (byte) values[i];
    }
    return bytes;
  }

  static byte[] gzip(byte[] content) throws IOException {
    var out = new ByteArrayOutputStream();
    return through(new GZIPOutputStream(out), out, content);
  }

  static byte[] deflate(byte[] content) throws IOException {
    var out = new ByteArrayOutputStream();
    return through(new DeflaterOutputStream(out), out, content);
  }

  static byte[] xz(byte[] content) throws IOException {
    var out = new ByteArrayOutputStream();
    return through(new XZOutputStream(out, new LZMA2Options(0)), out, content);
  }

  private static byte[] through(OutputStream filter, ByteArrayOutputStream out, byte[] content)
      throws IOException {
    try (filter) {
      filter.write(content);
    }
    return out.toByteArray();
  }

  static byte[] zstd(byte[] content) {
    byte[] out = new byte[(int) Zstd.compressBound(content.length)];
    return Arrays.copyOf(
        out, (int) Zstd.compress(out, content, Zstd.defaultCompressionLevel(), true));
  }

  /** Returns seeded runs and noise in a picture of this type. */
  static BufferedImage picture(int width, int height, int type) {
    BufferedImage picture = new BufferedImage(width, height, type);
    WritableRaster raster = picture.getRaster();
    Random random = new Random(width);
    for (int band = 0; band < raster.getNumBands(); band++) {
      int value = 0;
      for (int i = 0; i < width * height; i++) {
        value =
            random.nextInt(3) == 0
                ? random.nextInt(1 << raster.getSampleModel().getSampleSize(band))
                : value;
        raster.setSample(i % width, i / width, band, value);
      }
    }
    return picture;
  }

  /** Encodes with ImageIO; the compression may be null. */
  static byte[] encode(BufferedImage picture, String format, String compression, boolean tiled)
      throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
    ImageWriteParam settings = writer.getDefaultWriteParam();
    if (compression != null) {
      settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      settings.setCompressionType(compression);
      settings.setCompressionQuality(compression.equals("JPEG") ? 1 : 0.5f);
    }
    if (tiled) {
      settings.setTilingMode(ImageWriteParam.MODE_EXPLICIT);
      settings.setTiling(32, 16, 0, 0);
    }
    var out = new ByteArrayOutputStream();
    try (var stream = new MemoryCacheImageOutputStream(out)) {
      writer.setOutput(stream);
      writer.write(null, new IIOImage(picture, null, null), settings);
    }
    return out.toByteArray();
  }

  /** Returns a FITS unit; cards are given as KEY=value, separated by spaces. */
  static byte[] fitsUnit(String cards, byte[] data) {
    StringBuilder header = new StringBuilder();
    for (String card : cards.split(" ")) {
      String[] parts = card.split("=");
      header.append(String.format("%-8s= %20s%50s", parts[0], parts[1], "/ a comment"));
    }
    header.append("END");
    header.append(" ".repeat(Math.floorMod(-header.length(), 2880)));
    return join(
        header.toString().getBytes(StandardCharsets.US_ASCII),
        data,
        new byte[Math.floorMod(-data.length, 2880)]);
  }

  static byte[] join(byte[]... parts) {
    var out = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(out::writeBytes);
    return out.toByteArray();
  }

  /** Compresses a two-dimensional array in tiles of 16 x 8; floats are quantised with dither. */
  static byte[] tiledFits(Object rows, String algorithm) throws IOException {
    var hdu = CompressedImageHDU.fromImageHDU((ImageHDU) Fits.makeHDU(rows), 16, 8);
    hdu.setCompressAlgorithm(algorithm);
    if (rows instanceof float[][]) {
      hdu.setQuantAlgorithm("SUBTRACTIVE_DITHER_1");
      hdu.getCompressOption(QuantizeOption.class).setDither(true).setSeed(7).setQlevel(4);
    }
    hdu.compress();
    var out = new ByteArrayOutputStream();
    try (Fits fits = new Fits();
        var stream = new FitsOutputStream(out)) {
      fits.addHDU(hdu);
      fits.write(stream);
    }
    return out.toByteArray();
  }

  static int[][] counts() {
    Random random = new Random(1);
    return Stream.generate(() -> random.ints(40, 0, 1 << 20).toArray())
        .limit(20)
        .toArray(int[][]::new);
  }

  static float[][] noise() {
    Random random = new Random(1);
    float[][] rows = new float[20][40];
    for (float[] row : rows) {
      for (int x = 0; x < row.length; x++) {
        row[x] = (float) (50 + random.nextGaussian());
      }
    }
    return rows;
  }

  static String ome(String pixels, String tiffData) {
    return "<?xml version='1.0'?><OME xmlns='urn:ome' UUID='urn:uuid:a'><Image><Pixels SizeX='1' SizeY='1' "
        + pixels
        + ">"
        + tiffData
        + "</Pixels></Image></OME>";
  }
}
