package org.maxmintiling.fiji;

import org.scijava.Priority;
import org.scijava.module.Module;
import org.scijava.module.process.AbstractPreprocessorPlugin;
import org.scijava.module.process.PreprocessorPlugin;
import org.scijava.plugin.Plugin;

/**
 * Keeps SciJava's own handling of inputs and outputs away from our commands.
 *
 * <p>That handling opens a dialog for an option that a macro left out, reads a bad number as 0,
 * ignores an unknown key, and can pick the wrong image in batch mode. This runs before all of it,
 * Fiji's reader of macro options included. It is public only so that SciJava can create it.
 */
@Plugin(type = PreprocessorPlugin.class, priority = 2.5 * Priority.VERY_HIGH)
public final class CallPreprocessor extends AbstractPreprocessorPlugin {

  @Override
  public void process(Module module) {
    if (module.getDelegateObject() instanceof FijiCommand) {
      ((FijiCommand) module.getDelegateObject()).captureInputs();
      module.getInfo().inputs().forEach(input -> module.resolveInput(input.getName()));
      module.getInfo().outputs().forEach(output -> module.resolveOutput(output.getName()));
    }
  }
}
