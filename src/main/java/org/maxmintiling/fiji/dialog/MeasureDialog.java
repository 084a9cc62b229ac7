package org.maxmintiling.fiji.dialog;

import ij.ImagePlus;
import ij.Prefs;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.maxmintiling.fiji.request.Display;
import org.maxmintiling.fiji.request.MeasureRequest;
import org.maxmintiling.imagej.PickedTile;
import org.maxmintiling.imagej.TileRois;
import org.maxmintiling.measure.Bins;
import org.maxmintiling.measure.Layout;
import org.maxmintiling.measure.Paint;
import org.maxmintiling.measure.TileSet;
import org.maxmintiling.options.Option;
import org.maxmintiling.run.FirstFloor;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.TilingException;

/** Asks which image to measure, in whose tiles, and how to show the sums. */
public final class MeasureDialog {

  private static final String PREFIX = SettingFields.PREFIX + "measure.";
  private static final String PAINT_SUM = PREFIX + "sum";
  private static final int STATUS_LINES = 4;

  private final FormWindow<MeasureRequest> window;
  private final LatestJob jobs;
  private final Form form = new Form();
  private final List<ImagePlus> tiled;
  private final ImageChoice imageChoice;
  private final ImageChoice tilesChoice;
  private final SettingFields fields =
      new SettingFields(MeasureDialog::defaultText, this::settle, this::check);
  private final CompanionFields companions = new CompanionFields(this::image, fields::edited);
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
    Form main = form.page("Main");
    main.field("Measure", imageChoice.box, "The image or stack whose pixels are summed.");
    main.field(
        "Tiles from",
        tilesChoice.box,
        "The image whose overlay holds the tiles. It must be as large.");
    fields.addList(main, Option.PAINT, Option.PAINT.choices());
    fields.addList(main, Option.LAYOUT, Option.LAYOUT.choices());
    new QuantityFields(main, fields, companions, true, () -> image().getStackSize() > 1);
    Form pixels = form.page("Pixels");
    pixels.shownIf(
        () -> !fields.get(Option.QUANTITY).isEmpty(),
        () -> {
          fields.addList(
              pixels,
              Option.PLANES,
              Stream.of(Planes.SUM, Planes.EACH, Planes.EACH_Z, Planes.EACH_T)
                  .map(Planes::toString)
                  .collect(Collectors.toList()));
          fields.add(pixels, Option.CHANNEL);
        });
    fields.add(pixels, Option.BACKGROUND);
    TilingFields.addMasks(pixels, fields, companions, true);
    TilingFields.addNoise(form.page("Noise"), fields, companions);
    displays = new DisplayFields(form, MeasureRequest.SWITCHES, PREFIX, fields::edited);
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

  private static String defaultText(Option option) {
    return option == Option.PLANES ? Planes.SUM.toString() : option.defaultText();
  }

  private void show() {
    imageChoice.box.addActionListener(event -> fields.edited(this::suitImage));
    tilesChoice.box.addActionListener(event -> fields.edited());
    fields.edited(
        () -> {
          fields.load((option, fallback) -> fallback);
          fields.set(
              Option.PAINT, (Prefs.get(PAINT_SUM, false) ? Paint.SUM : Paint.MEAN).toString());
          suitImage();
        });
    window.onClose(jobs::cancel);
    window.show(form, image(), () -> fields.edited(this::restoreDefaults), this::accept);
  }

  private void restoreDefaults() {
    displays.restoreDefaults();
    imageChoice.box.setSelectedIndex(0);
    fields.load((option, fallback) -> fallback);
    suitImage();
    companions.clear();
  }

  /**
   * Prefers the image's own tiles with the background and noise that they were made with, then the
   * first that fit it; and a wide table if it is deep.
   */
  private void suitImage() {
    companions.recall();
    ImagePlus fitting =
        tiled.stream().filter(it -> ImageChoice.haveOneSize(image(), it)).findFirst().orElse(null);
    tilesChoice.choose(tiled.contains(image()) ? image() : fitting);
    Map<Option, String> madeWith = TileRois.madeWith(image());
    TileRois.KEPT_OPTIONS.forEach(
        it -> fields.set(it, madeWith.getOrDefault(it, it.defaultText())));
    boolean isDeep = image().getStackSize() >= FirstFloor.DEEP;
    fields.set(Option.LAYOUT, (isDeep ? Layout.WIDE : Layout.LONG).toString());
  }

  private void settle() {
    fields.enable(Option.LAYOUT, displays.chosen().contains(Display.TABLE));
    form.refresh();
  }

  /** Reading many tiles, or hashing a large stack, takes too long for the event thread. */
  private void check() {
    jobs.cancel();
    try {
      MeasureRequest request = request();
      if (!ImageChoice.haveOneSize(request.image, request.tilesFrom)) {
        throw new TilingException(
            "The two images differ in width or height. Choose two of the same size.");
      }
      window.allowOk(true);
      jobs.start(
          ticket -> {
            String text = describe(request, ticket);
            ticket.deliver(() -> status.show(text));
          },
          this::refuse);
    } catch (TilingException e) {
      refuse(e);
    }
  }

  private void refuse(Throwable failure) {
    window.allowOk(false);
    status.showError(failure);
  }

  private static String describe(MeasureRequest request, Progress watcher) {
    Observation pixels = request.source().observation();
    StackShape shape = pixels.shape();
    TileSet tiles = TileRois.readFor(shape, request.tilesFrom);
    tiles.area(shape, pixels.selection());
    long count =
        Arrays.stream(tiles.byGroup(shape)).filter(Objects::nonNull).mapToLong(Bins::size).sum();
    int planesEach = shape.planes() / tiles.grouping(shape).shape().planes();
    boolean takesAll = request.settings.window().isEmpty() && request.settings.bands().isEmpty();
    StringBuilder text =
        new StringBuilder(takesAll ? Numbers.count(shape.planes(), "plane") : "The chosen planes")
            .append(" will be measured in ")
            .append(Numbers.count(count, "tile"))
            .append(
                PickedTile.ownSelection(request.image) == null
                    ? "."
                    : ", only within the image's selection.");
    if (request.wants(Display.TABLE)
        && takesAll
        && planesEach > 1
        && request.layout == Layout.LONG) {
      text.append(
          " The table gets "
              + Numbers.count(count * planesEach, "row")
              + "; with "
              + Option.LAYOUT.with(Layout.WIDE)
              + " it gets "
              + count
              + ".");
    }
    request.warnings(watcher).forEach(warning -> text.insert(0, "Warning: " + warning + "\n"));
    return text.toString();
  }

  private ImagePlus image() {
    return imageChoice.chosen().get();
  }

  /** A field at its default counts as not given, so that a background of 0 draws the warning. */
  private MeasureRequest request() {
    Map<Option, String> options = fields.texts();
    options.keySet().removeIf(fields::isDefault);
    return new MeasureRequest(
        image(), tilesChoice.chosen().get(), options, companions.companions(), displays.chosen());
  }

  private MeasureRequest accept() {
    MeasureRequest request = request();
    Prefs.set(PAINT_SUM, request.paint == Paint.SUM);
    displays.remember();
    companions.remember();
    return request;
  }
}
