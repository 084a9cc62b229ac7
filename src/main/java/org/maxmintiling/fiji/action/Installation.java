package org.maxmintiling.fiji.action;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLConnection;
import java.util.Collections;
import java.util.Set;
import java.util.TreeSet;
import org.maxmintiling.work.TilingException;

/** Notices that more than one of our jars is installed, in which case their classes get mixed. */
final class Installation {

  /** Every release's plugin jars hold this, and no other jar does. */
  private static final String MARKER = "org/maxmintiling/fiji/dialog/help.html";

  private Installation() {}

  /** Throws an error that names the jars, and which to keep, if there are several. */
  static void requireOneJar() {
    ClassLoader loader = Installation.class.getClassLoader();
    Set<String> jars = jars(loader);
    if (jars.size() > 1) {
      boolean isFiji = loader.getResource("org/scijava/Context.class") != null;
      throw new TilingException(
          "MAX-MIN Tiling is installed more than once: "
              + String.join(" and ", jars)
              + ". Keep only the newest whose name "
              + (isFiji ? "does not end" : "ends")
              + " in -imagej.jar, and restart "
              + (isFiji ? "Fiji." : "ImageJ."));
    }
  }

  private static Set<String> jars(ClassLoader loader) {
    Set<String> jars = new TreeSet<>();
    try {
      for (URL marker : Collections.list(loader.getResources(MARKER))) {
        URLConnection link = marker.openConnection();
        if (link instanceof JarURLConnection) {
          jars.add(path(((JarURLConnection) link).getJarFileURL()));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return jars;
  }

  /** Two class loaders may reach one file, by names that differ. */
  private static String path(URL jar) throws IOException {
    try {
      return new File(jar.toURI()).getCanonicalPath();
    } catch (URISyntaxException | IllegalArgumentException notEscaped) {
      return new File(jar.getPath()).getCanonicalPath();
    }
  }
}
