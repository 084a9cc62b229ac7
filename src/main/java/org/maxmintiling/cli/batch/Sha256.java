package org.maxmintiling.cli.batch;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Locale;
import org.maxmintiling.io.read.file.InputFile;

/** A file's content as a short text, by which a later run knows that it is unchanged. */
public final class Sha256 {

  private Sha256() {}

  /** Returns the digest in hexadecimal. */
  public static String of(Path file) {
    return InputFile.read(file, checked -> digest(checked.path()));
  }

  private static String digest(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      byte[] buffer = new byte[1 << 14];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        digest.update(buffer, 0, count);
      }
      return String.format(Locale.ROOT, "%064x", new BigInteger(1, digest.digest()));
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every Java runtime has SHA-256.", e);
    }
  }
}
