package org.maxmintiling.io.write;

import java.util.stream.Stream;

/** One of the files, or folders, that the shell writes for an input NAME.ext. */
public interface OutputKind {

  /** Returns what follows NAME. */
  String suffix(ImageFormat format);

  /** Returns whether a name is one that the shell gives to its outputs. */
  static boolean isOutputName(String name) {
    return name.equals(SummaryIndex.NAME)
        || name.endsWith(SummaryFile.SUFFIX)
        || Stream.<OutputKind>concat(Stream.of(Output.values()), Stream.of(ApplyOutput.values()))
            .anyMatch(kind -> kind.isNameOf(name));
  }

  /** Returns whether a name is that of such an output, in any format. */
  default boolean isNameOf(String name) {
    return Stream.of(ImageFormat.values()).anyMatch(format -> name.endsWith(suffix(format)));
  }
}
