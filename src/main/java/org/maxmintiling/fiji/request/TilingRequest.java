package org.maxmintiling.fiji.request;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.measure.Calibration;
import ij.process.FloatPolygon;
import ij.process.ImageProcessor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.maxmintiling.imagej.ImageSources;
import org.maxmintiling.imagej.ImageTiling;
import org.maxmintiling.imagej.PickedTile;
import org.maxmintiling.imagej.PixelDigest;
import org.maxmintiling.imagej.RoiObjects;
import org.maxmintiling.options.Option;
import org.maxmintiling.run.Source;
import org.maxmintiling.tiling.Channels;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.tiling.Weighting;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.Progress;

/** What a macro or the dialog asks to have tiled, and how. It reads the images as they are now. */
public final class TilingRequest extends Request {

  public final Product product;
  public final Settings settings;

  private final Set<Option> given = EnumSet.noneOf(Option.class);

  /** Creates a request whose settings were read from the given options. */
  public TilingRequest(
      ImagePlus image,
      Product product,
      Settings settings,
      Set<Option> given,
      OpenCompanions companions,
      Set<Display> displays) {
    super(image, companions, displays);
    this.product = product;
    this.settings = settings;
    this.given.addAll(given);
  }

  @Override
  public ImagePlus tiled() {
    return image;
  }

  @Override
  public boolean makesTiles() {
    return true;
  }

  @Override
  public Map<String, String> macroOptions() {
    Map<String, String> options = new LinkedHashMap<>();
    settings
        .quantity()
        .ifPresent(quantity -> options.put(Option.QUANTITY.key(), quantity.toString()));
    options.putAll(Request.described(settings, given::contains));
    return withShared(options, product.switches());
  }

  /** Returns the macro options that say how a run made its tiles, with the image's title. */
  public Map<String, String> settingsMade(Settings used) {
    Map<String, String> options = new LinkedHashMap<>();
    options.put("image", image.getTitle());
    options.putAll(Request.described(used, option -> option.hasEffectOn(used)));
    options.putAll(companions.macroOptions());
    return options;
  }

  /** Tiles the image, with the request's settings or, for a preview, with others. */
  public ImageTiling tile(Settings how, Progress progress) {
    return product == Product.MAP
        ? ImageTiling.ofMap(image, source(), how, progress)
        : ImageTiling.of(image, source(), how, progress);
  }

  /** Returns what a run takes. */
  public Source source() {
    List<Roi> objects = objects();
    Roi area = PickedTile.ownSelection(image);
    // The outline that was last added or clicked stays selected, but stands for no wish.
    boolean areaIsObject = area != null && objects.size() > 1 && isAmong(area, objects);
    Observation pixels = companions.observe(image, areaIsObject ? null : area);
    if (companions.objectsInManager) {
      pixels =
          pixels.with(Companion.OBJECTS, RoiObjects.of(objects, pixels.shape(), settings.planes()));
    }
    Source source = ImageSources.shown(image, pixels);
    if (areaIsObject) {
      source.remarks().note("The selection is one of the objects, and all of them were tiled.");
    }
    if (hasThreshold() && !settings.hasThreshold() && settings.weighting() == Weighting.VALUES) {
      String ignored = "The threshold has no effect with " + Option.WEIGHTS.with(Weighting.VALUES);
      if (area == null) {
        source
            .remarks()
            .warn(
                ignored
                    + ". To use it as a mask, run Edit > Selection > Create Selection first, or give "
                    + Option.THRESHOLD.mention()
                    + ".");
      } else {
        source.remarks().note(ignored + "; the selection is the mask.");
      }
    }
    return source;
  }

  /**
   * Returns text that is equal at two times only if a run with some settings would give the same
   * result. It goes by the pixels themselves, since ImageJ does not announce every change.
   */
  public String fingerprint(Settings how, Progress watcher) {
    StringJoiner parts = new StringJoiner("\n");
    parts.add(image.getTitle()).add(Arrays.toString(image.getDimensions()));
    Calibration scale = image.getCalibration();
    parts.add(scale.frameInterval + scale.getTimeUnit() + scale.getZUnit() + " " + image.getC());
    parts.add(scale + " " + scale.getX(0) + " " + scale.getY(0, image.getHeight()));
    ImageProcessor shown = image.getProcessor();
    parts.add(hasThreshold() ? shown.getMinThreshold() + " " + shown.getMaxThreshold() : "");
    int[] planes = planesRead(how);
    parts.add(Arrays.toString(planes) + PixelDigest.of(image, Arrays.stream(planes), watcher));
    companions.images.forEach(
        (option, other) -> {
          IntStream all = IntStream.rangeClosed(1, other.getStackSize());
          parts.add(option + " " + other.getID() + " " + PixelDigest.of(other, all, watcher));
        });
    List<Roi> rois = new ArrayList<>(objects());
    rois.add(PickedTile.ownSelection(image));
    rois.forEach(roi -> parts.add(roi == null ? "" : outline(roi) + " " + place(roi)));
    return parts.toString();
  }

  /** Returns the stack indices that a run reads, or for some settings more. */
  private int[] planesRead(Settings how) {
    StackShape shape = ImageSources.shape(image);
    if (product == Product.MAP || !how.bands().isEmpty() || !how.window().isEmpty()) {
      return IntStream.rangeClosed(1, shape.planes()).toArray();
    }
    int shown = image.getCurrentSlice();
    boolean onePosition = how.planes() == Planes.CURRENT;
    boolean shownChannel = how.channels() == Channels.ONE && !how.channel().isPresent();
    return IntStream.rangeClosed(1, shape.planes())
        .filter(index -> !onePosition || shape.position(index) == shape.position(shown))
        .filter(index -> !shownChannel || shape.channel(index) == shape.channel(shown))
        .toArray();
  }

  private List<Roi> objects() {
    return companions.objectsInManager ? OpenCompanions.managerObjects() : Collections.emptyList();
  }

  private boolean hasThreshold() {
    ImageProcessor shown = image.getProcessor();
    return shown != null && shown.isThreshold();
  }

  private static boolean isAmong(Roi roi, List<Roi> others) {
    return others.stream()
        .anyMatch(
            other ->
                other.getBounds().equals(roi.getBounds()) && outline(other).equals(outline(roi)));
  }

  private static String outline(Roi roi) {
    FloatPolygon corners = roi.getFloatPolygon();
    return roi.getBounds()
        + " "
        + Arrays.hashCode(Arrays.copyOf(corners.xpoints, corners.npoints))
        + " "
        + Arrays.hashCode(Arrays.copyOf(corners.ypoints, corners.npoints));
  }

  private static String place(Roi roi) {
    return roi.getZPosition() + " " + roi.getTPosition();
  }
}
