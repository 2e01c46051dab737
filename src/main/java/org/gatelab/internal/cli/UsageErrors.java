package org.gatelab.internal.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.ShellWords;
import org.gatelab.internal.base.Spelling;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.catalog.Circuits;
import org.gatelab.internal.format.CircuitFormat;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says what is wrong with a call that picocli refused, and what was probably meant. */
final class UsageErrors {
  private static final String LOADING = "--(top|lib|default-delay)";

  private final String command;
  private final List<String> words;
  private final CommandSpec spec;

  private UsageErrors(String command, List<String> words, CommandSpec spec) {
    this.command = command;
    this.words = words;
    this.spec = spec;
  }

  /** For a call whose first word is no command. */
  static InputException unknownCommand(List<String> call) {
    String word = call.get(0);
    String hint =
        new File(word).isFile() || Circuits.isBuiltIn(word)
            ? "the command comes first, as in: gatelab " + ShellWords.join(reordered(call))
            : guess(word, Commands.NAMES)
                .orElse("the command comes first; 'gatelab --help' lists them");
    return new InputException(
        DiagnosticCode.UNKNOWN_COMMAND, "there is no command " + Text.quoted(word), hint);
  }

  /**
   * A call that starts with its circuit, put in order. If no command follows the circuit, it
   * becomes a call of {@code info}, with the options that say how to read the circuit.
   */
  private static List<String> reordered(List<String> call) {
    boolean hasCommand = call.size() > 1 && Commands.NAMES.contains(call.get(1));
    List<String> words =
        new ArrayList<>(List.of(hasCommand ? call.get(1) : "info", ShellWords.file(call.get(0))));
    for (int i = hasCommand ? 2 : 1; i < call.size(); i++) {
      String word = call.get(i);
      if (hasCommand || word.matches(LOADING + "(?s)(=.*)?") || call.get(i - 1).matches(LOADING)) {
        words.add(word);
      }
    }
    return words;
  }

  static InputException explain(String command, List<String> words, ParameterException problem) {
    return new UsageErrors(command, words, problem.getCommandLine().getCommandSpec())
        .explain(problem);
  }

  private InputException explain(ParameterException problem) {
    if (problem instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      return unmatched.isUnknownOption()
          ? error(command + " has no option " + Text.quoted(word), unknownOption(word))
          : error(Text.quoted(word) + " is one argument too many for " + command, stray(word));
    } else if (problem instanceof MissingParameterException missing) {
      ArgSpec lacking = missing.getMissing().get(0);
      return error(
          (lacking.isOption() ? name(lacking) : command)
              + " needs "
              + lacking.paramLabel()
              + " after it",
          example(lacking));
    } else if (problem instanceof OverwrittenOptionException twice) {
      return error(name(twice.getOverwritten()) + " is given twice", "leave one out");
    } else if (problem.getArgSpec() != null && problem.getValue() != null) {
      ArgSpec refused = problem.getArgSpec();
      return error(
          name(refused) + " cannot be " + Text.quoted(problem.getValue()), values(refused));
    }
    String message =
        Objects.requireNonNullElse(problem.getMessage(), "this call is not understood");
    return error(Text.uncapitalised(message), help());
  }

  private static InputException error(String message, String hint) {
    return new InputException(DiagnosticCode.USAGE, message, hint);
  }

  private String help() {
    return "'gatelab " + command + " --help' shows the options, with examples";
  }

  private static String name(ArgSpec argument) {
    return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
  }

  /** The first of the help's examples that shows this argument. */
  private String example(ArgSpec argument) {
    return Arrays.stream(spec.usageMessage().footer())
        .map(line -> line.strip().split(" {2,}", 2)[0])
        .filter(
            call ->
                !(argument instanceof OptionSpec option)
                    || call.contains(" " + option.shortestName() + " "))
        .findFirst()
        .map(call -> "for example: " + call)
        .orElse(help());
  }

  private String values(ArgSpec argument) {
    Class<?> type = argument.type();
    if (type.isEnum()) {
      List<String> names =
          Arrays.stream(type.getEnumConstants())
              .filter(value -> !(value instanceof CircuitFormat format) || format.isWritable())
              .map(value -> value.toString().toLowerCase(Locale.ROOT))
              .toList();
      return "use one of " + String.join(", ", names);
    }
    return switch (type.getSimpleName().toLowerCase(Locale.ROOT)) {
      case "int", "integer" ->
          "give a whole number in plain digits, up to " + Text.grouped(Integer.MAX_VALUE);
      case "long" -> "give a whole number of up to 18 plain digits";
      case "double" -> "give a number without a unit, such as 10 or 0.5";
      case "boolean" -> "it takes no value";
      default -> help();
    };
  }

  private String unknownOption(String word) {
    String option = word.split("=", 2)[0];
    List<String> known =
        spec.optionsMap().keySet().stream().filter(name -> name.startsWith("--")).toList();
    return SiblingOptions.instead(command, option, known)
        .or(() -> guess(option, known))
        .orElse(help());
  }

  /** Suggests the name of which {@code word} is a misspelt, shorter or longer form. */
  private static Optional<String> guess(String word, List<String> names) {
    return names.stream()
        .filter(name -> word.length() > 2 && name.startsWith(word))
        .findFirst()
        .or(() -> Spelling.nearest(word, names))
        .or(() -> names.stream().filter(word::startsWith).findFirst())
        .map(near -> "did you mean " + Text.quoted(near) + "?");
  }

  /** Advice for an argument that the command did not expect. */
  private String stray(String word) {
    int at = words.lastIndexOf(word);
    List<String> before = words.subList(0, Math.max(0, at));
    String option =
        before.stream().filter(other -> other.startsWith("-")).reduce("", (first, last) -> last);
    if (word.matches("(?s)[\\p{Pd}\\u2212&&[^-]].+")) {
      return "an option starts with two plain hyphens, which a word processor may turn into a dash";
    } else if (word.contains("=") && spec.findOption("--set") != null) {
      return "give each input its own --set, as in " + ShellWords.typed("--set", word);
    } else if (option.equals("--expr")) {
      return "put the equation in quotes, as in --expr 'y = a ^ b'";
    } else if (option.matches("--(vars|minterms|maxterms|dont-care|outputs)")) {
      return "join a list with commas and no spaces, as in --vars a,b,c --minterms 1,2";
    } else if (at > 0 && Circuits.isBuiltInName(words.get(at - 1)) && word.matches("[0-9]+")) {
      return "write the design as " + words.get(at - 1) + ":" + word;
    } else if (command.equals("gray") && option.equals("--kmap")) {
      return "gray shows its K-map as text; 'gatelab minimize --kmap FILE.svg' draws a function's";
    } else if (word.contains(".") && spec.findOption("-o") != null && !new File(word).exists()) {
      return "to write that file, put -o before it";
    } else if (new File(word).isFile() && spec.findOption("--top") != null) {
      return command
          + " takes one circuit"
          + (command.equals("sim") ? " and one table" : "")
          + "; 'gatelab compare' and 'gatelab verify' take several circuits";
    }
    return word.matches("[0-9]+") ? help() : "a name with a space needs quotes; " + help();
  }
}
