package org.gatelab.internal.cli;

import java.util.List;
import java.util.Optional;

/** What to do in place of an option that other commands have and this one lacks. */
final class SiblingOptions {
  private SiblingOptions() {}

  /** The advice for an option that is not among the {@code known} ones of a command, if any. */
  static Optional<String> instead(String command, String option, List<String> known) {
    boolean takesCircuit = known.contains("--top");
    return Optional.ofNullable(
        switch (option) {
          case "-o", "--output" ->
              switch (command) {
                case "serve" -> null;
                case "compare" -> "put > FILE after the command, or use --html FILE for a page";
                default -> "it prints its results; put > FILE after the command to save them";
              };
          case "--format" ->
              switch (command) {
                case "draw" -> "draw writes SVG; 'gatelab convert' writes the other formats";
                case "new" -> "new writes JSON; 'gatelab convert' writes the other formats";
                default -> "it prints text, or JSON with --json";
              };
          case "--json" -> "draw writes SVG; 'gatelab convert' and 'gatelab info --json' give JSON";
          case "--csv", "--markdown" ->
              command.matches("table|sim") || (command.equals("verify") && option.equals("--csv"))
                  ? "write --format " + option.substring(2)
                  : null;
          case "--bits" ->
              command.equals("gray")
                  ? "put the number alone, as in 'gatelab gray 4'"
                  : "a built-in design has its width after a colon, as in pipeline:4";
          case "--basis", "--max-fan-in" ->
              takesCircuit
                  ? "rewrite the circuit first: gatelab convert CIRCUIT "
                      + option
                      + " ... | gatelab "
                      + command
                      + " -"
                  : null;
          case "--delay-model", "--engine" ->
              takesCircuit
                  ? "leave it out: the result of " + command + " does not depend on it"
                  : null;
          case "--set", "--cycles", "--random", "--trace", "--wave", "--vcd" ->
              "that is an option of 'gatelab sim'";
          case "--against" -> "that is an option of 'gatelab verify'";
          case "--expr" ->
              "'gatelab minimize --expr TEXT -o FILE' builds a circuit from an expression";
          default -> null;
        });
  }
}
