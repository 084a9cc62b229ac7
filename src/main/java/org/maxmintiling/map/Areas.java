package org.maxmintiling.map;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.maxmintiling.measure.Bins;
import org.maxmintiling.run.RunPictures;
import org.maxmintiling.run.WeighedPlane;
import org.maxmintiling.weights.ArrayWeights;
import org.maxmintiling.weights.Box;
import org.maxmintiling.weights.LabelMap;
import org.maxmintiling.weights.PlaneStack;
import org.maxmintiling.weights.Selection;
import org.maxmintiling.weights.StackShape;
import org.maxmintiling.weights.Weights;
import org.maxmintiling.work.Work;

/** The objects or pieces of a plane, between which nothing is smoothed; or else all of it. */
final class Areas {

  final int count;
  private final IntFunction<Box> boxes;
  private final IntUnaryOperator objects;
  private final BiFunction<Integer, Weights, Weights> cutter;

  private Areas(
      int count,
      IntFunction<Box> boxes,
      IntUnaryOperator objects,
      BiFunction<Integer, Weights, Weights> cutter) {
    this.count = count;
    this.boxes = boxes;
    this.objects = objects;
    this.cutter = cutter;
  }

  /** Returns the parts that a run tiles. */
  static Areas of(WeighedPlane plane) {
    return new Areas(plane.parts(), plane::box, plane::object, plane::cut);
  }

  /** Returns the pixels of bins, object by object. */
  static Areas of(Bins bins) {
    Box box = Box.ofSize(0, 0, bins.box().width(), bins.box().height() * bins.depth());
    if (!bins.hasObjects() && bins.leftOut().pixelsOutsideBins() == 0) {
      return new Areas(1, area -> box, area -> 0, (area, plane) -> plane);
    }
    RunPictures.requireRoom(
        "object", new StackShape(box.width(), box.height(), 1, 1, 1), Integer.BYTES);
    int[] labels = new int[box.width() * box.height()];
    for (int bin = 0; bin < bins.size(); bin++) {
      int label = bins.hasObjects() ? bins.object(bin) : 1;
      bins.forEachRun(
          bin,
          (y, x0, x1) -> Arrays.fill(labels, y * box.width() + x0, y * box.width() + x1, label));
    }
    Weights plane = ArrayWeights.of(pixel -> labels[pixel], box.width(), box.height());
    LabelMap map = LabelMap.of(PlaneStack.of(plane), 1, Selection.of(box), Work.inline());
    return new Areas(map.size(), map.pixels()::bounds, map::label, map.pixels()::cut);
  }

  /** Returns where an area lies in the bins' box. */
  Box box(int area) {
    return boxes.apply(area);
  }

  /** Returns the label of an area's object. */
  int object(int area) {
    return objects.applyAsInt(area);
  }

  /** Returns the view of a plane that shows an area's box, masked outside the area. */
  UnaryOperator<Weights> view(int area) {
    return plane -> cutter.apply(area, plane);
  }
}
