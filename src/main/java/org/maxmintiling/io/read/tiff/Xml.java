package org.maxmintiling.io.read.tiff;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.maxmintiling.io.read.file.Bytes;
import org.maxmintiling.io.read.file.Refusals;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** The XML that OME and GDAL keep in tags. */
final class Xml {

  private static final int BYTES_PER_CHARACTER = 12;

  private Xml() {}

  /** Returns the root of a document, or refuses it as the named part of the file. */
  static Element parse(String text, String part) throws IOException {
    Bytes.reserve((double) text.length() * BYTES_PER_CHARACTER);
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newInstance();
      factory.setNamespaceAware(true);
      // Without a document type, a description cannot make the parser open anything else.
      factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
      DocumentBuilder builder = factory.newDocumentBuilder();
      // The parser's own handler prints to the console.
      builder.setErrorHandler(new DefaultHandler());
      return builder.parse(new InputSource(new StringReader(text.trim()))).getDocumentElement();
    } catch (SAXException e) {
      throw Refusals.undecodable(part, e);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Returns the elements reached by going down through children with these names. */
  static List<Element> children(Element parent, String... names) {
    List<Element> level = new ArrayList<>();
    level.add(parent);
    for (String name : names) {
      List<Element> below = new ArrayList<>();
      for (Element element : level) {
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
          if (node instanceof Element && name.equals(node.getLocalName())) {
            below.add((Element) node);
          }
        }
      }
      level = below;
    }
    return level;
  }
}
