package org.maxmintiling.fiji.dialog;

import ij.ImagePlus;
import ij.WindowManager;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.JComboBox;
import javax.swing.event.PopupMenuEvent;
import javax.swing.event.PopupMenuListener;
import org.maxmintiling.fiji.request.OpenCompanions;
import org.maxmintiling.options.Option;

/** The fields that choose objects, noise and other companions among the open images. */
final class CompanionFields {

  private static final String NONE = "none";

  /**
   * The IDs of the companions that were last accepted for an image. They belong to it alone, so
   * they are not among the values that a dialog remembers for the next image.
   */
  private static final Map<ImagePlus, Map<Option, Integer>> LAST = new WeakHashMap<>();

  /** Stands for the ROI Manager among those IDs, which are all negative. */
  private static final Integer MANAGER_ID = 0;

  private final List<Option> noiseKinds =
      Option.ofImages().stream()
          .filter(it -> it.companion().get().isNoise())
          .collect(Collectors.toList());
  private final JComboBox<String> noiseKind = new JComboBox<>();
  private final ImageChoice noise;
  private final Map<Option, ImageChoice> others = new EnumMap<>(Option.class);
  private final Supplier<ImagePlus> image;
  private final Runnable onEdit;

  /** Starts with no fields. Every change is reported, whoever makes it. */
  CompanionFields(Supplier<ImagePlus> image, Runnable onEdit) {
    this.image = image;
    this.onEdit = onEdit;
    noiseKinds.forEach(kind -> noiseKind.addItem(kind.label()));
    noise = watched(Option.VARIANCE);
  }

  /** Adds the row that chooses a noise image, and says what it holds. */
  void addNoise(Form form) {
    String help = noiseKinds.stream().map(Option::help).collect(Collectors.joining("<br>"));
    noiseKind.addActionListener(event -> onEdit.run());
    form.pair(Form.withHelp(noiseKind, help), Form.withHelp(noise.box, help));
    form.countIf(() -> noise.chosen().isPresent());
  }

  /** Adds a row for each option. */
  void add(Form form, Option... options) {
    for (Option option : options) {
      ImageChoice choice = watched(option);
      others.put(option, choice);
      form.field(option.label(), choice.box, option.help());
      form.countIf(() -> choice.box.getSelectedIndex() > 0);
    }
  }

  /** The dialog is not modal, so the user may open an image and then come back to choose it. */
  private ImageChoice watched(Option option) {
    ImageChoice choice =
        option == Option.OBJECTS
            ? new ImageChoice(Collections.emptyList(), NONE, OpenCompanions.MANAGER)
            : new ImageChoice(Collections.emptyList(), NONE);
    choice.box.addActionListener(event -> onEdit.run());
    choice.box.addPopupMenuListener(
        new PopupMenuListener() {
          @Override
          public void popupMenuWillBecomeVisible(PopupMenuEvent event) {
            Optional<ImagePlus> before = choice.chosen();
            choice.offer(candidates(option));
            if (!before.equals(choice.chosen())) {
              onEdit.run();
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
  private List<ImagePlus> candidates(Option option) {
    List<ImagePlus> images =
        option == Option.REFERENCE
            ? ImageChoice.open(image.get())
            : ImageChoice.asLargeAs(image.get());
    Collections.rotate(images, -1);
    return images;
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
    Option kind =
        noiseKinds.stream().filter(ids::containsKey).findFirst().orElse(noiseKinds.get(0));
    noiseKind.setSelectedIndex(noiseKinds.indexOf(kind));
    choices()
        .forEach(
            (option, choice) -> {
              choice.offer(candidates(option));
              choice.choose(
                  ids.containsKey(option) ? WindowManager.getImage(ids.get(option)) : null);
            });
    if (MANAGER_ID.equals(ids.get(Option.OBJECTS))
        && others.containsKey(Option.OBJECTS)
        && OpenCompanions.managerHasObjects()) {
      others.get(Option.OBJECTS).box.setSelectedItem(OpenCompanions.MANAGER);
    }
  }

  /** Keeps the choices for the next dialog on this image, with those that it had no field for. */
  void remember() {
    Map<Option, Integer> ids = new EnumMap<>(Option.class);
    ids.putAll(last());
    ids.keySet().removeAll(noiseKinds);
    ids.keySet().removeAll(others.keySet());
    images().forEach((option, chosen) -> ids.put(option, chosen.getID()));
    if (objectsInManager()) {
      ids.put(Option.OBJECTS, MANAGER_ID);
    }
    LAST.put(image.get(), ids);
  }

  /** Returns what the fields that show have chosen. */
  OpenCompanions companions() {
    return new OpenCompanions(images(), objectsInManager());
  }

  private boolean objectsInManager() {
    ImageChoice objects = others.get(Option.OBJECTS);
    return objects != null && OpenCompanions.MANAGER.equals(objects.box.getSelectedItem());
  }

  private Map<Option, ImagePlus> images() {
    Map<Option, ImagePlus> images = new EnumMap<>(Option.class);
    choices().forEach((option, choice) -> choice.chosen().ifPresent(it -> images.put(option, it)));
    images.keySet().removeIf(option -> !choices().get(option).box.isVisible());
    return images;
  }

  private Map<Option, ImageChoice> choices() {
    Map<Option, ImageChoice> choices = new EnumMap<>(others);
    choices.put(noiseKinds.get(noiseKind.getSelectedIndex()), noise);
    return choices;
  }
}
