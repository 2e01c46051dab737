package org.gatelab.internal.cli;

import java.io.File;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.catalog.Circuits;
import org.gatelab.internal.catalog.Input;
import org.gatelab.internal.logic.minimize.FunctionSet;
import org.gatelab.internal.logic.minimize.TermList;
import org.gatelab.internal.operations.FunctionRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The ways to tell {@code minimize} its functions. */
final class FunctionOptions {
  private static final String EXAMPLES =
      "give one of: a circuit, a table, --expr \"a'b + ab'\", or --vars a,b,c --minterms 1,2,6";

  @Option(
      names = "--expr",
      paramLabel = "TEXT",
      order = 1,
      description = "Equations, such as \"y = a'b + ab'\". May be repeated.")
  List<String> equations = new ArrayList<>();

  @Option(
      names = "--vars",
      paramLabel = "NAMES",
      order = 2,
      description = "The variables, from the most significant: a,b,c or b[2:0].")
  @Nullable String variables;

  @Option(
      names = "--minterms",
      paramLabel = "LIST",
      order = 3,
      description =
          "The rows that are 1: 1,2,6 or 4-7. For several functions, repeat it with names: y=1,2.")
  List<String> minterms = new ArrayList<>();

  @Option(
      names = "--maxterms",
      paramLabel = "LIST",
      order = 4,
      description = "The rows that are 0, instead.")
  List<String> maxterms = new ArrayList<>();

  @Option(
      names = "--dont-care",
      paramLabel = "LIST",
      order = 5,
      description = "The rows that may be either.")
  List<String> dontCares = new ArrayList<>();

  @Option(
      names = "--outputs",
      paramLabel = "NAMES",
      order = 6,
      split = ",",
      description =
          "Take only these outputs. For a table that does not show its outputs, names them.")
  List<String> outputs = new ArrayList<>();

  @Mixin TableOptions tableOptions;
  @Mixin CircuitOptions circuitOptions;

  /** Whether the options give the functions, so that no file is needed. */
  boolean givesFunctions() {
    return !equations.isEmpty() || hasLists();
  }

  private boolean hasLists() {
    return !minterms.isEmpty() || !maxterms.isEmpty();
  }

  /** Reads the functions from {@code word} or from the options, and prints the warnings. */
  FunctionSet load(@Nullable String word, Subcommand command, Budget budget) {
    checkUsage(word != null);
    Optional<Source> declared =
        Optional.ofNullable(variables).map(names -> Source.of("--vars", names));
    FunctionRequest request =
        new FunctionRequest(declared, outputs, lists("--dont-care", dontCares, false));
    if (hasLists()) {
      List<TermList> lists = new ArrayList<>(lists("--minterms", minterms, false));
      lists.addAll(lists("--maxterms", maxterms, true));
      return request.ofTerms(lists);
    }
    Diagnostics diagnostics = new Diagnostics();
    InputStream in = command.terminal.in();
    FunctionSet functions =
        word == null
            ? request.ofEquations(
                Source.of("--expr", String.join("\n", equations)), budget, diagnostics)
            : request.read(
                find(word, in),
                circuitOptions.options(in),
                tableOptions.radix(),
                budget,
                diagnostics);
    command.print(diagnostics);
    return functions;
  }

  private void checkUsage(boolean file) {
    long sources = Stream.of(file, !equations.isEmpty(), hasLists()).filter(given -> given).count();
    if (sources == 0 && !dontCares.isEmpty()) {
      throw new InputException(
          DiagnosticCode.USAGE,
          "--dont-care alone does not tell what the other rows are",
          "add --minterms with the rows that are 1, or --minterms '' if there are none");
    } else if (sources != 1) {
      String problem =
          sources == 0 ? "there is no function to minimise" : "the function is given in two ways";
      throw new InputException(DiagnosticCode.USAGE, problem, EXAMPLES);
    } else if (hasLists() && variables == null) {
      throw new InputException(
          DiagnosticCode.USAGE,
          "a list of rows does not tell how many variables there are",
          "name them, as in --vars a,b,c");
    } else if (hasLists() && !outputs.isEmpty()) {
      throw new InputException(
          DiagnosticCode.USAGE,
          "--outputs does not go with a list of rows",
          "name the function as in --minterms y=1,2,6");
    } else if (file && variables != null) {
      throw new InputException(
          DiagnosticCode.USAGE,
          "a circuit or a table names its own variables",
          "leave out --vars, or write it without spaces: a,b,c");
    }
  }

  private static List<TermList> lists(String option, List<String> texts, boolean ofZeros) {
    return texts.stream().map(text -> new TermList(option, text, ofZeros)).toList();
  }

  private static Input find(String word, InputStream in) {
    if (word.matches("(?s).*[=+&^'].*") && !Circuits.isBuiltIn(word) && !new File(word).exists()) {
      throw new InputException(
          DiagnosticCode.NO_SUCH_FILE,
          Position.of(word),
          "there is no such file",
          "if this is an expression, put --expr before it");
    }
    return Circuits.find(word, in, Limit.FILE_BYTES);
  }
}
