package org.maxmintiling.io.read;

import ij.IJ;
import ij.ImagePlus;
import ij.gui.OvalRoi;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.io.FileSaver;
import ij.measure.Calibration;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.maxmintiling.io.points.EventListBuilder;

/** A small valid file for each path through the readers, by a name that starts with its kind. */
final class Specimens {
  private Specimens() {}

  /** Returns the binary images. */
  static Map<String, byte[]> images() throws IOException {
    Map<String, byte[]> files = new TreeMap<>();
    BufferedImage grey = Encoders.picture(40, 20, BufferedImage.TYPE_BYTE_GRAY);
    for (String compression : List.of("LZW", "PackBits", "ZLib", "JPEG")) {
      files.put(
          "tiff-" + compression,
          Encoders.encode(grey, "tiff", compression, compression.length() < 5));
    }
    for (String compression : List.of("CCITT RLE", "CCITT T.4", "CCITT T.6")) {
      files.put(
          "tiff-" + compression,
          Encoders.encode(
              Encoders.picture(40, 20, BufferedImage.TYPE_BYTE_BINARY),
              "tiff",
              compression,
              false));
    }
    byte[] pixels = new byte[1600];
    Random random = new Random(1);
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = (byte) random.nextInt(1 + i % 9);
    }
    files.put(
        "tiff-zstd",
        new TiffBuilder()
            .page(40, 20, 16, Encoders.zstd(pixels))
            .tag(259, 50000)
            .tag(317, 2)
            .bytes());
    files.put(
        "tiff-xz",
        new TiffBuilder()
            .page(20, 20, 32, Encoders.xz(pixels))
            .tag(259, 34925)
            .tag(339, 3)
            .tag(317, 3)
            .bytes());
    files.put(
        "tiff-big",
        new TiffBuilder(ByteOrder.BIG_ENDIAN, true)
            .page(2, 2, 12, new byte[6], new byte[6])
            .tag(277, 2)
            .tag(284, 2)
            .tag(282, 5)
            .tag(296, 3)
            .bytes());
    files.put(
        "tiff-palette",
        Encoders.encode(
            Encoders.picture(4, 3, BufferedImage.TYPE_BYTE_INDEXED), "tiff", null, false));
    files.put(
        "tiff-ome",
        new TiffBuilder()
            .dots(1, 2, 3, 4)
            .description(
                Encoders.ome(
                    "SizeC='2' SizeZ='2' PhysicalSizeX='2' DimensionOrder='XYZCT'",
                    "<TiffData IFD='0' FirstZ='0' PlaneCount='4'><UUID>urn:uuid:a</UUID></TiffData>"))
            .bytes());
    files.put("tiff-imagej", fromImagej());
    files.put(
        "tiff-axes",
        new TiffBuilder()
            .page(3, 2, 8, new byte[6])
            .description("{\"axes\": \"YXE\", \"shape\": [2, 2, 3]}")
            .page(3, 2, 8, new byte[6])
            .bytes());
    files.put(
        "png",
        Encoders.encode(Encoders.picture(9, 7, BufferedImage.TYPE_4BYTE_ABGR), "png", null, false));
    files.put(
        "jpeg",
        Encoders.encode(
            Encoders.picture(40, 20, BufferedImage.TYPE_3BYTE_BGR), "jpeg", null, false));
    addFits(files, pixels);
    return files;
  }

  private static void addFits(Map<String, byte[]> files, byte[] pixels) throws IOException {
    byte[] fits =
        Encoders.fitsUnit(
            "SIMPLE=T BITPIX=16 NAXIS=3 NAXIS1=20 NAXIS2=20 NAXIS3=2 BSCALE=0.1 BLANK=0", pixels);
    files.put("fits", fits);
    byte[] bands =
        new EventListBuilder()
            .table("EBOUNDS", "E_MIN,E_MAX", new float[] {1, 2}, new float[] {2, 4})
            .bytes();
    files.put(
        "fits-cube",
        Encoders.join(
            Encoders.fitsUnit(
                "SIMPLE=T BITPIX=8 NAXIS=3 NAXIS1=2 NAXIS2=3 NAXIS3=2 CTYPE1='WAVE' CTYPE2='RA---TAN-SIP' CTYPE3='DEC--TAN-SIP' CD1_1=2 CD2_2=-0.1 CD3_3=0.1 CRVAL2=10 A_ORDER=2 A_1_1=0.01 LTV2=1",
                new byte[12]),
            Arrays.copyOfRange(bands, 2880, bands.length)));
    files.put("fits-gz", Encoders.gzip(fits));
    for (String algorithm : List.of("RICE_1", "GZIP_2", "HCOMPRESS_1", "PLIO_1")) {
      files.put("fits-" + algorithm, Encoders.tiledFits(Encoders.counts(), algorithm));
    }
    files.put("fits-quantised", Encoders.tiledFits(Encoders.noise(), "RICE_1"));
  }

  private static byte[] fromImagej() {
    ImagePlus image = IJ.createImage("stack", "16-bit ramp", 5, 4, 4);
    image.setDimensions(2, 1, 2);
    image.getCalibration().setUnit("um");
    image.getCalibration().setFunction(Calibration.STRAIGHT_LINE, new double[] {1, 2}, "e");
    image.setOverlay(new Overlay(new OvalRoi(0, 0, 3, 3)));
    image.setRoi(new Roi(1, 1, 2, 2));
    return new FileSaver(image).serialize();
  }

  static Map<String, byte[]> texts() {
    return Map.of(
        "text",
        "# scan\n,0,1,2\n0,5,0.25,\"1,200\"\n1,-3e2,NaN,2\n".getBytes(StandardCharsets.UTF_8),
        "text-utf16",
        "Title\r\nV1;V2\r\n1,5;2\r\n3;1.200\r\n".getBytes(StandardCharsets.UTF_16),
        "points",
        "# run\ngene,x,y,w\n\"a,b\",1.5,-2,3\nc,4,5,6\n".getBytes(StandardCharsets.UTF_8),
        "points-r",
        "\"x\" \"y\" \"w\"\n\"1\" 1.5 -2 3\n\"2\" 4 5 6\n".getBytes(StandardCharsets.UTF_8),
        "points-units",
        "x,y,w\nX,Y,W\n(nm),(nm),\n1.5,-2,3\n4,5,6\n".getBytes(StandardCharsets.UTF_8),
        "points-spaces",
        "# x y w\n1.5 -2 3\n4 5 6\n".getBytes(StandardCharsets.UTF_8),
        "tiles",
        "Tile;Slice;X_px;Y_px;Width_px;Height_px\n1;0;0;0;1.200;3\n2;0;1.200;0;5;3\n"
            .getBytes(StandardCharsets.UTF_8));
  }
}
