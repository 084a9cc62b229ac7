package org.maxmintiling.fiji.dialog;

import ij.ImagePlus;
import ij.Prefs;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import org.maxmintiling.fiji.request.Display;
import org.maxmintiling.fiji.request.TilingRequest;
import org.maxmintiling.run.TooLightException;
import org.maxmintiling.work.TilingException;

/** Asks how to tile an image, and previews the tiles as the fields or the image change. */
public final class TilingDialog {

  private static final String PREVIEW = TilingFields.PREFIX + "preview";
  private static final String AS_MAP = TilingFields.PREFIX + "preview.map";
  private static final int STEPS = 100;
  private static final int STATUS_LINES = 4;

  private final FormWindow<TilingAnswer> window;
  private final ImagePlus image;
  private final PreviewRuns runs;
  private final PreviewLayer layer;
  private final Form form = new Form();
  private final TilingFields fields;
  private final DisplayFields displays;
  private final JCheckBox preview = new JCheckBox("Show the tiles", Prefs.get(PREVIEW, true));
  private final JCheckBox asMap = new JCheckBox("As a binned map", Prefs.get(AS_MAP, false));
  private final JProgressBar progress = new JProgressBar(0, STEPS);
  private final StatusText status;
  private final Listener listener = new Listener();

  /** Null once the user has changed a field. */
  private Opening opening;

  /** Whether the dialog has shown tiles, after which it leaves the fields to the user. */
  private boolean hasTiled;

  private boolean accepted;

  private TilingDialog(FormWindow<TilingAnswer> window, ImagePlus image, PreviewRuns runs) {
    this.window = window;
    this.image = image;
    this.runs = runs;
    layer = new PreviewLayer(image);
    form.wide(
        Form.text(
            "Cuts "
                + image.getTitle()
                + " into rectangles that each hold enough signal. Point at a field for help.",
            2));
    fields = new TilingFields(form, image, this::edited);
    opening = new Opening(fields);
    form.heading("Output");
    displays = new DisplayFields(form, EnumSet.allOf(Display.class), TilingFields.PREFIX, () -> {});
    form.heading("Preview");
    JPanel row = new JPanel(new GridLayout(1, 0));
    row.add(Form.withHelp(preview, "Tiles the image anew as you type, select or change slice."));
    row.add(Form.withHelp(asMap, "Fills each tile with its mean, in place of drawing borders."));
    row.add(progress);
    form.wide(row);
    status = new StatusText(form, STATUS_LINES);
  }

  /** Shows the dialog and waits for it. */
  public static TilingAnswer ask(ImagePlus image) {
    PreviewRuns runs = new PreviewRuns();
    try {
      return FormWindow.ask("MAX-MIN Tiling", w -> new TilingDialog(w, image, runs).show());
    } catch (RuntimeException e) {
      runs.close();
      throw e;
    }
  }

  private void show() {
    preview.addActionListener(event -> update());
    asMap.addActionListener(event -> update());
    ImageWatch watch = new ImageWatch(image, this::update, window::cancel);
    watch.start();
    window.onClose(
        () -> {
          watch.stop();
          listener.isClosed = true;
          if (!accepted) {
            runs.cancel();
          }
          layer.clear();
        });
    window.show(form, image, this::restoreDefaults, this::accept);
    update();
  }

  private void restoreDefaults() {
    preview.setSelected(true);
    asMap.setSelected(false);
    displays.restoreDefaults();
    fields.restoreDefaults();
    opening = new Opening(fields);
    hasTiled = false;
    update();
  }

  private TilingAnswer accept() {
    accepted = true;
    fields.remember();
    displays.remember();
    Prefs.set(PREVIEW, preview.isSelected());
    Prefs.set(AS_MAP, asMap.isSelected());
    return new TilingAnswer(request(), runs);
  }

  private TilingRequest request() {
    return fields.request(displays.chosen());
  }

  private void edited() {
    opening = null;
    update();
  }

  private void update() {
    runs.cancel();
    window.allowOk(false);
    progress.setValue(0);
    asMap.setEnabled(preview.isSelected());
    try {
      if (fields.wantsSuggestion()) {
        status.show("Choosing a floor...");
        runs.suggest(request(), listener);
      } else {
        startPreview(request());
      }
    } catch (TilingException e) {
      listener.failed(e);
    }
  }

  private void startPreview(TilingRequest request) {
    window.allowOk(true);
    if (preview.isSelected()) {
      status.show("Tiling...");
      runs.start(request, asMap.isSelected(), listener);
    } else {
      layer.clear();
      status.show("");
    }
  }

  /** Shows what becomes of the preview's runs, one of which may go on after OK. */
  private final class Listener implements PreviewRuns.Listener {
    boolean isClosed;

    @Override
    public void suggested(double floor) {
      fields.showSuggestion(floor);
      startPreview(request());
    }

    @Override
    public void progressed(double fraction) {
      progress.setValue((int) (fraction * STEPS));
    }

    @Override
    public void tiled(PreviewPicture picture) {
      if (isClosed) {
        return;
      }
      hasTiled = true;
      layer.show(picture.layer);
      progress.setValue(0);
      List<String> lines = new ArrayList<>();
      lines.add(picture.headline);
      lines.addAll(opening == null ? Collections.emptyList() : opening.notes());
      lines.addAll(picture.remarks);
      status.show(String.join("\n", lines));
    }

    @Override
    public void failed(Throwable failure) {
      if (isClosed) {
        return;
      }
      if (opening != null && !hasTiled && opening.remedy(failure)) {
        update();
        return;
      }
      layer.clear();
      progress.setValue(0);
      if (failure instanceof TooLightException && PreviewRuns.isPartial(request())) {
        status.show("This plane gets no tiles, though others may. " + Failures.textOf(failure));
      } else {
        window.allowOk(false);
        status.showError(failure);
      }
    }
  }
}
