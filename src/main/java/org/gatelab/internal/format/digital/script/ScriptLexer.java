package org.gatelab.internal.format.digital.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.jspecify.annotations.Nullable;

/** Splits a script into its header, and then into words. */
final class ScriptLexer {
  private static final Set<String> KEYWORDS =
      Set.of(
          "bits declare end init let loop memory program repeat resetRandom while".split(" ", -1));
  private static final List<String> PAIRS = List.of("<<", ">>", "<=", ">=", "!=");

  enum WordKind {
    NAME,
    NUMBER,
    /** A keyword or a sign. */
    SYMBOL,
    LINE_END,
    END
  }

  /** The XML around a script spells some signs with several characters, so no column is given. */
  record ScriptWord(WordKind kind, String text, Position at) {
    boolean is(String symbol) {
      return kind == WordKind.SYMBOL && text.equals(symbol);
    }

    boolean endsRow() {
      return kind == WordKind.LINE_END || kind == WordKind.END;
    }

    /** The error for this word, in a place that needs something else. */
    InputException insteadOf(String wanted, String hint) {
      String found =
          switch (kind) {
            case LINE_END -> "the line ends";
            case END -> "the test ends";
            case NAME, NUMBER, SYMBOL -> "there is " + Text.quoted(text);
          };
      return new InputException(
          DiagnosticCode.SYNTAX, at, "the test needs " + wanted + " here, but " + found, hint);
    }
  }

  /** The first line that is not blank or a comment. */
  record SignalLine(List<String> names, Position at) {}

  private final String text;
  private Position line;
  private int offset;
  private @Nullable ScriptWord ahead;

  ScriptLexer(String text, Position start) {
    this.text = text;
    line = new Position(start.file(), Math.max(start.line(), 1), 0);
  }

  /** Reads the header, in which a name is anything between spaces. This must be called first. */
  SignalLine header() {
    for (skipBlanks(); offset < text.length() && isLineEnd(text.charAt(offset)); skipBlanks()) {
      passLineEnd();
    }
    List<String> names = new ArrayList<>();
    for (; offset < text.length() && !isLineEnd(text.charAt(offset)); skipBlanks()) {
      names.add(run(c -> !isBlank(c) && !isLineEnd(c) && c != '#'));
    }
    return new SignalLine(names, line);
  }

  ScriptWord peek() {
    if (ahead == null) {
      ahead = read();
    }
    return ahead;
  }

  ScriptWord next() {
    ScriptWord word = peek();
    ahead = null;
    return word;
  }

  /** Passes the next word if it is this keyword or sign. */
  boolean accept(String symbol) {
    boolean found = peek().is(symbol);
    if (found) {
      next();
    }
    return found;
  }

  /** Passes a keyword or sign that must come next. {@code example} shows it in its place. */
  void expect(String symbol, String example) {
    if (!accept(symbol)) {
      throw peek().insteadOf(Text.quoted(symbol), "write it as in " + example);
    }
  }

  void skipLineEnds() {
    while (peek().kind() == WordKind.LINE_END) {
      next();
    }
  }

  private ScriptWord read() {
    skipBlanks();
    Position at = line;
    if (offset == text.length()) {
      return new ScriptWord(WordKind.END, "", at);
    }
    int first = text.codePointAt(offset);
    if (isLineEnd(first)) {
      passLineEnd();
      return new ScriptWord(WordKind.LINE_END, "", at);
    } else if (isDigit(first)) {
      String number = run(c -> isDigit(c) || "abcdefxABCDEFX.:".indexOf(c) >= 0);
      return new ScriptWord(WordKind.NUMBER, number, at);
    } else if (isLetter(first)) {
      String name = run(c -> isLetter(c) || isDigit(c));
      return new ScriptWord(KEYWORDS.contains(name) ? WordKind.SYMBOL : WordKind.NAME, name, at);
    }
    String sign =
        PAIRS.stream()
            .filter(pair -> text.startsWith(pair, offset))
            .findFirst()
            .orElse(Character.toString(first));
    offset += sign.length();
    return new ScriptWord(WordKind.SYMBOL, sign, at);
  }

  private String run(IntPredicate belongs) {
    int from = offset;
    while (offset < text.length() && belongs.test(text.charAt(offset))) {
      offset++;
    }
    return text.substring(from, offset);
  }

  /** Passes spaces and a comment. */
  private void skipBlanks() {
    run(ScriptLexer::isBlank);
    if (text.startsWith("#", offset)) {
      run(c -> c != '\n');
    }
  }

  /** A carriage return ends a row too, but XML holds it as an escape and not as a new line. */
  private void passLineEnd() {
    if (text.charAt(offset++) == '\n') {
      line = new Position(line.file(), line.line() + 1, 0);
    }
  }

  private static boolean isBlank(int c) {
    return c == ' ' || c == '\t';
  }

  private static boolean isLineEnd(int c) {
    return c == '\n' || c == '\r';
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isLetter(int c) {
    return c == '_' || (c < 128 && Character.isLetter(c));
  }
}
