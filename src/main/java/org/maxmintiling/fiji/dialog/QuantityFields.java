package org.maxmintiling.fiji.dialog;

import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.maxmintiling.imagej.ImageSources;
import org.maxmintiling.options.Option;
import org.maxmintiling.quantity.Estimators;
import org.maxmintiling.run.FirstFloor;
import org.maxmintiling.tiling.Quantity;
import org.maxmintiling.weights.StackShape;

/** The list of quantities, and under it only the fields that the chosen one takes. */
final class QuantityFields {

  private final SettingFields fields;

  /**
   * Adds the fields to a form.
   *
   * @param optional whether the list also offers none
   * @param isStack whether, with none, there are planes to choose among
   */
  QuantityFields(
      Form form,
      SettingFields fields,
      CompanionFields companions,
      boolean optional,
      BooleanSupplier isStack) {
    this.fields = fields;
    List<String> keys =
        new ArrayList<>(optional ? Collections.singleton("") : Collections.emptySet());
    keys.addAll(Option.QUANTITY.choices());
    fields.addList(form, Option.QUANTITY, keys);
    BooleanSupplier plain = () -> fields.get(Option.QUANTITY).isEmpty() && isStack.getAsBoolean();
    form.shownIf(
        () -> isOfBands() || plain.getAsBoolean(),
        () -> fields.addRow(form, Option.BANDS, TextInput.typed(Option.BANDS, fields::edited)));
    form.shownIf(
        this::isOfBands,
        () ->
            form.wide(
                Form.text(
                    "A, then B: channels as C1,C2 or planes as 5-9,20-24. Blank takes the two channels.",
                    2)));
    form.shownIf(
        () -> isAlongAxis() || plain.getAsBoolean(), () -> fields.add(form, Option.WINDOW));
    form.shownIf(this::isAlongAxis, () -> fields.add(form, Option.BASELINE));
    form.shownIf(this::isOfDecay, () -> fields.add(form, Option.PLANESTEP));
    form.shownIf(
        () -> is(Quantity.PHASOR),
        () -> {
          fields.add(form, Option.FREQUENCY, Option.REFERENCELIFETIME);
          companions.add(form, Option.REFERENCE);
        });
    form.shownIf(() -> is(Quantity.MEAN), () -> companions.add(form, Option.VALUES));
  }

  /** Returns the quantity that an image most likely stands for. */
  static Quantity likelyFor(ImagePlus image) {
    StackShape shape = ImageSources.shape(image);
    if (shape.length(shape.summed()) >= FirstFloor.DEEP) {
      return shape.axis(shape.summed()).unit().endsWith("eV")
          ? Quantity.CENTROID
          : Quantity.LIFETIME;
    }
    return shape.planes() > 1 ? Quantity.RATIO : Quantity.MEAN;
  }

  boolean is(Quantity quantity) {
    return fields.get(Option.QUANTITY).equals(quantity.toString());
  }

  private boolean isOfBands() {
    return Arrays.stream(Quantity.values()).filter(Estimators::takesTwoBands).anyMatch(this::is);
  }

  private boolean isAlongAxis() {
    return isOfDecay() || is(Quantity.CENTROID);
  }

  private boolean isOfDecay() {
    return is(Quantity.LIFETIME) || is(Quantity.PHASOR);
  }
}
