package org.maxmintiling.fiji.dialog;

import ij.ImagePlus;
import ij.WindowManager;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JComboBox;

/** A choice among open images, after any words such as "none". */
final class ImageChoice {

  /** A long title must not widen the dialog. */
  private static final String WIDTH = "A title of average length";

  final JComboBox<String> box = new JComboBox<>();

  private final List<String> words;
  private final List<ImagePlus> images = new ArrayList<>();

  ImageChoice(List<ImagePlus> images, String... words) {
    this.words = Arrays.asList(words);
    box.setPrototypeDisplayValue(WIDTH);
    offer(images);
  }

  /** Returns the open images, with one of them first. */
  static List<ImagePlus> open(ImagePlus first) {
    List<ImagePlus> images = new ArrayList<>();
    images.add(first);
    for (int i = 1; i <= WindowManager.getImageCount(); i++) {
      ImagePlus image = WindowManager.getImage(WindowManager.getNthImageID(i));
      if (image != null && !images.contains(image)) {
        images.add(image);
      }
    }
    return images;
  }

  /** Returns an image, and then the other open ones of its width and height. */
  static List<ImagePlus> asLargeAs(ImagePlus image) {
    List<ImagePlus> images = open(image);
    images.removeIf(other -> !haveOneSize(image, other));
    return images;
  }

  static boolean haveOneSize(ImagePlus one, ImagePlus other) {
    return one.getWidth() == other.getWidth() && one.getHeight() == other.getHeight();
  }

  /** Replaces the images on offer, keeping the choice if it is still among them. Fires no event. */
  void offer(List<ImagePlus> offered) {
    int word = box.getSelectedIndex() < words.size() ? box.getSelectedIndex() : 0;
    int kept = chosen().map(offered::indexOf).orElse(-1);
    images.clear();
    images.addAll(offered);
    DefaultComboBoxModel<String> model = new DefaultComboBoxModel<>();
    words.forEach(model::addElement);
    for (int i = 0; i < images.size(); i++) {
      String title = images.get(i).getTitle();
      // A combo box cannot tell equal items apart.
      model.addElement(model.getIndexOf(title) < 0 ? title : title + " (" + (i + 1) + ")");
    }
    model.setSelectedItem(model.getElementAt(kept < 0 ? Math.max(0, word) : words.size() + kept));
    box.setModel(model);
  }

  /** Returns the image, unless a word is chosen. */
  Optional<ImagePlus> chosen() {
    int index = box.getSelectedIndex() - words.size();
    return index < 0 ? Optional.empty() : Optional.of(images.get(index));
  }

  /** Chooses an image, or the first item if that is not on offer. */
  void choose(ImagePlus image) {
    box.setSelectedIndex(images.contains(image) ? words.size() + images.indexOf(image) : 0);
  }
}
