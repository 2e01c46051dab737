package org.gatelab.internal.cli;

import java.util.List;

/** The list of commands. Only the one that is called gets loaded, which keeps the start short. */
final class Commands {
  /** The names, in the order in which the help lists them. */
  static final List<String> NAMES =
      List.of(
          "compare",
          "sim",
          "table",
          "verify",
          "timing",
          "minimize",
          "info",
          "draw",
          "serve",
          "new",
          "generate",
          "convert",
          "gray");

  private Commands() {}

  /** The command with this name: {@code sim} is {@code SimCommand}. */
  static Subcommand create(String name, Terminal terminal) {
    String type = Character.toUpperCase(name.charAt(0)) + name.substring(1) + "Command";
    try {
      return Class.forName(Commands.class.getPackageName() + "." + type)
          .asSubclass(Subcommand.class)
          .getDeclaredConstructor(Terminal.class)
          .newInstance(terminal);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot load the command " + name, e);
    }
  }
}
