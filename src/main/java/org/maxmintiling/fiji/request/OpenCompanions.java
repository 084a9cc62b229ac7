package org.maxmintiling.fiji.request;

import ij.ImagePlus;
import ij.gui.Roi;
import ij.plugin.frame.RoiManager;
import java.awt.GraphicsEnvironment;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.maxmintiling.imagej.ImageSources;
import org.maxmintiling.imagej.TileRois;
import org.maxmintiling.options.Option;
import org.maxmintiling.weights.Companion;
import org.maxmintiling.weights.Observation;
import org.maxmintiling.work.TilingException;

/** The open images that serve as objects, noise, background or exposure. */
public final class OpenCompanions {

  /** The value of the option for objects that takes them from the ROI Manager. */
  public static final String MANAGER = "ROI Manager";

  /** By the option that names each. */
  final Map<Option, ImagePlus> images = new EnumMap<>(Option.class);

  final boolean objectsInManager;

  /** Collects the companions. With objects in the ROI Manager, the images include none. */
  public OpenCompanions(Map<Option, ImagePlus> images, boolean objectsInManager) {
    this.images.putAll(images);
    this.objectsInManager = objectsInManager;
  }

  /** Returns which companions there are. */
  public Set<Companion> roles() {
    Set<Companion> roles = EnumSet.noneOf(Companion.class);
    images.keySet().forEach(option -> roles.add(option.companion().get()));
    if (objectsInManager) {
      roles.add(Companion.OBJECTS);
    }
    return roles;
  }

  /** Returns the title of each, by its macro key. */
  public Map<String, String> macroOptions() {
    Map<String, String> options = new LinkedHashMap<>();
    if (objectsInManager) {
      options.put(Option.OBJECTS.key(), MANAGER);
    }
    images.forEach((option, image) -> options.put(option.key(), image.getTitle()));
    return options;
  }

  /** Returns an image within a ROI, which may be null, with the companions that are images. */
  Observation observe(ImagePlus image, Roi roi) {
    Observation pixels = ImageSources.observe(image, roi);
    for (Map.Entry<Option, ImagePlus> given : images.entrySet()) {
      pixels = pixels.with(given.getKey().companion().get(), ImageSources.planes(given.getValue()));
    }
    return pixels;
  }

  /** Returns whether the ROI Manager is open and holds any objects. */
  public static boolean managerHasObjects() {
    return RoiManager.getInstance2() != null && !managerObjects().isEmpty();
  }

  /** Returns the objects in the ROI Manager: all its ROIs but the tiles of an earlier run. */
  static List<Roi> managerObjects() {
    // In batch mode, this is the macro's own invisible manager.
    RoiManager manager = GraphicsEnvironment.isHeadless() ? null : RoiManager.getInstance2();
    if (manager == null) {
      throw new TilingException(
          "The ROI Manager is not open. Add each object's outline to it, or give a label image as "
              + Option.OBJECTS.mention()
              + ".");
    }
    List<Roi> objects = new ArrayList<>(Arrays.asList(manager.getRoisAsArray()));
    objects.removeIf(TileRois::isTile);
    return objects;
  }
}
