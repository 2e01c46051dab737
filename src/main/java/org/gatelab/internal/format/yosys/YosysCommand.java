package org.gatelab.internal.format.yosys;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.ShellWords;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.format.reading.ModuleLookup;

/**
 * Puts together the shell command with which Yosys turns a design into a file that gatelab reads.
 *
 * <p>Yosys's scripts have no general way to quote, so no file name goes into one. A file is an
 * argument of the command, or comes through a pipe if it must be changed on the way.
 */
public final class YosysCommand {
  static final String OUTPUT = "gates.json";

  /** Without {@code -nofsm}, Yosys would give a state machine other states than its author did. */
  private static final String SYNTH = "synth -flatten -nofsm ";

  /** What Yosys is told to do with a design whose top module is not known. */
  public static final String SCRIPT = SYNTH + "-auto-top; write_json " + OUTPUT;

  /** Even in an argument, Yosys expands wildcards and a leading + or ~, and drops quotes. */
  private static final Pattern EXPANDED = Pattern.compile("[*?\\[\\\\\"]|^[+~<]");

  /** A word of a script ends at a blank, and a semicolon at its end ends the command. */
  private static final Pattern ONE_WORD = Pattern.compile("[!-~]*[!-~&&[^;]]");

  private YosysCommand() {}

  /** The command for a Verilog file of this plain name, in which Yosys finds the top module. */
  static String forVerilog(String fileName) {
    return ShellWords.join(List.of("yosys", "-p", SCRIPT, "-f", "verilog", fileName));
  }

  /** What to do about word-level cells in the Yosys JSON file that is being read. */
  public static Phrase adviceForJson(ModuleLookup lookup) {
    Source source = lookup.source();
    boolean taken = source.path().filter(path -> path.endsWith(OUTPUT)).isPresent();
    String output = taken ? "gates2.json" : OUTPUT;
    String top = topOption(lookup.outermost());
    // The first and the last step of synth would refuse the modules that stay in a library.
    boolean alone = lookup.libraries().isEmpty();
    String steps = alone ? SYNTH + top : "hierarchy " + top + "; " + SYNTH + "-run coarse:check";
    return Phrase.of(
        "turn them into gates, then use "
            + output
            + (alone ? "" : " with the same libraries")
            + (source.isStandardInput() ? "; pipe the same input into: " : ": ")
            + typed(steps + "; write_json " + output, source));
  }

  /** Whether a script can name this module. If not, Yosys must be left no other top to choose. */
  private static boolean canName(String module) {
    return ONE_WORD.matcher(module).matches();
  }

  private static String topOption(Optional<String> top) {
    // After a backslash, no name can pass for an option, a comment or one of Yosys's own names.
    return top.filter(YosysCommand::canName)
        .map(name -> "-top " + (name.matches("\\w+") ? name : "\\" + name))
        .orElse("-auto-top");
  }

  private static String typed(String script, Source json) {
    String yosys = ShellWords.join(List.of("yosys", "-p", script, "-f", "json"));
    if (json.isStandardInput()) {
      return yosys + " -";
    }
    String name = ShellWords.file(json.path().map(Path::toString).orElse(json.name()));
    String word = ShellWords.quoted(name);
    if (json.encoding().markLength() > 0) {
      // Yosys reads neither a byte-order mark nor UTF-16.
      return "tail -c +"
          + (json.encoding().markLength() + 1)
          + " "
          + word
          + " | iconv -f "
          + json.encoding().charset().name()
          + " -t UTF-8 | "
          + yosys
          + " -";
    }
    return EXPANDED.matcher(name).find()
        ? "cat " + word + " | " + yosys + " -"
        : yosys + " " + word;
  }
}
