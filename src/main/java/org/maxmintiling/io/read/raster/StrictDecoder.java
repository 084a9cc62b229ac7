package org.maxmintiling.io.read.raster;

import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.Callable;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.maxmintiling.io.read.file.Refusals;

/** An ImageIO reader that fails where ImageIO would only warn and fill the rest with grey. */
public final class StrictDecoder implements Closeable {

  private final ImageReader reader;
  private final ImageInputStream input;
  private String warning;

  /** Starts to decode a stream of the format that ImageIO knows by this name. */
  public StrictDecoder(String format, InputStream stream) {
    reader = ImageIO.getImageReadersByFormatName(format).next();
    input = new MemoryCacheImageInputStream(stream);
    reader.setInput(input, true, true);
    reader.addIIOReadWarningListener((source, text) -> warning = text);
  }

  /** Returns the width that the header announces. */
  public int width() {
    return call(() -> reader.getWidth(0));
  }

  /** Returns the height that the header announces. */
  public int height() {
    return call(() -> reader.getHeight(0));
  }

  /** Returns the samples of a JPEG without any conversion of colours. */
  public Raster unconverted() {
    return call(() -> reader.readRaster(0, null));
  }

  BufferedImage image() {
    return call(() -> reader.read(0));
  }

  private <T> T call(Callable<T> step) {
    T result;
    try {
      result = step.call();
    } catch (Exception e) {
      for (Throwable cause = e; cause != null; cause = cause.getCause()) {
        if (cause instanceof EOFException) {
          throw Refusals.truncated();
        }
        if (cause instanceof OutOfMemoryError) {
          throw (OutOfMemoryError) cause;
        }
      }
      throw Refusals.undecodable("its pixels", e);
    }
    if (warning != null) {
      throw Refusals.damaged("the decoder reports \"" + warning + "\"");
    }
    return result;
  }

  @Override
  public void close() throws IOException {
    reader.dispose();
    input.close();
  }
}
