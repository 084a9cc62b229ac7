package org.maxmintiling.fiji.dialog;

import ij.ImagePlus;
import ij.Prefs;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.UIManager;
import org.maxmintiling.fiji.request.Product;
import org.maxmintiling.fiji.request.TilingRequest;
import org.maxmintiling.quantity.SummedDecay;
import org.maxmintiling.run.TooLightException;
import org.maxmintiling.work.TilingException;

/** Asks how to tile or map an image, and previews the tiles as the fields or the image change. */
public final class TilingDialog {

  private static final String PREVIEW = "preview";
  private static final String OTHER_VIEW = "preview.map";
  private static final int STEPS = 100;
  private static final int STATUS_LINES = 4;

  private final FormWindow<TilingAnswer> window;
  private final ImagePlus image;
  private final PreviewRuns runs;
  private final PreviewLayer layer;
  private final Form form = new Form();
  private final TilingFields fields;
  private final DisplayFields displays;
  private final JCheckBox preview;
  private final JCheckBox otherView;
  private final DecayPlot decay = new DecayPlot();
  private final boolean isMap;
  private final String prefix;
  private final JProgressBar progress = new JProgressBar(0, STEPS);
  private final StatusText status;
  private final Listener listener = new Listener();

  /** Null once the user has changed a field. */
  private Opening opening;

  /** Whether the dialog has shown tiles, after which it leaves the fields to the user. */
  private boolean hasTiled;

  private boolean accepted;

  private TilingDialog(
      FormWindow<TilingAnswer> window, ImagePlus image, Product product, PreviewRuns runs) {
    this.window = window;
    this.image = image;
    this.runs = runs;
    isMap = product == Product.MAP;
    prefix = TilingFields.prefix(product);
    layer = new PreviewLayer(image);
    form.wide(
        Form.text(
            (isMap ? "Maps " + image.getTitle() + " in" : "Cuts " + image.getTitle() + " into")
                + " rectangles that each hold enough signal. Point at a field for help.",
            2));
    fields = new TilingFields(form, image, product, decay, this::edited);
    opening = new Opening(fields);
    displays = new DisplayFields(form, product.switches(), prefix, () -> {});
    preview = new JCheckBox("Preview", Prefs.get(prefix + PREVIEW, true));
    otherView =
        new JCheckBox(
            isMap ? "With borders" : "As a binned map", Prefs.get(prefix + OTHER_VIEW, false));
    JPanel row = new JPanel(new GridLayout(1, 0));
    row.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(1, 0, 0, 0, UIManager.getColor("controlShadow")),
            BorderFactory.createEmptyBorder(4, 0, 0, 0)));
    row.add(Form.withHelp(preview, "Tiles the image anew as you type, select or change slice."));
    row.add(
        Form.withHelp(
            otherView,
            isMap
                ? "Draws the tiles' borders on the map."
                : "Fills each tile with its mean, in place of drawing borders."));
    row.add(progress);
    form.wide(row);
    status = new StatusText(form, STATUS_LINES);
  }

  /** Shows the dialog and waits for it. */
  public static TilingAnswer ask(ImagePlus image, Product product) {
    PreviewRuns runs = new PreviewRuns();
    try {
      return FormWindow.ask(product.title, w -> new TilingDialog(w, image, product, runs).show());
    } catch (RuntimeException e) {
      runs.close();
      throw e;
    }
  }

  private void show() {
    preview.addActionListener(event -> update());
    otherView.addActionListener(event -> update());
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
    otherView.setSelected(false);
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
    Prefs.set(prefix + PREVIEW, preview.isSelected());
    Prefs.set(prefix + OTHER_VIEW, otherView.isSelected());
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
    otherView.setEnabled(preview.isSelected());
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
      runs.start(request, isMap != otherView.isSelected(), listener);
    } else {
      layer.clear();
      status.show("");
      runs.plotDecay(request, listener);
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
    public void summed(SummedDecay counts) {
      decay.show(counts);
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
      fields.threshold.reach(picture.bright);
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
