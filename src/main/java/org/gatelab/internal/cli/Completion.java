package org.gatelab.internal.cli;

import java.nio.file.Path;
import org.gatelab.internal.base.OutputFile;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Writes the completion script for bash and zsh, which the build puts into the archive. */
public final class Completion {
  private Completion() {}

  /** Takes the file to write. */
  public static void main(String[] args) {
    CommandLine root = new CommandLine(CommandSpec.create().name("gatelab"));
    for (String name : Commands.NAMES) {
      root.addSubcommand(name, Commands.create(name, Terminal.system()));
    }
    OutputFile.write(Path.of(args[0]), out -> out.write(AutoComplete.bash("gatelab", root)));
  }
}
