package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Source;

/** The words of a Verilog file, shared out among its modules without being parsed. */
final class SourceOutline {
  final List<ModuleOutline> modules = new ArrayList<>();

  /** The words outside all modules, such as those of packages. */
  final List<Token> outside = new ArrayList<>();

  private final List<Token> open = new ArrayList<>();

  private SourceOutline() {}

  /** The whole of a file, or an {@link InputException} if it cannot be split into words. */
  static SourceOutline of(Preprocessor words) {
    SourceOutline outline = new SourceOutline();
    outline.read(words);
    outline.outside.addAll(outline.open);
    return outline;
  }

  /** The modules that stand in the file itself, as far as it can be split into words. */
  static SourceOutline ofOwnText(Source source) {
    SourceOutline outline = new SourceOutline();
    try {
      outline.read(new Preprocessor(source, (user, typed, at) -> Optional.empty()));
    } catch (InputException e) {
      // Whoever reads the file reports this mistake. The modules before it are still of use.
    }
    return outline;
  }

  private void read(Preprocessor words) {
    for (Token word = words.next(); word.kind() != Token.Kind.END; word = words.next()) {
      if (word.is("module") || word.is("macromodule") || word.is("primitive")) {
        outside.addAll(open);
        open.clear();
        open.add(word);
      } else if (open.isEmpty()) {
        outside.add(word);
      } else {
        open.add(word);
        if ((word.is("endmodule") || word.is("endprimitive")) && open.size() > 3) {
          modules.add(new ModuleOutline(List.copyOf(open)));
          open.clear();
        }
      }
    }
  }
}
