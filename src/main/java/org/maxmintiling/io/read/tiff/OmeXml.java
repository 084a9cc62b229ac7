package org.maxmintiling.io.read.tiff;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.maxmintiling.io.read.file.UnitName;
import org.maxmintiling.io.read.table.CellText;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.work.TilingException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Finds, in the description of an OME-TIFF, the image that the file holds. */
final class OmeXml {

  private OmeXml() {}

  static boolean isOme(String description) {
    return description.trim().startsWith("<")
        && (description.contains("<OME") || description.contains(":OME "));
  }

  /** Returns the chosen series or the only one, or null if the description gives the file none. */
  static OmeImage image(String description, String fileName, UnitName choice, Remarks remarks)
      throws IOException {
    Element root = Xml.parse(description, "its OME description");
    Predicate<Element> isThisFile = identity(root, fileName);
    List<OmeImage> images = new ArrayList<>();
    List<String> labels = new ArrayList<>();
    OmeImage chosen = null;
    int number = 0;
    int matches = 0;
    for (Element pixels : Xml.children(root, "Image", "Pixels")) {
      OmeImage image = new OmeImage(pixels, isThisFile);
      if (image.isInThisFile()) {
        images.add(image);
        labels.add(
            "[" + number + "]" + (image.name().isEmpty() ? "" : " " + CellText.show(image.name())));
        if (choice.isChosen() && choice.matches(number, image.name(), 1)) {
          matches++;
          chosen = image;
          remarks.note("The OME series " + labels.get(labels.size() - 1) + " was read.");
        }
      }
      number++;
    }
    if (images.isEmpty()) {
      return null;
    }
    if (matches == 1) {
      chosen.oneOfSeveral = images.size() > 1;
      return chosen;
    }
    if (choice.isChosen()) {
      throw refusal(
          (matches == 0 ? "has no series " : "has several series named ") + choice, labels);
    }
    OmeImage largest = Collections.max(images, Comparator.comparingLong(OmeImage::width));
    for (OmeImage image : images) {
      if (image != largest
          && !PageStack.isReduced(
              image.width(), image.height(), largest.width(), largest.height())) {
        throw refusal("holds " + images.size() + " separate images (series)", labels);
      }
    }
    return largest;
  }

  private static TilingException refusal(String cause, List<String> labels) {
    return new TilingException(
        "The OME-TIFF "
            + cause
            + ". Choose one as FILE[NAME] or FILE[NUMBER], from "
            + UnitName.list(labels)
            + ".");
  }

  /** Returns the test of whether a UUID element names this file, which may have been renamed. */
  private static Predicate<Element> identity(Element root, String fileName) {
    String own = root.getAttribute("UUID");
    Set<String> names = new HashSet<>();
    NodeList uuids = root.getElementsByTagNameNS("*", "UUID");
    for (int i = 0; uuids.item(i) != null; i++) {
      Element uuid = (Element) uuids.item(i);
      names.add(uuid.getAttribute("FileName") + uuid.getTextContent().trim());
    }
    return uuid ->
        names.size() == 1
            || (own.isEmpty()
                ? uuid.getAttribute("FileName").equals(fileName)
                : uuid.getTextContent().trim().equals(own));
  }
}
