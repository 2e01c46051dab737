package org.gatelab.internal.cli;

import java.io.File;
import java.io.InputStream;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.ShellWords;
import org.gatelab.internal.catalog.Circuits;
import org.gatelab.internal.catalog.Input;
import org.gatelab.internal.format.reading.LoadOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.operations.LoadRequest;

/** Finds the circuits of {@code verify}, and explains words that were put among them by mistake. */
final class Submissions {
  private final InputStream in;
  private final LoadOptions options;
  private final AssignmentOptions assignment;

  /** Pipes are kept: they can be read only once, and a check may be tried a second time. */
  private final Map<String, Input> pipes = new ConcurrentHashMap<>();

  Submissions(InputStream in, LoadOptions options, AssignmentOptions assignment) {
    this.in = in;
    this.options = options;
    this.assignment = assignment;
  }

  LoadRequest find(String word) {
    rejectMistakes(word);
    LoadOptions confined = assignment.confine(word, options);
    boolean rereadable =
        Circuits.isBuiltIn(word)
            || (new File(word).isFile() && !word.equals(Circuits.STANDARD_INPUT));
    Input input =
        rereadable
            ? Circuits.find(word, in, Limit.FILE_BYTES)
            : pipes.computeIfAbsent(word, pipe -> Circuits.find(pipe, in, Limit.FILE_BYTES));
    if (input instanceof Input.OfFile file && file.holdsTable()) {
      throw mistake(
          word,
          "this is a table, not a circuit",
          "the circuit comes first, the table after --against");
    }
    return new LoadRequest(input, confined);
  }

  /** Refuses a word that names both a file and a design, since either could be meant. */
  static void rejectFileNamedLikeDesign(String word) {
    if (Circuits.isBuiltIn(word) && new File(word).isFile()) {
      throw mistake(
          word,
          "this file has the name of a built-in design",
          "write it as " + ShellWords.quoted("./" + word) + ", or rename it to use the design");
    }
  }

  private static void rejectMistakes(String word) {
    File file = new File(word);
    rejectFileNamedLikeDesign(word);
    if (file.isDirectory()) {
      throw mistake(
          word,
          "this is a folder",
          "name the files in it, as in " + ShellWords.quoted(file.getPath()) + "/*.json");
    } else if (!file.exists() && word.contains("*")) {
      throw mistake(word, "no file matches this pattern", "check the folder, and do not quote it");
    } else if (!file.exists() && CellType.named(word).isPresent()) {
      throw mistake(word, "there is no such file", "join gate types with commas: --allow AND,OR");
    }
  }

  private static InputException mistake(String word, String message, String hint) {
    return new InputException(DiagnosticCode.USAGE, Position.of(word), message, hint);
  }
}
