package org.maxmintiling.fiji;

import ij.Macro;
import ij.Menus;
import ij.plugin.PlugIn;
import java.util.List;
import org.maxmintiling.fiji.dialog.EventThread;
import org.scijava.Context;
import org.scijava.command.CommandInfo;
import org.scijava.command.CommandService;
import org.scijava.log.LogLevel;
import org.scijava.log.LogService;
import org.scijava.module.ModuleRunner;
import org.scijava.module.ModuleService;
import org.scijava.module.process.PostprocessorPlugin;
import org.scijava.module.process.PreprocessorPlugin;
import org.scijava.plugin.PluginService;
import org.scijava.thread.ThreadService;

/**
 * Stands in for Fiji's bridge from ImageJ's menus to SciJava commands, which is not on Maven
 * Central. Like it, this runs the command on a pool thread that can see the caller's macro options.
 */
public final class MenuBridge implements PlugIn {

  private static Context context;

  /**
   * Enters the commands that SciJava finds in our menu into ImageJ's table, and returns SciJava.
   */
  @SuppressWarnings("unchecked")
  static synchronized Context install() {
    if (context == null) {
      context = new Context();
      // The errors that tests provoke would read as failures in the build log.
      context.service(LogService.class).setLevel(LogLevel.NONE);
    }
    for (CommandInfo command : context.service(CommandService.class).getCommands()) {
      if (command.getMenuPath().getMenuString().startsWith("Plugins > MAX-MIN Tiling > ")) {
        String call = MenuBridge.class.getName() + "(\"" + command.getClassName() + "\")";
        Menus.getCommands().put(command.getTitle(), call);
      }
    }
    return context;
  }

  @Override
  public void run(String className) {
    String options = Macro.getOptions();
    CommandInfo command = context.service(CommandService.class).getCommand(className);
    PluginService plugins = context.service(PluginService.class);
    List<PreprocessorPlugin> before = plugins.createInstancesOfType(PreprocessorPlugin.class);
    List<PostprocessorPlugin> after = plugins.createInstancesOfType(PostprocessorPlugin.class);
    ModuleRunner runner =
        new ModuleRunner(
            context, context.service(ModuleService.class).createModule(command), before, after);
    EventThread.await(context.service(ThreadService.class).run(() -> runWith(options, runner)));
  }

  /** Plain ImageJ gives options only to a thread with this prefix. Fiji patches that out. */
  private static void runWith(String options, Runnable runner) {
    Thread thread = Thread.currentThread();
    String name = thread.getName();
    thread.setName(options == null ? name : "Run$_" + name);
    Macro.setOptions(options);
    try {
      runner.run();
    } finally {
      Macro.setOptions(null);
      thread.setName(name);
    }
  }
}
