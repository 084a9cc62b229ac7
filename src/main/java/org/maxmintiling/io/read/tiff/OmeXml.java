package org.maxmintiling.io.read.tiff;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.file.Refusals;
import org.maxmintiling.work.TilingException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** Finds, in the description of an OME-TIFF, the image that the file holds. */
final class OmeXml {

  private static final int BYTES_PER_CHARACTER = 12;

  private OmeXml() {}

  /** Returns the file's image, or null if the description assigns its pages to none. */
  static OmeImage image(String description, String fileName) throws IOException {
    Element root = parse(description);
    List<OmeImage> images = new ArrayList<>();
    Predicate<Element> isThisFile = identity(root, fileName);
    OmeImage largest = null;
    for (Element element : children(root, "Image")) {
      for (Element pixels : children(element, "Pixels")) {
        OmeImage image = new OmeImage(pixels, isThisFile);
        if (image.isInThisFile()) {
          images.add(image);
          largest = largest == null || image.width() > largest.width() ? image : largest;
        }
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

  private static Element parse(String description) throws IOException {
    Bytes.reserve((double) description.length() * BYTES_PER_CHARACTER);
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
      factory.setNamespaceAware(true);
      // Without a document type, a description cannot make the parser open anything else.
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      DocumentBuilder builder = factory.newDocumentBuilder();
      // The parser's own handler prints to the console.
      builder.setErrorHandler(new DefaultHandler());
      return builder
          .parse(new InputSource(new StringReader(description.trim())))
          .getDocumentElement();
    } catch (SAXException e) {
      throw Refusals.undecodable("its OME description", e);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  static List<Element> children(Element parent, String name) {
    List<Element> children = new ArrayList<>();
    for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
      if (node instanceof Element && name.equals(node.getLocalName())) {
        children.add((Element) node);
      }
    }
    return children;
  }
}
