package org.maxmintiling.cli.batch;

import java.util.Collections;
import java.util.List;

/** How one job ended. */
final class Outcome {

  /** The ways to end. */
  enum Kind {
    TILED,
    ALREADY_DONE,
    FAILED
  }

  final Kind kind;

  /** One line: the count of tiles, or the error. */
  final String headline;

  /** The whole summary, for a run on a single input. */
  final List<String> details;

  final List<String> warnings;

  Outcome(Kind kind, String headline, List<String> details, List<String> warnings) {
    this.kind = kind;
    this.headline = headline;
    this.details = details;
    this.warnings = warnings;
  }

  Outcome(Kind kind, String headline) {
    this(kind, headline, Collections.emptyList(), Collections.emptyList());
  }
}
