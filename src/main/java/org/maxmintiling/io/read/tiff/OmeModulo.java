package org.maxmintiling.io.read.tiff;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.maxmintiling.io.read.pixels.ListedPositions;
import org.maxmintiling.run.Remarks;
import org.maxmintiling.weights.Axis;
import org.maxmintiling.weights.Dimension;
import org.maxmintiling.weights.StackShape;
import org.w3c.dom.Element;

/**
 * A further axis that OME's Modulo annotation folds into C, Z or T, where it varies fastest.
 *
 * <p>The bins of a decay must be summed as planes, and never be chosen as a channel or tiled as a
 * slice, so they get an axis of their own.
 */
final class OmeModulo {

  private final Element along;
  private final int axis;
  private final String type;
  private final int length;

  /** Which of C, Z and T holds the steps, once the planes are arranged. */
  private int target;

  private OmeModulo(Element along, int axis) {
    this.along = along;
    this.axis = axis;
    target = axis;
    type = along.hasAttribute("Type") ? along.getAttribute("Type") : "other";
    int labels = Xml.children(along, "Label").size();
    double span = OmeImage.number(along, "End", 0) - OmeImage.number(along, "Start", 0);
    length = labels > 0 ? labels : (int) (Math.rint(span / step()) + 1);
  }

  /** Returns the folded axes of the image to which a Pixels element belongs. */
  static List<OmeModulo> of(Element pixels) {
    Set<String> references = new HashSet<>();
    for (Element owner : new Element[] {pixels, (Element) pixels.getParentNode()}) {
      Xml.children(owner, "AnnotationRef").forEach(ref -> references.add(ref.getAttribute("ID")));
    }
    List<OmeModulo> folded = new ArrayList<>();
    Element root = pixels.getOwnerDocument().getDocumentElement();
    for (Element annotation : Xml.children(root, "StructuredAnnotations", "XMLAnnotation")) {
      for (int axis = 0; axis < 3 && references.contains(annotation.getAttribute("ID")); axis++) {
        String name = "ModuloAlong" + Arrangement.AXES.charAt(axis);
        for (Element along : Xml.children(annotation, "Value", "Modulo", name)) {
          folded.add(new OmeModulo(along, axis));
        }
      }
    }
    folded.removeIf(modulo -> modulo.length == 1);
    return folded;
  }

  private double step() {
    return OmeImage.number(along, "Step", 1);
  }

  boolean isDecay() {
    return type.equals("lifetime") || type.equals("phase");
  }

  /** Returns whether the planes at hand hold whole runs of this axis. */
  boolean fits(Arrangement stored, int samples) {
    return length > 1 && stored.size(axis) % length == 0 && (axis != Arrangement.C || samples == 1);
  }

  /** Moves the bins to T, or to Z if only Z is free, or else within each frame of T. */
  Arrangement unfold(Arrangement stored, Remarks remarks) {
    int frames = stored.frames / (axis == Arrangement.T ? length : 1);
    int slices = stored.size(Arrangement.Z) / (axis == Arrangement.Z ? length : 1);
    target = frames > 1 && slices == 1 ? Arrangement.Z : Arrangement.T;
    if (frames > 1 && slices > 1) {
      remarks.warn(
          description()
              + ". With Z and T both in use, the bins of each time point count as frames, so a "
              + "tiling for each frame would tile single bins.");
    } else if (target != axis) {
      remarks.note(
          description()
              + ". They were read as "
              + (target == Arrangement.Z ? "slices." : "frames."));
    }
    return stored.moved(length, axis, target);
  }

  /**
   * Describes the dimension that holds the steps. Its own step, such as TimeIncrement, is not
   * theirs, so it is dropped even if the annotation gives none.
   */
  StackShape calibrate(StackShape shape) {
    Dimension dimension = Dimension.valueOf(Arrangement.AXES.substring(target, target + 1));
    boolean alone = shape.length(dimension) == length;
    if (!isDecay() && !(alone && type.equals("lambda"))) {
      return shape;
    }
    Axis steps =
        Axis.of(alone && dimension != Dimension.C ? Axis.Kind.E : shape.axis(dimension).kind());
    double[] labels =
        Xml.children(along, "Label").stream()
            .map(label -> label.getTextContent().trim())
            .filter(label -> label.matches("-?\\d{1,18}(\\.\\d+)?"))
            .mapToDouble(Double::parseDouble)
            .toArray();
    String unit = along.getAttribute("Unit");
    if (alone && !unit.isEmpty() && labels.length == length) {
      steps = ListedPositions.along(steps, labels, unit);
    } else if (alone && !unit.isEmpty() && along.hasAttribute("End")) {
      steps = steps.scaled(step(), unit).at(0, OmeImage.number(along, "Start", 0));
    }
    return shape.with(dimension, steps);
  }

  /** Tells the user of an axis that stays folded. */
  void leaveFolded(Remarks remarks) {
    String text =
        description()
            + ", which were read as "
            + new String[] {"channels", "slices", "frames"}[axis];
    if (type.equals("tile") || type.equals("angle")) {
      remarks.warn(text + ". They show different views: tile each, and do not sum them.");
    } else if (isDecay()) {
      remarks.warn(text + ". Check that you sum all the bins of a decay.");
    } else {
      remarks.note(text + ".");
    }
  }

  private String description() {
    return "The OME description folds "
        + length
        + " steps of type \""
        + type
        + "\" into "
        + Arrangement.AXES.charAt(axis);
  }
}
