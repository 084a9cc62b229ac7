package org.maxmintiling.fiji.dialog;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.maxmintiling.fiji.request.Product;
import org.maxmintiling.fiji.request.TilingRequest;
import org.maxmintiling.imagej.ImageTiling;
import org.maxmintiling.options.Option;
import org.maxmintiling.options.SettingsText;
import org.maxmintiling.quantity.SummedDecay;
import org.maxmintiling.run.FirstFloor;
import org.maxmintiling.tiling.Algorithm;
import org.maxmintiling.tiling.Effort;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Quantity;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.work.Progress;

/**
 * The runs behind a dialog's preview. A change gets a quick draft at once, and the final tiling
 * when typing pauses. The last final one is kept, for OK and for changes that make no difference to
 * it.
 */
final class PreviewRuns implements AutoCloseable {

  /** Long enough that typing 1000 does not start final runs on 1, 10 and 100. */
  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(5);

  private final LatestJob jobs = new LatestJob();

  /** Null until a run has finished. */
  private volatile Finished last;

  /** Null while the dialog is open. After OK, it follows the run that was under way. */
  private volatile Progress heir;

  /** What the dialog is told, on the event thread. */
  interface Listener {
    /** A first floor was found. */
    void suggested(double floor);

    /** The decay that a lifetime is taken from is known. */
    void summed(SummedDecay decay);

    /** The final run has come this far. */
    void progressed(double fraction);

    /** There are new tiles to show. */
    void tiled(PreviewPicture picture);

    /** The settings cannot work. */
    void failed(Throwable failure);
  }

  /** Looks for a first floor. */
  void suggest(TilingRequest request, Listener listener) {
    jobs.start(
        ticket -> {
          double floor = FirstFloor.of(request.source(), request.settings, ticket);
          ticket.deliver(() -> listener.suggested(floor));
        },
        listener::failed);
  }

  /** Sums the decay of a request for a lifetime, and tiles nothing. */
  void plotDecay(TilingRequest request, Listener listener) {
    jobs.start(ticket -> sumDecay(request, ticket, listener), listener::failed);
  }

  private void sumDecay(TilingRequest request, LatestJob.Ticket ticket, Listener listener) {
    if (request.settings.quantity().equals(Optional.of(Quantity.LIFETIME))) {
      unlessStopped(() -> SummedDecay.of(request.source(), request.settings, untilOk(ticket)))
          .ifPresent(
              decay -> {
                // This throws for a bad window or baseline, which must not happen while it is
                // painted.
                decay.windowFirst();
                decay.baselineFirst();
                ticket.deliver(() -> listener.summed(decay));
              });
    }
  }

  /** Tiles as asked, and draws borders or else only the map. */
  void start(TilingRequest request, boolean asMap, Listener listener) {
    long due = System.nanoTime() + PAUSE_NANOS;
    jobs.start(ticket -> preview(request, asMap, due, ticket, listener), listener::failed);
  }

  private void preview(
      TilingRequest request, boolean asMap, long due, LatestJob.Ticket ticket, Listener listener) {
    // Only the plane that is shown can be seen, so the others wait for OK.
    Settings settings =
        isPartial(request) ? request.settings.withPlanes(Planes.CURRENT) : request.settings;
    BiConsumer<ImageTiling, Boolean> show =
        (tiling, isDraft) -> {
          if (heir == null) {
            PreviewPicture picture =
                new PreviewPicture(request, tiling, asMap, isDraft, untilOk(ticket));
            ticket.deliver(() -> listener.tiled(picture));
          }
        };
    Progress watcher = watcher(ticket, listener);
    if (!isKept(request, settings, watcher)) {
      last = null;
      sumDecay(request, ticket, listener);
      if (Option.EFFORT.hasEffectOn(settings) && settings.effort() != Effort.FAST) {
        unlessStopped(() -> request.tile(draftOf(settings), untilOk(ticket)))
            .ifPresent(tiling -> show.accept(tiling, true));
        while (System.nanoTime() < due && heir == null && !ticket.isCancelled()) {
          LockSupport.parkNanos(POLL_NANOS);
        }
      }
      String inputs = request.fingerprint(settings, watcher);
      ImageTiling tiling = request.tile(settings, watcher);
      last = new Finished(settings, inputs, tiling);
    }
    show.accept(last.tiling, false);
  }

  /** Most of the time of guided goes into its guide, whatever the effort. */
  private static Settings draftOf(Settings settings) {
    Settings fast = settings.withEffort(Effort.FAST);
    return settings.algorithm() == Algorithm.GUIDED ? fast.withAlgorithm(Algorithm.SHARP) : fast;
  }

  /** Returns what only the dialog shows, unless OK has stopped the work on it. */
  private static <T> Optional<T> unlessStopped(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (CancellationException e) {
      return Optional.empty();
    }
  }

  private Progress untilOk(LatestJob.Ticket ticket) {
    return new Progress() {
      @Override
      public void report(double fraction) {}

      @Override
      public boolean isCancelled() {
        return heir != null || ticket.isCancelled();
      }
    };
  }

  /** Returns whether the preview of a request tiles less than OK will. */
  static boolean isPartial(TilingRequest request) {
    return request.product == Product.TILING && request.settings.planes() == Planes.EACH;
  }

  private boolean isKept(TilingRequest request, Settings settings, Progress watcher) {
    Finished kept = last;
    return kept != null
        && kept.options.equals(SettingsText.describe(settings))
        && kept.inputs.equals(request.fingerprint(settings, watcher));
  }

  private Progress watcher(LatestJob.Ticket ticket, Listener listener) {
    return new Progress() {
      @Override
      public void report(double fraction) {
        if (heir == null) {
          ticket.deliver(() -> listener.progressed(fraction));
        } else {
          heir.report(fraction);
        }
      }

      @Override
      public boolean isCancelled() {
        return ticket.isCancelled() || (heir != null && heir.isCancelled());
      }
    };
  }

  void cancel() {
    jobs.cancel();
  }

  /** Returns the tiling of a request: the preview's, once it ends, if nothing has changed since. */
  ImageTiling finish(TilingRequest request, Progress progress) {
    heir = progress;
    if (isPartial(request)) {
      jobs.cancel();
    }
    jobs.await();
    return isKept(request, request.settings, progress)
        ? last.tiling
        : request.tile(request.settings, progress);
  }

  @Override
  public void close() {
    jobs.close();
  }

  /** A final run, with what it was made from. */
  private static final class Finished {
    final Map<Option, String> options;
    final String inputs;
    final ImageTiling tiling;

    Finished(Settings settings, String inputs, ImageTiling tiling) {
      this.options = SettingsText.describe(settings);
      this.inputs = inputs;
      this.tiling = tiling;
    }
  }
}
