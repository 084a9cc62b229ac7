package org.maxmintiling.fiji;

import ij.ImagePlus;
import ij.Prefs;
import ij.gui.Overlay;
import java.awt.Color;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import javax.swing.JCheckBox;
import javax.swing.JProgressBar;
import javax.swing.JTextArea;
import org.maxmintiling.imagej.ImageSources;
import org.maxmintiling.imagej.ImageTiling;
import org.maxmintiling.imagej.TileRois;
import org.maxmintiling.options.Option;
import org.maxmintiling.options.SettingsText;
import org.maxmintiling.run.FirstFloor;
import org.maxmintiling.run.Source;
import org.maxmintiling.run.Summary;
import org.maxmintiling.tiling.Planes;
import org.maxmintiling.tiling.Settings;
import org.maxmintiling.work.Mention;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.Progress;
import org.maxmintiling.work.TilingException;

/** Asks how to tile an image, and previews the tiles as the fields or the image change. */
final class TilingDialog {

  private static final String PREVIEW = "maxmintiling.preview";
  private static final int STEPS = 100;

  /** Readable on both light and dark themes. */
  private static final Color ERROR = new Color(0xd93025);

  private final FormWindow<TilingRequest> window;
  private final ImagePlus image;
  private final LatestJob jobs;
  private final PreviewLayer layer;
  private final Form form = new Form();
  private final TilingFields fields;
  private final JCheckBox preview = new JCheckBox("Show the tiles", Prefs.get(PREVIEW, true));
  private final JProgressBar progress = new JProgressBar(0, STEPS);
  private final JTextArea status = Form.text("", 3);
  private final Color plain = status.getForeground();

  private TilingDialog(FormWindow<TilingRequest> window, ImagePlus image, LatestJob jobs) {
    this.window = window;
    this.image = image;
    this.jobs = jobs;
    layer = new PreviewLayer(image);
    form.wide(
        Form.text(
            "Cuts "
                + image.getTitle()
                + " into as many rectangles as it can, each with a pixel sum of at least"
                + " W. Point at a field for help.",
            2));
    fields = new TilingFields(form, image, this::update);
  }

  /** Shows the dialog and waits for it. */
  static TilingRequest ask(ImagePlus image) {
    try (LatestJob jobs = new LatestJob()) {
      return FormWindow.ask("MAX-MIN Tiling", w -> new TilingDialog(w, image, jobs).show());
    }
  }

  private void show() {
    form.heading("Preview");
    form.pair(
        Form.withHelp(preview, "Tiles the image anew as you type, select or change slice."),
        progress);
    form.wide(status);
    preview.addActionListener(event -> update());
    ImageWatch watch = new ImageWatch(image, this::update, window::cancel);
    watch.start();
    window.onClose(
        () -> {
          watch.stop();
          jobs.cancel();
          layer.clear();
        });
    window.show(form, image, this::restoreDefaults, this::accept);
    update();
  }

  private void restoreDefaults() {
    preview.setSelected(true);
    fields.restoreDefaults();
  }

  private TilingRequest accept() {
    fields.remember();
    Prefs.set(PREVIEW, preview.isSelected());
    return new TilingRequest(fields.options(), fields.outputs());
  }

  private void update() {
    jobs.cancel();
    window.allowOk(false);
    Map<Option, String> options = fields.options();
    if (fields.wantsSuggestion()) {
      // A stand-in, so that the other fields can be checked.
      options.put(Option.MINWEIGHT, "1");
    }
    try {
      Settings settings = SettingsText.parse(options);
      if (fields.wantsSuggestion()) {
        start("Choosing W...", (area, p) -> FirstFloor.of(area, settings, p), this::suggest);
      } else {
        previewValidFields();
      }
    } catch (TilingException e) {
      showError(e.getMessage());
    }
  }

  private void suggest(double minWeight) {
    fields.suggest(Numbers.text(minWeight));
    previewValidFields();
  }

  private void previewValidFields() {
    window.allowOk(true);
    if (!preview.isSelected()) {
      layer.clear();
      showStatus("", plain);
      return;
    }
    Map<Option, String> options = fields.options();
    // Only the plane that is shown can be seen, so the others wait for OK.
    boolean each = options.remove(Option.PLANES, Planes.EACH.toString());
    Settings settings = SettingsText.parse(options);
    start(
        "Tiling...",
        (area, p) -> new Result(ImageTiling.of(image, area, settings, p), each),
        result -> {
          layer.show(result.tiles);
          showStatus(result.text, plain);
        });
  }

  private <T> void start(
      String activity, BiFunction<Source, Progress, T> job, Consumer<T> onResult) {
    showStatus(activity, plain);
    jobs.start(
        watcher ->
            job.apply(
                ImageSources.shown(image, ImageSources.observe(image, image.getRoi())), watcher),
        fraction -> progress.setValue((int) (fraction * STEPS)),
        onResult,
        this::showError);
  }

  private void showError(String message) {
    layer.clear();
    showStatus(message, ERROR);
  }

  private void showStatus(String text, Color color) {
    progress.setValue(0);
    status.setForeground(color);
    status.setText(text);
    window.fit();
  }

  /** What a preview shows, made off the event thread. */
  private static final class Result {
    final Overlay tiles;
    final String text;

    Result(ImageTiling run, boolean onePlaneOfMany) {
      Summary summary = new Summary(run.run());
      tiles = TileRois.replaceIn(null, TileRois.of(run));
      StringBuilder lines = new StringBuilder(summary.headline());
      if (onePlaneOfMany) {
        lines.append(" in this plane");
      }
      summary.floorFound().ifPresent(floor -> lines.append(", at ").append(floor));
      summary.warnings().forEach(warning -> lines.append('\n').append(warning));
      text = Mention.asKeys(lines.toString());
    }
  }
}
