package org.maxmintiling.fiji;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.EnumSet;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.maxmintiling.fiji.request.Display;
import org.maxmintiling.fiji.request.MeasureRequest;
import org.maxmintiling.options.Option;
import org.scijava.Context;
import org.scijava.command.CommandInfo;
import org.scijava.module.ModuleItem;

/** SciJava needs a field for each option, and the options are declared elsewhere. */
class AnnotatedFieldsTest {

  static Set<String> inputs(Class<? extends FijiCommand> command) {
    Set<String> names = new TreeSet<>();
    for (ModuleItem<?> input : new CommandInfo(command).inputs()) {
      if (input.getType() != Context.class) {
        boolean isImage =
            Option.withKey(input.getName()).flatMap(Option::companion).isPresent()
                || Set.of("image", "tilesfrom").contains(input.getName());
        assertEquals(isImage ? Object.class : String.class, input.getType(), input.getName());
        assertFalse(input.isRequired() || input.isPersisted(), input.getName());
        names.add(input.getName());
      }
    }
    return names;
  }

  @Test
  void tilingHasAFieldForEachSettingImageAndSwitch() {
    Set<String> keys = new TreeSet<>(Set.of("image"));
    Option.ofSettings().forEach(option -> keys.add(option.key()));
    Option.ofImages().forEach(option -> keys.add(option.key()));
    EnumSet.allOf(Display.class).forEach(display -> keys.add(display.key()));
    assertEquals(keys, inputs(TilingCommand.class));
  }

  @Test
  void measuringHasAFieldForEveryOtherOption() {
    Set<Option> options = EnumSet.allOf(Option.class);
    Option.ofSettings().forEach(options::remove);
    options.remove(Option.OBJECTS);
    Set<String> keys = new TreeSet<>(Set.of("image", "tilesfrom"));
    options.forEach(option -> keys.add(option.key()));
    MeasureRequest.SWITCHES.forEach(display -> keys.add(display.key()));
    assertEquals(keys, inputs(MeasureCommand.class));
  }
}
