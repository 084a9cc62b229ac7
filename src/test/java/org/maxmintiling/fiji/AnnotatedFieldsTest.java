package org.maxmintiling.fiji;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.maxmintiling.fiji.action.InspectAction;
import org.maxmintiling.fiji.action.MeasureAction;
import org.maxmintiling.fiji.action.TilingAction;
import org.maxmintiling.fiji.request.Product;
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
  void eachCommandHasAFieldForEachMacroKey() {
    assertEquals(
        new TreeSet<>(new TilingAction(Product.TILING).keys()), inputs(TilingCommand.class));
    assertEquals(new TreeSet<>(new TilingAction(Product.MAP).keys()), inputs(MapCommand.class));
    assertEquals(new TreeSet<>(new MeasureAction().keys()), inputs(MeasureCommand.class));
    assertEquals(new TreeSet<>(new InspectAction().keys()), inputs(InspectCommand.class));
  }
}
