package org.maxmintiling.fiji.dialog;

import ij.util.Tools;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.math.BigDecimal;
import java.math.MathContext;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JSlider;
import org.maxmintiling.options.Option;
import org.maxmintiling.work.Numbers;

/** The row for the threshold: a level to type, a slider that moves it, and a button for auto. */
final class ThresholdField {

  private static final int STEPS = 100;
  private static final int SLIDER_WIDTH = 120;
  private static final MathContext TWO_DIGITS = new MathContext(2);

  private final JSlider slider = new JSlider(0, STEPS, 0);
  private final TextInput level;

  /** The level at the slider's right end; 0 until a preview has shown the weights. */
  private double top;

  private boolean following;

  ThresholdField(Form form, SettingFields fields) {
    level =
        TextInput.typed(
            Option.THRESHOLD,
            () -> {
              follow();
              fields.edited();
            });
    Form.withHelp(level.component, Option.THRESHOLD.help());
    JButton auto = Form.withHelp(new JButton("Auto"), "Finds the level of the ground.");
    auto.addActionListener(event -> fields.edited(() -> level.set("auto")));
    slider.setEnabled(false);
    slider.setPreferredSize(new Dimension(SLIDER_WIDTH, slider.getPreferredSize().height));
    slider.addChangeListener(
        event -> {
          if (!following) {
            fields.edited(() -> level.set(textAt(slider.getValue())));
          }
        });
    JPanel tools = new JPanel(new BorderLayout(6, 0));
    tools.add(Form.withHelp(slider, "The preview shades what is left out."), BorderLayout.CENTER);
    tools.add(auto, BorderLayout.EAST);
    fields.addRow(form, Option.THRESHOLD, level.beside(tools));
  }

  /** Lets the slider reach a level, unless it has a range already and a level is set. */
  void reach(double bright) {
    if (bright > 0 && !slider.getValueIsAdjusting() && (top == 0 || level.get().isEmpty())) {
      top = bright;
      slider.setEnabled(true);
      follow();
    }
  }

  /** The scale is finest at the low end, where the ground lies. */
  private String textAt(int step) {
    double share = (double) step / STEPS;
    return step == 0
        ? ""
        : Numbers.text(BigDecimal.valueOf(top * share * share).round(TWO_DIGITS).doubleValue());
  }

  private void follow() {
    if (top > 0 && !level.get().equals(textAt(slider.getValue()))) {
      following = true;
      slider.setValue((int) Math.round(STEPS * Math.sqrt(Tools.parseDouble(level.get(), 0) / top)));
      following = false;
    }
  }
}
