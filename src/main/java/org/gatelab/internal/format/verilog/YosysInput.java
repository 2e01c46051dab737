package org.gatelab.internal.format.verilog;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.reading.ModuleLookup;
import org.gatelab.internal.format.reading.UsedFile;
import org.gatelab.internal.format.yosys.YosysRun;

/**
 * The one Verilog file that Yosys is given. gatelab writes it word by word, with includes and
 * macros already carried out, so Yosys meets no file name of the user's, no test bench and no
 * encoding.
 */
final class YosysInput {
  private final StringBuilder text = new StringBuilder();

  /** For each of its lines, where the words on it came from. */
  private final List<Position> origins = new ArrayList<>();

  /** The files of {@code $readmemh} and {@code $readmemb}, by the names that they have now. */
  private final Map<String, String> dataFiles = new LinkedHashMap<>();

  /** The files of the user's that went into it, beside those of the modules. */
  final List<Path> used = new ArrayList<>();

  /** Adds the words of a file. {@code lookup} finds the data that they name. */
  void add(List<Token> words, ModuleLookup lookup) {

    for (int i = 0; i < words.size(); i++) {
      Token word = words.get(i);
      Token before = i == 0 ? null : words.get(i - 1);
      if (word.kind() == Token.Kind.DIRECTIVE) {
        throw Refusals.of(word).orElseThrow();
      } else if (before == null
          || !before.at().file().equals(word.at().file())
          || before.at().line() != word.at().line()) {
        startLine(word.at());
      } else if (!before.touches(word)) {
        text.append(' ');
      }
      InitAttribute.text(word).ifPresent(text::append);
      if (word.text().startsWith("$readmem") && !namesFileOutright(words, i)) {
        throw Refusals.unsupported(
            word.at(), "this file name through Yosys", "write the name itself between the quotes");
      }
      boolean namesFile = i >= 2 && words.get(i - 2).text().startsWith("$readmem");
      text.append(namesFile ? dataFile(word, lookup) : spelt(word));
    }
  }

  private static boolean namesFileOutright(List<Token> words, int task) {
    return task + 3 < words.size()
        && words.get(task + 2).kind() == Token.Kind.STRING
        && words.get(task + 3).is(",");
  }

  private static String spelt(Token word) {
    return word.kind() == Token.Kind.NAME
            && (word.remarks().containsKey(Token.ESCAPED)
                || !Keywords.OF_OTHER_TOOLS.contains(word.text()))
        ? Identifiers.spelt(word.text())
        : word.text();
  }

  private String dataFile(Token name, ModuleLookup lookup) {
    Expression.Literal string = Literals.string(name);
    UsedFile file = lookup.usedFile(new Constant(string.bits(0), false).text(), name.at());
    String copy = "data" + dataFiles.size() + ".mem";
    dataFiles.put(copy, file.open(MemoryLoad.PATH_HINT, lookup.diagnostics()).text());
    file.path().ifPresent(used::add);
    return '"' + copy + '"';
  }

  /** Adds Verilog that gatelab has written itself, for a module at {@code origin}. */
  void addText(String verilog, Position origin) {
    for (String line : verilog.lines().toList()) {
      startLine(origin);
      text.append(line);
    }
  }

  private void startLine(Position origin) {
    text.append(origins.isEmpty() ? "" : "\n");
    origins.add(new Position(origin.file(), origin.line(), 0));
  }

  /** All that Yosys needs, by file name. */
  Map<String, String> files() {
    Map<String, String> all = new LinkedHashMap<>(dataFiles);
    all.put(YosysRun.DESIGN, text + "\n");
    return all;
  }

  /** Where a line of the design, counted from 1, came from. */
  Optional<Position> originOf(int line) {
    return line >= 1 && line <= origins.size()
        ? Optional.of(origins.get(line - 1))
        : Optional.empty();
  }
}
