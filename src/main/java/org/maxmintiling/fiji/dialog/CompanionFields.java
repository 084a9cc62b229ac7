package org.maxmintiling.fiji.dialog;

import ij.ImagePlus;
import ij.WindowManager;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.event.PopupMenuEvent;
import javax.swing.event.PopupMenuListener;
import org.maxmintiling.fiji.request.OpenCompanions;
import org.maxmintiling.options.Option;

/**
 * The fields that choose objects, noise, background and exposure among the open images of the right
 * size. All but the objects are folded away until they are wanted, and count only while they show.
 */
final class CompanionFields {

  private static final String NONE = "none";

  /**
   * The IDs of the companions that were last accepted for an image. They belong to it alone, so
   * they are not among the values that a dialog remembers for the next image.
   */
  private static final Map<ImagePlus, Map<Option, Integer>> LAST = new WeakHashMap<>();

  /** Stands for the ROI Manager among those IDs, which are all negative. */
  private static final Integer MANAGER_ID = 0;

  private final JCheckBox unfold = new JCheckBox("Use a noise, background or exposure image");
  private final List<Option> noiseKinds = new ArrayList<>();
  private final JComboBox<String> noiseKind = new JComboBox<>();
  private final ImageChoice noise = new ImageChoice(Collections.emptyList(), NONE);
  private final Map<Option, ImageChoice> others = new EnumMap<>(Option.class);
  private final Supplier<ImagePlus> image;
  private final Runnable onChange;
  private boolean loading;

  /** Adds the fields for an image to a form. */
  CompanionFields(Form form, Supplier<ImagePlus> image, boolean withObjects, Runnable onChange) {
    this.image = image;
    this.onChange = onChange;
    if (withObjects) {
      addField(form, Option.OBJECTS, NONE, OpenCompanions.MANAGER);
    }
    form.folded(
        Form.withHelp(unfold, "Open images of the same size that say more about each pixel."),
        () -> addFolded(form));
    unfold.addActionListener(event -> changed());
  }

  private void addFolded(Form form) {
    List<Option> rest = new ArrayList<>();
    for (Option option : Option.ofImages()) {
      (option.companion().get().isNoise() ? noiseKinds : rest).add(option);
    }
    noiseKinds.forEach(kind -> noiseKind.addItem(kind.label()));
    String help = noiseKinds.stream().map(Option::help).collect(Collectors.joining("<br>"));
    noiseKind.addActionListener(event -> changed());
    form.pair(Form.withHelp(noiseKind, help), Form.withHelp(watched(noise).box, help));
    rest.remove(Option.OBJECTS);
    rest.forEach(option -> addField(form, option, NONE));
  }

  private void addField(Form form, Option option, String... words) {
    ImageChoice choice = watched(new ImageChoice(Collections.emptyList(), words));
    others.put(option, choice);
    form.field(option.label(), choice.box, option.help());
  }

  /** The dialog is not modal, so the user may open an image and then come back to choose it. */
  private ImageChoice watched(ImageChoice choice) {
    choice.box.addActionListener(event -> changed());
    choice.box.addPopupMenuListener(
        new PopupMenuListener() {
          @Override
          public void popupMenuWillBecomeVisible(PopupMenuEvent event) {
            Optional<ImagePlus> before = choice.chosen();
            choice.offer(candidates());
            if (!before.equals(choice.chosen())) {
              changed();
            }
          }

          @Override
          public void popupMenuWillBecomeInvisible(PopupMenuEvent event) {}

          @Override
          public void popupMenuCanceled(PopupMenuEvent event) {}
        });
    return choice;
  }

  /** The image itself comes last: counts can be their own variance, but seldom anything else. */
  private List<ImagePlus> candidates() {
    List<ImagePlus> images = ImageChoice.asLargeAs(image.get());
    Collections.rotate(images, -1);
    return images;
  }

  private void changed() {
    if (!loading) {
      onChange.run();
    }
  }

  /** Chooses what was last accepted for the image, as far as it is still open. */
  void recall() {
    load(last());
  }

  private Map<Option, Integer> last() {
    return LAST.getOrDefault(image.get(), Collections.emptyMap());
  }

  void clear() {
    load(Collections.emptyMap());
  }

  private void load(Map<Option, Integer> ids) {
    loading = true;
    Option kind =
        noiseKinds.stream().filter(ids::containsKey).findFirst().orElse(noiseKinds.get(0));
    noiseKind.setSelectedIndex(noiseKinds.indexOf(kind));
    choices()
        .forEach(
            (option, choice) -> {
              choice.offer(candidates());
              choice.choose(
                  ids.containsKey(option) ? WindowManager.getImage(ids.get(option)) : null);
            });
    if (MANAGER_ID.equals(ids.get(Option.OBJECTS))
        && others.containsKey(Option.OBJECTS)
        && OpenCompanions.managerHasObjects()) {
      others.get(Option.OBJECTS).box.setSelectedItem(OpenCompanions.MANAGER);
    }
    unfold.setSelected(images(true).keySet().stream().anyMatch(key -> key != Option.OBJECTS));
    loading = false;
  }

  /** Keeps the choices for the next dialog on this image. */
  void remember() {
    Map<Option, Integer> ids = new EnumMap<>(Option.class);
    images(unfold.isSelected()).forEach((option, chosen) -> ids.put(option, chosen.getID()));
    if (objectsInManager()) {
      ids.put(Option.OBJECTS, MANAGER_ID);
    } else if (!others.containsKey(Option.OBJECTS)) {
      // Measuring has no such field, and leaves the objects for the next tiling.
      ids.compute(Option.OBJECTS, (option, none) -> last().get(option));
    }
    LAST.put(image.get(), ids);
  }

  OpenCompanions companions() {
    return new OpenCompanions(images(unfold.isSelected()), objectsInManager());
  }

  private boolean objectsInManager() {
    ImageChoice objects = others.get(Option.OBJECTS);
    return objects != null && OpenCompanions.MANAGER.equals(objects.box.getSelectedItem());
  }

  private Map<Option, ImagePlus> images(boolean withFolded) {
    Map<Option, ImagePlus> images = new EnumMap<>(Option.class);
    choices().forEach((option, choice) -> choice.chosen().ifPresent(it -> images.put(option, it)));
    images.keySet().removeIf(option -> !withFolded && option != Option.OBJECTS);
    return images;
  }

  private Map<Option, ImageChoice> choices() {
    Map<Option, ImageChoice> choices = new EnumMap<>(others);
    choices.put(noiseKinds.get(noiseKind.getSelectedIndex()), noise);
    return choices;
  }
}
