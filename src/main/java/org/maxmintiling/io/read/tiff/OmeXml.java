package org.maxmintiling.io.read.tiff;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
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

  /** Returns the file's image, or null if the description assigns its pages to none. */
  static OmeImage image(String description, String fileName) throws IOException {
    Element root = Xml.parse(description, "its OME description");
    List<OmeImage> images = new ArrayList<>();
    Predicate<Element> isThisFile = identity(root, fileName);
    OmeImage largest = null;
    for (Element pixels : Xml.children(root, "Image", "Pixels")) {
      OmeImage image = new OmeImage(pixels, isThisFile);
      if (image.isInThisFile()) {
        images.add(image);
        largest = largest == null || image.width() > largest.width() ? image : largest;
      }
    }
    for (OmeImage image : images) {
      if (image != largest
          && !PageStack.isReduced(
              image.width(), image.height(), largest.width(), largest.height())) {
        throw new TilingException(
            "The OME-TIFF holds "
                + images.size()
                + " separate images (series). Save each as a file of its own, "
                + "for example with Bio-Formats.");
      }
    }
    return largest;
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
