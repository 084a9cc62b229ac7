package org.maxmintiling.io.read.tiff;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.io.RoiDecoder;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.file.Refusals;

/** The selection and overlay that ImageJ stores in two private tags. */
final class ImageJRois {

  private static final int MAGIC = 0x494a494a;
  private static final int SELECTION = 0x726f6920;
  private static final int OVERLAY = 0x6f766572;
  private static final int BYTES_IN_A_ROI = 400;

  private ImageJRois() {}

  /** The first block lists a type and a count for each run of the blocks that follow it. */
  static void restore(Directory tags, ImagePlus image) throws IOException {
    long[] lengths = tags.numbers(Tag.IMAGEJ_BYTE_COUNTS);
    ByteBuffer data = tags.data(Tag.IMAGEJ_METADATA);
    if (lengths.length == 0 || data.capacity() < 4 || data.getInt(0) != MAGIC) {
      return;
    }
    Bytes.reserve((double) lengths.length * BYTES_IN_A_ROI + 2.0 * data.capacity());
    Overlay overlay = new Overlay();
    int at = end(data, 0, lengths, 0);
    int block = 1;
    for (int entry = 4; entry + 8 <= lengths[0]; entry += 8) {
      int type = data.getInt(entry);
      for (int left = data.getInt(entry + 4); left > 0; left--) {
        int end = end(data, at, lengths, block++);
        if (type == SELECTION) {
          image.setRoi(decode(data, at, end));
        } else if (type == OVERLAY) {
          overlay.add(decode(data, at, end));
        }
        at = end;
      }
    }
    if (overlay.size() > 0) {
      image.setOverlay(overlay);
    }
  }

  private static int end(ByteBuffer data, int at, long[] lengths, int block) {
    if (block >= lengths.length || lengths[block] < 0 || lengths[block] > data.capacity() - at) {
      throw Refusals.damaged("its ImageJ metadata is incomplete");
    }
    return at + (int) lengths[block];
  }

  private static Roi decode(ByteBuffer data, int from, int to) {
    byte[] bytes = new byte[to - from];
    data.position(from);
    data.get(bytes);
    try {
      Roi roi = new RoiDecoder(bytes, null).getRoi();
      if (roi == null) {
        throw new IOException("No ROI");
      }
      return roi;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      // The decoder makes arrays of whatever length a damaged ROI announces.
      throw Refusals.undecodable("a stored selection", e);
    }
  }
}
