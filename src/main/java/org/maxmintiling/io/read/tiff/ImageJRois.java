package org.maxmintiling.io.read.tiff;

import ij.ImagePlus;
import ij.gui.Overlay;
import ij.gui.Roi;
import ij.io.RoiDecoder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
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
  static Consumer<ImagePlus> read(Directory tags) throws IOException {
    if (!tags.has(Tag.IMAGEJ_METADATA)) {
      return image -> {};
    }
    long[] lengths = tags.numbers(Tag.IMAGEJ_BYTE_COUNTS);
    ByteBuffer data = tags.data(Tag.IMAGEJ_METADATA);
    if (lengths.length == 0 || data.capacity() < 4 || data.getInt(0) != MAGIC) {
      return image -> {};
    }
    Bytes.reserve((double) lengths.length * BYTES_IN_A_ROI + 2.0 * data.capacity());
    Overlay overlay = new Overlay();
    List<Roi> selections = new ArrayList<>();
    int at = end(data, 0, lengths, 0);
    int block = 1;
    for (int entry = 4; entry + 8 <= lengths[0]; entry += 8) {
      int type = data.getInt(entry);
      for (int left = data.getInt(entry + 4); left > 0; left--) {
        int end = end(data, at, lengths, block++);
        if (type == SELECTION) {
          decode(data, at, end).ifPresent(selections::add);
        } else if (type == OVERLAY) {
          decode(data, at, end).ifPresent(overlay::add);
        }
        at = end;
      }
    }
    return image -> {
      selections.forEach(image::setRoi);
      image.setOverlay(overlay.size() > 0 ? overlay : null);
    };
  }

  private static int end(ByteBuffer data, int at, long[] lengths, int block) {
    if (block >= lengths.length || lengths[block] < 0 || lengths[block] > data.capacity() - at) {
      throw Refusals.damaged("its ImageJ metadata is incomplete");
    }
    return at + (int) lengths[block];
  }

  /**
   * Leaves out what ImageJ cannot decode on a bare server, or only with messages to the console.
   */
  private static Optional<Roi> decode(ByteBuffer data, int from, int to) {
    byte[] bytes = new byte[to - from];
    data.position(from);
    data.get(bytes);
    int subtype = 0;
    try {
      ByteBuffer fields = ByteBuffer.wrap(bytes);
      subtype = fields.getShort(RoiDecoder.SUBTYPE);
      int secondHeader = fields.getInt(RoiDecoder.HEADER2_OFFSET);
      if (secondHeader > 0 && secondHeader < bytes.length - RoiDecoder.GROUP) {
        // A group makes ImageJ look for its colours in a Fiji installation.
        bytes[secondHeader + RoiDecoder.GROUP] = 0;
      }
      return subtype == RoiDecoder.IMAGE
          ? Optional.empty()
          : Optional.of(new RoiDecoder(bytes, null).getRoi());
    } catch (IOException | RuntimeException | VirtualMachineError | LinkageError e) {
      // Text needs fonts. Otherwise, the decoder has trusted a damaged length.
      if (subtype == RoiDecoder.TEXT) {
        return Optional.empty();
      }
      throw Refusals.undecodable("a stored selection", e);
    }
  }
}
