package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Text;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code `define} gives a name.
 *
 * @param formals the names of its arguments, or null if it takes no brackets
 */
record MacroDefinition(@Nullable List<String> formals, List<Token> body) {
  /** From the words of the line after {@code `define}. A bracket must touch the name. */
  static MacroDefinition of(List<Token> line) {
    Token name = line.get(0);
    if (line.size() == 1 || !line.get(1).is("(") || !name.touches(line.get(1))) {
      return new MacroDefinition(null, line.subList(1, line.size()));
    }
    List<String> formals = new ArrayList<>();
    for (int i = 2; i < line.size(); i++) {
      Token word = line.get(i);
      if (word.is(")")) {
        return new MacroDefinition(formals, line.subList(i + 1, line.size()));
      } else if (i % 2 == 0 && word.kind() == Token.Kind.NAME) {
        formals.add(word.text());
      } else if (i % 2 == 0 || !word.is(",")) {
        break;
      }
    }
    return refused(name);
  }

  /** No macro can have a name with brackets, so a use of this one is passed on and refused. */
  private static MacroDefinition refused(Token name) {
    Token refusal = new Token(Token.Kind.DIRECTIVE, name.text() + "(...)", name.at(), Map.of());
    return new MacroDefinition(null, List.of(refusal));
  }

  /** The words that a use stands for. Its arguments, if it takes any, come from {@code text}. */
  List<Token> expand(Token use, Supplier<Token> text) {
    if (formals == null) {
      return body;
    }
    List<List<Token>> actuals = arguments(use, text);
    if (actuals.size() != Math.max(1, formals.size())) {
      throw misuse(use);
    }
    List<Token> words = new ArrayList<>();
    for (Token word : body) {
      int place = word.kind() == Token.Kind.NAME ? formals.indexOf(word.text()) : -1;
      words.addAll(place < 0 ? List.of(word) : actuals.get(place));
      Limit.MACRO_WORDS.check(words.size(), use.at());
    }
    return words;
  }

  private List<List<Token>> arguments(Token use, Supplier<Token> text) {
    if (!text.get().is("(")) {
      throw misuse(use);
    }
    List<List<Token>> actuals = new ArrayList<>(List.of(new ArrayList<>()));
    int depth = 0;
    for (Token word = text.get(); depth > 0 || !word.is(")"); word = text.get()) {
      if (word.kind() == Token.Kind.END) {
        throw misuse(use);
      } else if (depth == 0 && word.is(",")) {
        actuals.add(new ArrayList<>());
      } else {
        depth += word.nesting();
        actuals.get(actuals.size() - 1).add(word);
      }
    }
    return actuals;
  }

  private InputException misuse(Token use) {
    List<String> names = Objects.requireNonNull(formals);
    return new InputException(
        DiagnosticCode.SYNTAX,
        use.at(),
        "the macro " + use.shown() + " takes " + Text.count(names.size(), "argument"),
        "write it as: " + Text.printable("`" + use.text() + "(" + String.join(", ", names) + ")"));
  }
}
