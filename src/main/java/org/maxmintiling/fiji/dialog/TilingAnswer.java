package org.maxmintiling.fiji.dialog;

import org.maxmintiling.fiji.request.TilingRequest;
import org.maxmintiling.imagej.ImageTiling;
import org.maxmintiling.work.Progress;

/** What the user accepted in the tiling dialog, with the work that its preview has done. */
public final class TilingAnswer implements AutoCloseable {

  public final TilingRequest request;

  private final PreviewRuns runs;

  TilingAnswer(TilingRequest request, PreviewRuns runs) {
    this.request = request;
    this.runs = runs;
  }

  /** Returns the tiling. It is made anew only if the preview's does not serve. */
  public ImageTiling tiling(Progress progress) {
    return runs.finish(request, progress);
  }

  /** Stops what the preview may still be doing. */
  @Override
  public void close() {
    runs.close();
  }
}
