package org.maxmintiling.cli.batch;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.read.file.InputFile;
import org.maxmintiling.io.read.parquet.ParquetFolder;

/** A file's content as a short text, by which a later run knows that it is unchanged. */
public final class Sha256 {

  private Sha256() {}

  /**
   * Returns the digest in hexadecimal. That of a table in a folder covers its parts and their
   * paths.
   */
  public static String of(Path file) {
    if (!Files.isDirectory(file)) {
      return InputFile.read(file, checked -> digest(checked.path()));
    }
    return ofAll(
        ParquetFolder.parts(file).stream()
            .flatMap(part -> Stream.of(FileNames.text(file.relativize(part)), of(part)))
            .collect(Collectors.toList()));
  }

  /** Returns one digest for several in their order, or else the only one. */
  public static String ofAll(List<String> digests) {
    return digests.size() == 1
        ? digests.get(0)
        : text(start().digest(String.join("\n", digests).getBytes(StandardCharsets.UTF_8)));
  }

  private static String digest(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      MessageDigest digest = start();
      byte[] buffer = new byte[1 << 14];
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        digest.update(buffer, 0, count);
      }
      return text(digest.digest());
    }
  }

  private static MessageDigest start() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every Java runtime has SHA-256.", e);
    }
  }

  private static String text(byte[] digest) {
    return String.format(Locale.ROOT, "%064x", new BigInteger(1, digest));
  }
}
