package org.maxmintiling.io.read.tiff;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.io.read.pixels.Limits;
import org.maxmintiling.io.read.pixels.PlaneStore;
import org.maxmintiling.work.TilingException;

/** The pages that make up a file's image, without its thumbnails, masks and pyramid levels. */
final class PageStack {

  private static final int REDUCED_OR_MASK = 1 | 4;

  private final TiffFile file;
  private final List<Page> pages = new ArrayList<>();
  private final Arrangement arrangement;

  /** The distance between planes that follow the only page; 0 if each has its own page. */
  private long stride;

  /** Takes the pages that an OME description names. */
  PageStack(TiffFile file, List<Directory> directories, OmeImage ome) throws IOException {
    this.file = file;
    Page first = new Page(file, directories.get(Math.min(ome.firstPage(), directories.size() - 1)));
    arrangement = ome.arrange(directories.size(), first.samples);
    for (int number : arrangement.pages) {
      add(directories.get(number));
    }
    if (first().width != ome.width() || first().height != ome.height()) {
      throw Refusals.damaged("its OME description and its pages give different sizes");
    }
  }

  /** Takes the pages of full size. */
  PageStack(TiffFile file, List<Directory> directories, ImageJDescription imagej)
      throws IOException {
    this.file = file;
    List<Directory> full = fullSize(directories);
    Page first = new Page(file, full.get(0));
    double announced = Math.max(imagej.images(), planesBehind(first));
    Limits.check(1, 1, announced);
    if (announced <= full.size()) {
      arrangement = imagej.arrange(full.size());
      for (int number : arrangement.pages) {
        add(full.get(number));
      }
      return;
    }
    // Stacks past 4 GB from ImageJ, and those from MetaMorph, have one directory for all planes.
    stride = first.runLength();
    double start = (double) first.offsets[0];
    double end = start + announced * stride;
    long tags = first.tags.offset();
    if (full.size() > 1 || stride < 0 || end > file.size() || (tags > start && tags < end)) {
      throw new TilingException(
          "The file announces "
              + (int) announced
              + " planes but holds fewer: it is truncated, or another program kept the description "
              + "of a larger stack. Copy or export it again.");
    }
    arrangement = imagej.arrange((int) announced);
    pages.add(first);
  }

  /** Returns whether a picture is small enough beside another to be its thumbnail. */
  static boolean isReduced(long width, long height, long fullWidth, long fullHeight) {
    return width < fullWidth && width <= (fullWidth + 1) / 2 && height <= (fullHeight + 1) / 2;
  }

  private static List<Directory> fullSize(List<Directory> directories) throws IOException {
    List<Directory> unmarked = new ArrayList<>();
    long width = 0;
    long height = 0;
    for (Directory tags : directories) {
      boolean marked =
          (tags.number(Tag.NEW_SUBFILE_TYPE, 0) & REDUCED_OR_MASK) != 0
              || tags.number(Tag.SUBFILE_TYPE, 1) == 2;
      if (!marked) {
        Limits.check(tags.number(Tag.IMAGE_WIDTH, 0), tags.number(Tag.IMAGE_LENGTH, 0), 1);
        unmarked.add(tags);
        if (tags.number(Tag.IMAGE_WIDTH, 0) > width) {
          width = tags.number(Tag.IMAGE_WIDTH, 0);
          height = tags.number(Tag.IMAGE_LENGTH, 0);
        }
      }
    }
    if (unmarked.isEmpty()) {
      throw Refusals.unsupported("A TIFF whose pages are all marked as previews or masks");
    }
    List<Directory> full = new ArrayList<>();
    for (Directory tags : unmarked) {
      if (!isReduced(
          tags.number(Tag.IMAGE_WIDTH, 0), tags.number(Tag.IMAGE_LENGTH, 0), width, height)) {
        full.add(tags);
      }
    }
    return full;
  }

  /** Returns the number of planes that MetaMorph or tifffile say the file has. */
  private static double planesBehind(Page page) throws IOException {
    String description = page.tags.text(Tag.DESCRIPTION);
    int start = description.startsWith("{") ? description.lastIndexOf("\"shape\": [") : -1;
    if (start >= 0) {
      String shape =
          description.substring(start, Math.max(start, description.indexOf(']', start) + 1));
      // A shape of another size is left over from before the image was cropped.
      if (shape.replace(']', ',').contains(" " + page.height + ", " + page.width + ",")) {
        double samples = 1;
        for (Matcher size = Pattern.compile("\\d+").matcher(shape); size.find(); ) {
          samples *= Double.parseDouble(size.group());
        }
        return Math.max(1, Math.floor(samples / page.width / page.height / page.samples));
      }
    }
    return (double) Math.max(1, page.tags.count(Tag.METAMORPH_PLANES));
  }

  private void add(Directory tags) throws IOException {
    Page page = new Page(file, tags);
    pages.add(page);
    if (!page.matches(first())) {
      throw new TilingException(
          "The TIFF's pages differ in size or pixel type, so they are not one stack. "
              + "Save each image as a file of its own.");
    }
  }

  Page first() {
    return pages.get(0);
  }

  Arrangement arrangement() {
    return arrangement;
  }

  /** Reads the pixels: one plane for each sample of each page, in ImageJ's order. */
  PlaneStore read() throws IOException {
    Page first = first();
    int count = arrangement.pages.length;
    PlaneStore planes =
        new PlaneStore(first.width, first.height, (long) count * first.samples, first.type);
    for (int i = 0; i < count; i++) {
      new PageDecoder(file, stride == 0 ? pages.get(i) : first)
          .read(arrangement.pages[i] * stride, planes, i * first.samples);
    }
    return planes;
  }
}
