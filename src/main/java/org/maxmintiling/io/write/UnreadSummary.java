package org.maxmintiling.io.write;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.maxmintiling.io.FileNames;
import org.maxmintiling.io.read.file.Bytes;

/** What can still be told of a file that has a summary's name, but cannot be read as one. */
public final class UnreadSummary {
  private static final int LONGEST_SALVAGED = 1 << 24;

  private UnreadSummary() {}

  /** Returns whether a file holds JSON that is no summary, and so is someone else's. */
  public static boolean isOtherJson(Path file) {
    try (Reader text = Files.newBufferedReader(file, StandardCharsets.UTF_8)) {
      JsonElement json = JsonParser.parseReader(text);
      return json.isJsonArray()
          || (json.isJsonObject()
              && json.getAsJsonObject().size() > 0
              && Stream.of("formatVersion", "inputSha256").noneMatch(json.getAsJsonObject()::has));
    } catch (IOException | JsonParseException e) {
      return false;
    }
  }

  /**
   * Returns whether a summary that cannot be read may have listed an output: it still names it, or
   * has lost the end of its lists.
   */
  public static boolean mayHaveListed(Path damaged, Path output) {
    try (InputStream in = Files.newInputStream(damaged)) {
      String text = new String(Bytes.head(in, LONGEST_SALVAGED), StandardCharsets.UTF_8);
      return text.contains(new JsonPrimitive(FileNames.name(output)).toString())
          || !(text.contains("\"outputs\"") && text.contains("\"earlierOutputs\""));
    } catch (IOException e) {
      return false;
    }
  }
}
