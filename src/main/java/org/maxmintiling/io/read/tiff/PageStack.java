package org.maxmintiling.io.read.tiff;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.io.read.pixels.Limits;
import org.maxmintiling.io.read.pixels.PlaneStore;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;

/** The pages that make up a file's image, without its thumbnails, masks and pyramid levels. */
final class PageStack {

  private static final int REDUCED = 1;
  private static final int MASK = 4;

  private final TiffFile file;
  private final List<Directory> directories;
  private final Remarks remarks;
  private final List<Page> pages = new ArrayList<>();
  private final Arrangement arrangement;

  /** The distance between planes that follow the only page; 0 if each has its own page. */
  private long stride;

  /** Takes the pages that an OME description names. */
  PageStack(TiffFile file, List<Directory> directories, OmeImage ome, Remarks remarks)
      throws IOException {
    this.file = file;
    this.directories = directories;
    this.remarks = remarks;
    Page first = new Page(file, directories.get(Math.min(ome.firstPage(), directories.size() - 1)));
    arrangement = ome.arrange(directories.size(), first.samples, remarks);
    for (int number : arrangement.pages) {
      add(directories.get(number));
    }
    if (first().width != ome.width() || first().height != ome.height()) {
      throw Refusals.damaged("its OME description and its pages give different sizes");
    }
    int unlisted = -ome.pagesListed();
    for (Directory tags : directories) {
      unlisted += hasFullSize(tags) && !isMarked(tags) ? 1 : 0;
    }
    if (unlisted > 0 && !ome.oneOfSeveral) {
      remarks.warn(
          "The OME description leaves out "
              + Numbers.count(unlisted, "page")
              + " of full size, and so did this run. If the description is from another image, "
              + "save the pages as a plain TIFF.");
    }
  }

  /** Takes the pages of full size. */
  PageStack(TiffFile file, List<Directory> directories, ImageJDescription imagej, Remarks remarks)
      throws IOException {
    this.file = file;
    this.directories = directories;
    this.remarks = remarks;
    List<Directory> full = fullSize();
    Page first = new Page(file, full.get(0));
    double announced =
        Math.max(
            imagej.images(),
            Math.max(
                new ShapedDescription(first).pages(),
                (double) first.tags.count(Tag.METAMORPH_PLANES)));
    Limits.check(1, 1, announced);

    if (announced <= full.size()) {
      arrangement = imagej.arrange(full.size(), remarks);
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
    arrangement = imagej.arrange((int) announced, remarks);
    pages.add(first);
  }

  /** Returns whether a picture is small enough beside another to be its thumbnail. */
  static boolean isReduced(long width, long height, long fullWidth, long fullHeight) {
    return width < fullWidth && width <= (fullWidth + 1) / 2 && height <= (fullHeight + 1) / 2;
  }

  private static boolean isMarked(Directory tags) throws IOException {
    return (tags.number(Tag.NEW_SUBFILE_TYPE, 0) & (REDUCED | MASK)) != 0
        || tags.number(Tag.SUBFILE_TYPE, 1) == 2;
  }

  private boolean hasFullSize(Directory tags) throws IOException {
    return tags.number(Tag.IMAGE_WIDTH, 0) == first().width
        && tags.number(Tag.IMAGE_LENGTH, 0) == first().height;
  }

  private List<Directory> fullSize() throws IOException {
    List<Directory> unmarked = new ArrayList<>();
    long width = 0;
    long height = 0;
    for (Directory tags : directories) {
      if (!isMarked(tags)) {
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
    if (full.size() < unmarked.size()) {
      remarks.note(
          Numbers.count(unmarked.size() - full.size(), "smaller page")
              + " of the TIFF counted as previews, and not as planes.");
    }
    return full;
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
    GdalValues gdal = new GdalValues(first);
    for (int i = 0; i < count; i++) {
      new PageDecoder(file, stride == 0 ? pages.get(i) : first, gdal.fill())
          .read(arrangement.pages[i] * stride, planes, i * first.samples);
    }
    reportUnwritten(gdal.fill());
    gdal.apply(planes, remarks);
    if (count == 1) {
      applyMask(planes);
    }
    return planes;
  }

  private void reportUnwritten(double fill) {
    long unwritten = pages.stream().mapToLong(Page::unwritten).sum();
    String text =
        "The file leaves out "
            + unwritten
            + " of its strips or tiles, whose pixels were read as "
            + Numbers.text(fill)
            + ".";
    if (unwritten > 0 && GeoTiffs.isGeoTiff(first().tags)) {
      remarks.note(text);
    } else if (unwritten > 0) {
      remarks.warn(text + " If it was not written as a sparse file, export it again.");
    }
  }

  /** Masks the pixels at which a page marked as the image's mask is 0. */
  private void applyMask(PlaneStore planes) throws IOException {
    for (Directory tags : directories) {
      if (tags.number(Tag.NEW_SUBFILE_TYPE, 0) == MASK && hasFullSize(tags)) {
        Page page = new Page(file, tags);
        PlaneStore mask = new PlaneStore(page.width, page.height, page.samples, page.type);
        new PageDecoder(file, page, 0).read(0, mask, 0);
        long masked = 0;
        for (int i = 0; i < mask.area(); i++) {
          for (int plane = 0; mask.get(0, i) == 0 && plane < planes.count(); plane++) {
            planes.set(plane, i, Double.NaN);
            masked += plane == 0 ? 1 : 0;
          }
        }
        remarks.note("The TIFF's own mask covers " + Numbers.count(masked, "pixel") + ".");
        return;
      }
    }
  }
}
