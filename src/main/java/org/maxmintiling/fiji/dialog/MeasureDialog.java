package org.maxmintiling.fiji.dialog;

import ij.ImagePlus;
import ij.Prefs;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.swing.JComboBox;
import org.maxmintiling.fiji.request.Display;
import org.maxmintiling.fiji.request.MeasureRequest;
import org.maxmintiling.imagej.PickedTile;
import org.maxmintiling.imagej.PixelDigest;
import org.maxmintiling.imagej.TileRois;
import org.maxmintiling.measure.Bins;
import org.maxmintiling.measure.Layout;
import org.maxmintiling.measure.Paint;
import org.maxmintiling.measure.TileSet;
import org.maxmintiling.options.Option;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.Mention;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.TilingException;

/** Asks which image to measure, in whose tiles, and how to show the sums. */
public final class MeasureDialog {

  private static final String PREFIX = TilingFields.PREFIX + "measure.";
  private static final String PAINT_SUM = PREFIX + "sum";
  private static final int STATUS_LINES = 4;

  private final FormWindow<MeasureRequest> window;
  private final LatestJob jobs;
  private final Form form = new Form();
  private final List<ImagePlus> tiled;
  private final ImageChoice imageChoice;
  private final ImageChoice tilesChoice;
  private final JComboBox<Paint> paint = new JComboBox<>(Paint.values());
  private final JComboBox<Layout> layout = new JComboBox<>(Layout.values());
  private final CompanionFields companions;
  private final DisplayFields displays;
  private final StatusText status;

  private MeasureDialog(
      FormWindow<MeasureRequest> window,
      LatestJob jobs,
      List<ImagePlus> images,
      List<ImagePlus> tiled) {
    this.window = window;
    this.jobs = jobs;
    this.tiled = tiled;
    imageChoice = new ImageChoice(images);
    tilesChoice = new ImageChoice(tiled);
    form.wide(Form.text("Sums every plane of an image in each tile, and makes a binned copy.", 1));
    form.heading("Images");
    form.field("Measure", imageChoice.box, "The image or stack whose pixels are summed.");
    form.field(
        "Tiles from",
        tilesChoice.box,
        "The image whose overlay holds the tiles. It must be as large.");
    companions = new CompanionFields(form, this::image, false, this::check);
    form.heading("Output");
    form.halfField(Option.PAINT.label(), paint, Option.PAINT.help());
    form.halfField(Option.LAYOUT.label(), layout, Option.LAYOUT.help());
    displays = new DisplayFields(form, MeasureRequest.SWITCHES, PREFIX, this::check);
    status = new StatusText(form, STATUS_LINES);
  }

  /** Shows the dialog and waits for it. */
  public static MeasureRequest ask(ImagePlus current) {
    List<ImagePlus> images = ImageChoice.open(current);
    List<ImagePlus> tiled = images.stream().filter(TileRois::hasTiles).collect(Collectors.toList());
    if (tiled.isEmpty()) {
      throw new TilingException(
          "No open image has tiles. Run MAX-MIN Tiling... first, with the overlay on.");
    }
    try (LatestJob jobs = new LatestJob()) {
      return FormWindow.ask(
          "Measure MAX-MIN Tiles", window -> new MeasureDialog(window, jobs, images, tiled).show());
    }
  }

  private void show() {
    paint.setSelectedItem(Prefs.get(PAINT_SUM, false) ? Paint.SUM : Paint.MEAN);
    imageChoice.box.addActionListener(event -> suitImage());
    tilesChoice.box.addActionListener(event -> check());
    layout.addActionListener(event -> check());
    suitImage();
    window.onClose(jobs::cancel);
    window.show(form, image(), this::restoreDefaults, this::accept);
  }

  private void restoreDefaults() {
    paint.setSelectedItem(Paint.MEAN);
    displays.restoreDefaults();
    imageChoice.box.setSelectedIndex(0);
    companions.clear();
    check();
  }

  /** Prefers the image's own tiles, then the first that fit it, and a wide table if it is deep. */
  private void suitImage() {
    companions.recall();
    ImagePlus fitting =
        tiled.stream().filter(it -> ImageChoice.haveOneSize(image(), it)).findFirst().orElse(null);
    tilesChoice.choose(tiled.contains(image()) ? image() : fitting);
    layout.setSelectedItem(image().getStackSize() >= TilingFields.DEEP ? Layout.WIDE : Layout.LONG);
  }

  /** Reading many tiles, or hashing a large stack, takes too long for the event thread. */
  private void check() {
    MeasureRequest request = request();
    layout.setEnabled(request.wants(Display.TABLE));
    if (!ImageChoice.haveOneSize(request.image, request.tilesFrom)) {
      jobs.cancel();
      refuse(
          new TilingException(
              "The two images differ in width or height. Choose two of the same size."));
      return;
    }
    window.allowOk(true);
    jobs.start(
        ticket -> {
          String text = describe(request, ticket);
          ticket.deliver(() -> status.show(text));
        },
        this::refuse);
  }

  private void refuse(Throwable failure) {
    window.allowOk(false);
    status.showError(failure);
  }

  private static String describe(MeasureRequest request, Progress watcher) {
    Observation pixels = request.observation();
    StackShape shape = pixels.shape();
    TileSet tiles = TileRois.readFor(shape, request.tilesFrom);
    tiles.area(shape, pixels.selection());
    long count =
        Arrays.stream(tiles.byGroup(shape)).filter(Objects::nonNull).mapToLong(Bins::size).sum();
    int planesEach = shape.planes() / tiles.grouping(shape).size();
    StringBuilder text =
        new StringBuilder(Numbers.count(shape.planes(), "plane"))
            .append(" will be measured in ")
            .append(Numbers.count(count, "tile"))
            .append(
                PickedTile.ownSelection(request.image) == null
                    ? "."
                    : ", only within the image's selection.");
    if (request.wants(Display.TABLE) && planesEach > 1) {
      String wide = "a row for each tile and a column for each plane";
      text.append(
          request.layout == Layout.WIDE
              ? " The table gets " + wide + "."
              : " The table gets "
                  + Numbers.count(count * planesEach, "row")
                  + "; "
                  + Mention.of(Option.LAYOUT.key(), Layout.WIDE)
                  + " gives "
                  + wide
                  + ".");
    }
    PixelDigest.warning(request.tilesFrom, watcher)
        .ifPresent(warning -> text.insert(0, "Warning: " + warning + "\n"));
    return text.toString();
  }

  private ImagePlus image() {
    return imageChoice.chosen().get();
  }

  private MeasureRequest request() {
    return new MeasureRequest(
        image(),
        tilesChoice.chosen().get(),
        companions.companions(),
        paint.getItemAt(paint.getSelectedIndex()),
        layout.getItemAt(layout.getSelectedIndex()),
        displays.chosen());
  }

  private MeasureRequest accept() {
    MeasureRequest request = request();
    Prefs.set(PAINT_SUM, request.paint == Paint.SUM);
    displays.remember();
    companions.remember();
    return request;
  }
}
