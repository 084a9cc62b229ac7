package org.maxmintiling.fiji;

import ij.ImagePlus;
import ij.Prefs;
import ij.WindowManager;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JTextArea;
import org.maxmintiling.imagej.TileRois;
import org.maxmintiling.measure.Paint;
import org.maxmintiling.work.Numbers;
import org.maxmintiling.work.TilingException;

/** Asks which image to measure, in whose tiles, and what to paint. */
final class MeasureDialog {

  private static final String PAINT_SUM = "maxmintiling.measure.sum";
  private static final String TABLE = "maxmintiling.measure.table";

  private final FormWindow<MeasureRequest> window;
  private final List<ImagePlus> images;
  private final List<ImagePlus> tiled;
  private final JComboBox<String> imageBox;
  private final JComboBox<String> tilesBox;
  private final JComboBox<Paint> paint = new JComboBox<>(Paint.values());
  private final JCheckBox table = new JCheckBox(Display.TABLE.label);
  private final JTextArea note = Form.text("", 2);

  private MeasureDialog(
      FormWindow<MeasureRequest> window, List<ImagePlus> images, List<ImagePlus> tiled) {
    this.window = window;
    this.images = images;
    this.tiled = tiled;
    imageBox = titles(images);
    tilesBox = titles(tiled);
  }

  /** Shows the dialog and waits for it. */
  static MeasureRequest ask(ImagePlus current) {
    List<ImagePlus> images = new ArrayList<>();
    images.add(current);
    for (int i = 1; i <= WindowManager.getImageCount(); i++) {
      ImagePlus image = WindowManager.getImage(WindowManager.getNthImageID(i));
      if (image != null && !images.contains(image)) {
        images.add(image);
      }
    }
    List<ImagePlus> tiled = images.stream().filter(TileRois::hasTiles).collect(Collectors.toList());
    if (tiled.isEmpty()) {
      throw new TilingException(
          "No open image has tiles. Run MAX-MIN Tiling... first, with the overlay on.");
    }
    return FormWindow.ask(
        "Measure MAX-MIN Tiles", window -> new MeasureDialog(window, images, tiled).show());
  }

  private static JComboBox<String> titles(List<ImagePlus> images) {
    JComboBox<String> box = new JComboBox<>();
    for (int i = 0; i < images.size(); i++) {
      String title = images.get(i).getTitle();
      // A combo box cannot tell equal items apart.
      boolean repeated = images.subList(0, i).stream().anyMatch(o -> o.getTitle().equals(title));
      box.addItem(repeated ? title + " (" + (i + 1) + ")" : title);
    }
    return box;
  }

  private void show() {
    Form form = new Form();
    form.wide(Form.text("Sums every plane of an image in each tile, and makes a binned copy.", 2));
    form.heading("Images");
    form.field("Measure", imageBox, "The image or stack whose pixels are summed.");
    form.field(
        "Tiles from", tilesBox, "The image whose overlay holds the tiles. It must be as large.");
    form.wide(note);
    form.heading("Output");
    form.field(
        "Paint",
        paint,
        "What fills each tile of the binned copy. mean keeps the total of every plane. sum gives"
            + " each pixel the counts of its whole tile, as a fit of a decay needs.");
    form.wide(
        Form.withHelp(
            table,
            "A row for each tile in each plane, with its sum and mean. Millions of rows"
                + " are slow to show; the binned copy holds the same numbers."));
    imageBox.addActionListener(event -> chooseTiles());
    tilesBox.addActionListener(event -> describe());
    chooseTiles();
    paint.setSelectedItem(Prefs.get(PAINT_SUM, false) ? Paint.SUM : Paint.MEAN);
    table.setSelected(Prefs.get(TABLE, true));
    window.show(form, images.get(0), this::restoreDefaults, this::accept);
  }

  private void restoreDefaults() {
    imageBox.setSelectedIndex(0);
    paint.setSelectedItem(Paint.MEAN);
    table.setSelected(true);
  }

  /** Prefers the image's own tiles, and then the first that fit it. */
  private void chooseTiles() {
    ImagePlus choice =
        tiled.contains(image())
            ? image()
            : tiled.stream().filter(this::fits).findFirst().orElse(tiled.get(0));
    tilesBox.setSelectedIndex(tiled.indexOf(choice));
  }

  private void describe() {
    boolean selected = image().getRoi() != null && image().getRoi().isArea();
    window.allowOk(fits(tilesFrom()));
    note.setText(
        fits(tilesFrom())
            ? Numbers.count(image().getStackSize(), "plane")
                + " will be measured"
                + (selected ? ", only within the image's selection." : ".")
            : "The two images differ in width or height. Choose two of the same size.");
  }

  private boolean fits(ImagePlus other) {
    return other.getWidth() == image().getWidth() && other.getHeight() == image().getHeight();
  }

  private ImagePlus image() {
    return images.get(imageBox.getSelectedIndex());
  }

  private ImagePlus tilesFrom() {
    return tiled.get(tilesBox.getSelectedIndex());
  }

  private MeasureRequest accept() {
    Paint chosen = paint.getItemAt(paint.getSelectedIndex());
    Prefs.set(PAINT_SUM, chosen == Paint.SUM);
    Prefs.set(TABLE, table.isSelected());
    return new MeasureRequest(image(), tilesFrom(), chosen, table.isSelected());
  }
}
