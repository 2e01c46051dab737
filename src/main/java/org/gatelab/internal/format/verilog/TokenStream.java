package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.verilog.Token.Kind;

/** The parsers' place in a file. */
final class TokenStream {
  private final Supplier<Token> source;

  /** The tokens after the current one that have been looked at, from {@link #passed} on. */
  private final List<Token> ahead = new ArrayList<>();

  private int passed;
  private Token previous;
  private Token current;
  private int depth;

  TokenStream(Supplier<Token> source) {
    this.source = source;
    current = source.get();
    previous = current;
  }

  Token peek() {
    return current;
  }

  /** The token that comes so many places after the next one. */
  Token peek(int distance) {
    while (ahead.size() - passed < distance) {
      ahead.add(source.get());
    }
    return distance == 0 ? current : ahead.get(passed + distance - 1);
  }

  /** The distance of the token after the bracket that closes the one at {@code distance}. */
  int afterBrackets(int distance) {
    int end = distance;
    int open = 0;
    do {
      Token word = peek(end);
      if (word.kind() == Kind.END || word.is(";") || word.is("endmodule")) {
        break;
      }
      open += word.nesting();
      end++;
    } while (open > 0);
    return end;
  }

  Token next() {
    previous = current;
    current = ahead.isEmpty() ? source.get() : ahead.get(passed++);
    if (passed == ahead.size()) {
      ahead.clear();
      passed = 0;
    }
    return previous;
  }

  /**
   * Passes the name that SystemVerilog allows after a closing keyword, as in {@code end : loop}.
   */
  void skipEndLabel() {
    if (accept(":")) {
      name("what ends here");
    }
  }

  boolean at(String word) {
    return current.is(word);
  }

  boolean at(Kind kind) {
    return current.kind() == kind;
  }

  /** Passes this keyword or symbol if it comes next. */
  boolean accept(String word) {
    boolean found = at(word);
    if (found) {
      next();
    }
    return found;
  }

  void expect(String word) {
    if (accept(word)) {
      return;
    }
    if (word.equals(";") && current.at().line() > previous.at().line() && !at(Kind.DIRECTIVE)) {
      throw new VerilogError(
          DiagnosticCode.SYNTAX,
          previous.at(),
          "a semicolon is missing after " + previous.shown(),
          "end this line with ;");
    }
    throw unexpected(Text.quoted(word), "look for a missing comma, bracket or operator");
  }

  /** The token that was passed last. */
  Token previous() {
    return previous;
  }

  /** Passes a name, which is of {@code what}. */
  Token name(String what) {
    if (at(Kind.NAME)) {
      return next();
    }
    throw unexpected(
        "the name of " + what,
        at(Kind.KEYWORD)
            ? current.shown() + " is a keyword; if you meant it as a name, choose another"
            : "a name starts with a letter and goes on with letters, digits and _");
  }

  /** One item or more, with commas between them. */
  <T> List<T> list(Supplier<T> item) {
    List<T> items = new ArrayList<>();
    do {
      items.add(item.get());
    } while (accept(","));
    return List.copyOf(items);
  }

  /** Parses something that can contain its like, within the limit of nesting. */
  <T> T nested(Supplier<T> inner) {
    Limit.NESTING.check(++depth, current.at());
    try {
      return inner.get();
    } finally {
      depth--;
    }
  }

  /** The mistake of finding the next token in place of {@code wanted}. */
  VerilogError unexpected(String wanted, String hint) {
    return Refusals.of(current)
        .orElseGet(
            () ->
                new VerilogError(
                    DiagnosticCode.SYNTAX,
                    current.at(),
                    "expected " + wanted + ", but found " + current.shown(),
                    VerilogSyntaxHints.hint(previous, current).orElse(hint)));
  }
}
