package org.gatelab.internal.cli;

import java.io.File;
import java.io.InputStream;
import java.util.Locale;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.catalog.Circuits;
import org.gatelab.internal.format.LoadOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.verify.Grader;

/** Reads the circuits of {@code verify}, and knows the words that end up among them by mistake. */
record Submissions(InputStream in, LoadOptions options, AssignmentOptions assignment)
    implements Grader.Loader {
  @Override
  public Netlist load(String word, Diagnostics diagnostics) {
    File file = new File(word);
    if (file.isDirectory()) {
      throw mistake(
          word, "this is a folder", "name the files in it, as in " + new File(file, "*.json"));
    } else if (file.isFile() && word.toLowerCase(Locale.ROOT).matches(".*\\.(csv|tsv|xlsx?)")) {
      throw mistake(
          word,
          "this is a table, not a circuit",
          "the circuit comes first, the table after --against");
    } else if (file.isFile() && Circuits.design(word).isPresent() && assignment.selfContained) {
      throw mistake(word, "this file has the name of a built-in design", "write it as ./" + word);
    } else if (!file.exists() && word.contains("*")) {
      throw mistake(word, "no file matches this pattern", "check the folder, and do not quote it");
    } else if (!file.exists() && CellType.named(word).isPresent()) {
      throw mistake(word, "there is no such file", "join gate types with commas: --allow AND,OR");
    }
    return Circuits.load(word, in, assignment.confine(word, options), diagnostics);
  }

  private static InputException mistake(String word, String message, String hint) {
    return new InputException("usage", Position.of(word), message, hint);
  }
}
