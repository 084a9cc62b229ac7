package org.maxmintiling.fiji.action;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.macro.Interpreter;
import java.io.File;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.maxmintiling.fiji.request.Display;
import org.maxmintiling.fiji.request.MeasureRequest;
import org.maxmintiling.fiji.request.OpenCompanions;
import org.maxmintiling.imagej.TileRois;
import org.maxmintiling.options.Option;
import org.maxmintiling.work.TilingException;

/** The values that a macro or script gave for some of a command's keys. */
public final class Arguments {

  private final Map<String, String> texts = new LinkedHashMap<>();
  private final Map<String, ImagePlus> images = new LinkedHashMap<>();

  /** Sets a key, unless the value is null. Anything but an image counts as its text. */
  public void put(String key, Object value) {
    if (value instanceof ImagePlus) {
      images.put(key, (ImagePlus) value);
    } else if (value != null) {
      texts.put(key, value.toString());
    }
  }

  /** Takes the values in a macro's options, and refuses a key that the command lacks. */
  void read(String macroOptions, List<String> keys) {
    Map<String, String> given = MacroOptions.split(macroOptions);
    for (String key : given.keySet()) {
      if (!keys.contains(key)) {
        throw new TilingException(
            "There is no option \""
                + key
                + (keys.isEmpty()
                    ? "\". This command takes none."
                    : "\". The options are " + String.join(", ", keys) + "."));
      }
    }
    given.forEach((key, value) -> texts.put(key, resolve(value)));
  }

  /** Reads {@code &name} as the macro's variable of that name, as ImageJ's own commands do. */
  private static String resolve(String value) {
    Interpreter macro = Interpreter.getInstance();
    String variable =
        macro != null && value.startsWith("&")
            ? macro.getVariableAsString(value.substring(1))
            : null;
    return variable == null ? value : variable;
  }

  boolean isEmpty() {
    return texts.isEmpty() && images.isEmpty();
  }

  boolean has(String key) {
    return texts.containsKey(key) || images.containsKey(key);
  }

  Optional<String> text(String key) {
    return Optional.ofNullable(texts.get(key));
  }

  /** Returns the text that was given for any of some options, images apart. */
  Map<Option, String> settings(Collection<Option> options) {
    Map<Option, String> given = new EnumMap<>(Option.class);
    for (Option option : options) {
      if (!option.companion().isPresent()) {
        text(option.key()).ifPresent(text -> given.put(option, text));
      }
    }
    return given;
  }

  /** Returns which of some switches are on. */
  Set<Display> displays(Collection<Display> switches) {
    Set<Display> on = EnumSet.copyOf(switches);
    on.removeIf(display -> !flag(display.key(), display.byDefault));
    return on;
  }

  /** Returns the image whose overlay holds the tiles: the one that was named, or else this one. */
  ImagePlus tilesFrom(ImagePlus measured) {
    ImagePlus tiled = image(MeasureRequest.TILES_FROM).orElse(measured);
    if (!TileRois.hasTiles(tiled)) {
      throw new TilingException(
          tiled.getTitle()
              + " has no tiles. Run MAX-MIN Tiling... on it with the overlay on, or name the tiled"
              + " image with tilesfrom=[title].");
    }
    return tiled;
  }

  /** Returns the companion images that were given, and whether objects are in the ROI Manager. */
  OpenCompanions companions() {
    boolean inManager =
        text(Option.OBJECTS.key())
            .filter(name -> name.matches("(?i)(roi ?)?manager"))
            .filter(name -> WindowManager.getImage(name) == null)
            .isPresent();
    Map<Option, ImagePlus> given = new EnumMap<>(Option.class);
    for (Option option : Option.values()) {
      if (option.companion().isPresent() && (option != Option.OBJECTS || !inManager)) {
        image(option.key()).ifPresent(image -> given.put(option, image));
      }
    }
    return new OpenCompanions(given, inManager);
  }

  /** Returns a switch. It also reads 1 and 0, which is how a macro prints true and false. */
  private boolean flag(String key, boolean fallback) {
    String text = texts.getOrDefault(key, Boolean.toString(fallback));
    if (!text.matches("(?i)true|false|[01](\\.0)?")) {
      throw new TilingException(key + "=" + text + " cannot be used: it must be true or false.");
    }
    return text.matches("(?i)true|1.*");
  }

  /** Returns the image that was given itself, or by its title, its ID or the path of its file. */
  Optional<ImagePlus> image(String key) {
    return images.containsKey(key)
        ? Optional.of(images.get(key))
        : text(key).map(name -> find(key, name));
  }

  private static ImagePlus find(String key, String name) {
    ImagePlus image = WindowManager.getImage(name);
    if (image == null && name.matches("-\\d{1,7}(\\.0)?")) {
      image = WindowManager.getImage((int) Double.parseDouble(name));
    }
    if (image == null && new File(name).isFile()) {
      image = IJ.openImage(new File(name).getAbsolutePath());
    }
    if (image == null) {
      throw new TilingException(
          key
              + "=["
              + name
              + "] cannot be used: it must be the title or ID of an open image, or an image file"
              + (key.equals(Option.OBJECTS.key())
                  ? ", or [" + OpenCompanions.MANAGER + "]."
                  : "."));
    }
    return image;
  }
}
