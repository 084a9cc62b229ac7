package org.maxmintiling.fiji.dialog;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.gui.ImageCanvas;
import ij.gui.Plot;
import java.awt.AWTEvent;
import java.awt.Dimension;
import java.awt.Image;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.event.MouseEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.DefaultComboBoxModel;
import javax.swing.ImageIcon;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JLabel;
import org.maxmintiling.imagej.ImageSources;
import org.maxmintiling.imagej.MapImages;
import org.maxmintiling.imagej.PickedTile;
import org.maxmintiling.imagej.TileRois;
import org.maxmintiling.imagej.TileValues;
import org.maxmintiling.measure.Bins;
import org.maxmintiling.weights.Selection;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.work.TilingException;
import org.maxmintiling.work.Work;

/**
 * A window that plots the tile under the pointer along a stack, and gives its value in a map. The
 * pointer may be on any image of the stack's size, such as a mean image or a lifetime map. Once it
 * leaves, the plot goes back to the tile that was last clicked, in the image or in a table.
 *
 * <p>It is no window of ImageJ's own, which would become the current image of the next command.
 */
public final class Inspector {

  private static final String TITLE = "MAX-MIN Tile Inspector";
  private static final String LOG_SCALE = SettingFields.PREFIX + "inspect.log";
  private static final String HINT =
      "Point at a tile. Click it, or its row in a table, to keep it.";
  private static final Dimension PLOT_SIZE = new Dimension(500, 280);

  /** A second inspector takes the place of the first. */
  private static final AtomicReference<Inspector> OPEN = new AtomicReference<>();

  private final JDialog dialog = new JDialog(IJ.getInstance(), TITLE);
  private final ImagePlus tiled;
  private final InspectedTiles tiles;
  private final LatestJob jobs = new LatestJob();

  /** Apart from the others, so that the pointer's next move does not cancel a click. */
  private final LatestJob clicks = new LatestJob();

  private final ImageChoice stacks;
  private final JComboBox<StackAxis> axes = new JComboBox<>();
  private final JCheckBox log = new JCheckBox("Log scale", Prefs.get(LOG_SCALE, false));
  private final JButton keep = new JButton("Open as a plot");
  private final JLabel picture = new JLabel();
  private final StatusText status;
  private final AWTEventListener pointer = event -> pointed((MouseEvent) event);
  private final List<ImageWatch> watches = new ArrayList<>();

  /** Finds the tile to plot. */
  private Function<Bins, OptionalInt> finder = bins -> OptionalInt.of(bins.size() / 2);

  /** Null until one is plotted. */
  private TileCurve curve;

  private StackAxis[] axesOffered = {};

  /** Null until the pointer has been on an image. */
  private ImagePlus pointedAt;

  private int tiledPlane;
  private boolean pointerIsInside;

  private Inspector(List<ImagePlus> candidates, ImagePlus tiled) {
    this.tiled = tiled;
    tiles = new InspectedTiles(tiled);
    tiledPlane = tiled.getCurrentSlice();
    stacks = new ImageChoice(candidates);
    Form form = new Form();
    form.halfField("Stack", stacks.box, "The stack whose planes are summed in the tile.");
    form.halfField("Along", axes, "The axis of the plot. The others stay at the plane shown.");
    picture.setPreferredSize(PLOT_SIZE);
    // A label's minimum is its icon's size, by which a plot would otherwise widen the form.
    picture.setMinimumSize(PLOT_SIZE);
    form.wide(picture);
    status = new StatusText(form, 3);
    Box buttons = Box.createHorizontalBox();
    buttons.add(HelpWindow.button(dialog));
    buttons.add(Box.createHorizontalGlue());
    buttons.add(Form.withHelp(log, "Shows an exponential decay as a straight line."));
    buttons.add(Box.createHorizontalGlue());
    buttons.add(Form.withHelp(keep, "Copies the curve to a plot window, to list, save or fit."));
    buttons.setBorder(BorderFactory.createEmptyBorder(2, 0, 8, 0));
    form.wide(buttons);
    form.refresh();
    dialog.add(form.panel);
  }

  /**
   * Opens the inspector. An image of one plane stands for the open stacks of its size, and one
   * without tiles takes those of another.
   *
   * @throws TilingException if there is no such stack, or no tiles that can be used
   */
  public static void open(ImagePlus image, Optional<ImagePlus> tilesFrom) {
    List<ImagePlus> alike = ImageChoice.asLargeAs(image);
    ImagePlus tiled =
        tilesFrom.orElse(alike.stream().filter(TileRois::hasTiles).findFirst().orElse(image));
    StackShape shape = ImageSources.shape(image);
    TileRois.read(tiled).area(shape, Selection.of(shape.box()));
    List<ImagePlus> stacks =
        alike.stream()
            .filter(other -> other.getStackSize() > 1 && !MapImages.isMap(other))
            .collect(Collectors.toList());
    // A map of one plane has no curves, but its tiles have values.
    if (stacks.isEmpty() && TileValues.on(image, tiled).isPresent()) {
      stacks.add(TileValues.on(tiled, tiled).isPresent() ? tiled : image);
    }
    if (stacks.isEmpty()) {
      throw new TilingException(
          image.getTitle()
              + " has one plane, so a tile has no decay or spectrum. Open the stack too; it must"
              + " have the same width and height.");
    }
    if (image.getWindow() == null) {
      image.show();
    }
    EventThread.run(() -> new Inspector(stacks, tiled).show(image));
  }

  private void show(ImagePlus beside) {
    Inspector earlier = OPEN.getAndSet(this);
    if (earlier != null) {
      earlier.close();
    }
    keep.setEnabled(false);
    keep.addActionListener(event -> curve.plot(log.isSelected()).show());
    log.addActionListener(
        event -> {
          Prefs.set(LOG_SCALE, log.isSelected());
          update();
        });
    axes.addActionListener(event -> update());
    stacks.box.addActionListener(event -> stackChosen());
    dialog.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            close();
          }
        });
    Toolkit.getDefaultToolkit()
        .addAWTEventListener(pointer, AWTEvent.MOUSE_EVENT_MASK | AWTEvent.MOUSE_MOTION_EVENT_MASK);
    FormWindow.onEscape(dialog, this::close);
    dialog.setResizable(false);
    dialog.pack();
    stackChosen();
    Placement.beside(dialog, beside.getWindow());
    dialog.setVisible(true);
    dialog.toFront();
  }

  private void close() {
    OPEN.compareAndSet(this, null);
    Toolkit.getDefaultToolkit().removeAWTEventListener(pointer);
    watches.forEach(ImageWatch::stop);
    jobs.abandon();
    clicks.abandon();
    dialog.dispose();
  }

  private ImagePlus stack() {
    return stacks.chosen().get();
  }

  private void stackChosen() {
    watches.forEach(ImageWatch::stop);
    watches.clear();
    Stream.of(stack(), tiled)
        .distinct()
        .forEach(image -> watches.add(new ImageWatch(image, () -> changed(image), this::close)));
    watches.forEach(ImageWatch::start);
    changed(stack());
  }

  private void changed(ImagePlus image) {
    // ImageJ reports an edit and a change of slice alike.
    if (image.equals(tiled) && tiled.changes && tiledPlane == tiled.getCurrentSlice()) {
      tiles.pixelsMayHaveChanged();
    }
    tiledPlane = tiled.getCurrentSlice();
    if (!pointerIsInside) {
      findPicked(image);
    }
    update();
  }

  private void findPicked(ImagePlus image) {
    PickedTile.in(image)
        .ifPresent(
            number ->
                finder =
                    bins ->
                        IntStream.range(0, bins.size())
                            .filter(bin -> bins.number(bin) == number)
                            .findFirst());
  }

  private void pointed(MouseEvent event) {
    if (!(event.getSource() instanceof ImageCanvas)) {
      return;
    }
    ImageCanvas canvas = (ImageCanvas) event.getSource();
    ImagePlus image = canvas.getImage();
    if (image == null || !ImageChoice.haveOneSize(image, stack())) {
      return;
    }
    int x = canvas.offScreenX(event.getX());
    int y = canvas.offScreenY(event.getY());
    if (event.getID() == MouseEvent.MOUSE_EXITED) {
      pointerIsInside = false;
      findPicked(image);
      update();
    } else if (event.getID() == MouseEvent.MOUSE_MOVED) {
      pointerIsInside = true;
      pointedAt = image;
      tiles.followSlice(image, stack());
      finder = bins -> bins.at(x, y);
      update();
    } else if (event.getID() == MouseEvent.MOUSE_CLICKED && PickedTile.isPicking(event, image)) {
      pick(image, bins -> bins.at(x, y));
    }
  }

  private void pick(ImagePlus image, Function<Bins, OptionalInt> wanted) {
    ImagePlus stack = stack();
    clicks.start(
        ticket -> {
          int number = tiles.number(stack, wanted).orElse(0);
          TileRois.numbered(tiled.getOverlay(), number, stack.getZ())
              .ifPresent(tile -> ticket.deliver(() -> PickedTile.show(image, tile, number)));
        },
        status::showError);
  }

  private void update() {
    ImagePlus stack = stack();
    // Image > Properties can turn slices into frames at any time.
    StackAxis[] offered = StackAxis.of(stack);

    if (!Arrays.equals(offered, axesOffered)) {
      axesOffered = offered;
      axes.setModel(new DefaultComboBoxModel<>(offered));
      axes.setEnabled(offered.length > 1);
    }
    StackAxis axis = axes.getItemAt(axes.getSelectedIndex());
    Function<Bins, OptionalInt> wanted = finder;
    boolean asLog = log.isSelected();
    Dimension size = picture.getSize();
    Optional<TileValues> values = values(stack);
    jobs.start(
        ticket -> {
          Optional<TileCurve> found = tiles.curve(stack, axis, wanted, Work.start(ticket, 1));
          Optional<Image> drawn = found.map(it -> draw(it, asLog, size));
          String remark = tiles.warning().map(text -> "Warning: " + text).orElse(HINT);
          ticket.deliver(
              () -> {
                showCurve(found.orElse(null), drawn.orElse(null));
                status.show(
                    found
                            .map(
                                it ->
                                    it.describe()
                                        + values
                                            .map(map -> ". " + map.describe(it.number))
                                            .orElse(""))
                            .orElse("No tile here.")
                        + "\n"
                        + remark);
              });
        },
        failure -> {
          showCurve(null, null);
          status.showError(failure);
        });
  }

  /** Prefers the map under the pointer to the last one that was made of the stack. */
  private Optional<TileValues> values(ImagePlus stack) {
    return Stream.of(pointedAt, stack)
        .filter(Objects::nonNull)
        .map(image -> TileValues.on(image, tiled))
        .filter(Optional::isPresent)
        .map(Optional::get)
        .findFirst();
  }

  private static Image draw(TileCurve curve, boolean asLog, Dimension size) {
    Plot plot = curve.plot(asLog);
    plot.setSize(size.width, size.height);
    return plot.getProcessor().getBufferedImage();
  }

  private void showCurve(TileCurve shown, Image drawn) {
    curve = shown;
    keep.setEnabled(shown != null);
    picture.setIcon(drawn == null ? null : new ImageIcon(drawn));
  }
}
