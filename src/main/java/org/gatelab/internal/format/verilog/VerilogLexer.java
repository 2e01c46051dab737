package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.format.verilog.Token.Kind;

/**
 * Splits text into tokens, and drops comments and attributes. Any character makes some token, so
 * that a test bench can be skipped whatever it holds.
 */
final class VerilogLexer {
  /** Longer symbols come before their prefixes. */
  private static final List<String> LONG_SYMBOLS =
      List.of(
          "===", "!==", "<<<", ">>>", "==", "!=", "<=", ">=", "<<", ">>", "&&", "||", "~&", "~|",
          "~^", "^~", "**", "+:", "-:");

  private final Source source;
  private final String text;

  /** One string for each distinct word, since a netlist names every net several times. */
  private final Map<String, String> words = new HashMap<>();

  private Map<String, String> remarks = Map.of();

  /** The token before, if it is a number: the size of a constant that follows. */
  private String lastNumber = "";

  private int next;
  private int line = 1;
  private int lineStart;

  VerilogLexer(Source source) {
    this.source = source;
    text = source.text();
  }

  Token next() {
    skipBlanks(true);
    Position at = position();
    if (next == text.length()) {
      return token(Kind.END, "", at);
    }
    char c = text.charAt(next);
    if (isLetter(c)) {
      String word = take(next + 1, VerilogLexer::isWordPart);
      return token(Keywords.VERILOG.contains(word) ? Kind.KEYWORD : Kind.NAME, word, at);
    }
    if (isDigit(c)) {
      return token(Kind.NUMBER, number(), at);
    }
    if (c == '\\' && !isBlank(charAt(next + 1))) {
      next++;
      String name = take(next, d -> !isBlank(d));
      if (Keywords.OF_OTHER_TOOLS.contains(name)) {
        remarks = new HashMap<>(remarks);
        remarks.put(Token.ESCAPED, "");
      }
      return token(Kind.NAME, name, at);
    }
    return switch (c) {
      case '`' -> {
        next++;
        yield token(Kind.DIRECTIVE, take(next, VerilogLexer::isWordPart), at);
      }
      case '$' -> token(Kind.SYSTEM, take(next + 1, VerilogLexer::isWordPart), at);
      case '\'' -> token(Kind.BASED, based(), at);
      case '"' -> token(Kind.STRING, takeUntil(endOfString(next)), at);
      default -> token(Kind.SYMBOL, symbol(), at);
    };
  }

  /** The tokens up to the end of the line, which a backslash continues. */
  List<Token> restOfLine() {
    List<Token> tokens = new ArrayList<>();
    for (skipBlanks(false); !isLineEnd(charAt(next)); skipBlanks(false)) {
      if (charAt(next) == '\\' && isLineEnd(charAt(next + 1))) {
        advanceTo(next + (text.startsWith("\r\n", next + 1) ? 3 : 2));
      } else {
        tokens.add(next());
      }
    }
    return tokens;
  }

  private Token token(Kind kind, String word, Position at) {
    Token token = new Token(kind, word, at, remarks);
    remarks = Map.of();
    lastNumber = kind == Kind.NUMBER ? word : "";
    return token;
  }

  private String number() {
    String digits = take(next + 1, d -> isDigit(d) || d == '_' || d == '.');
    if (charAt(next) != 'e' && charAt(next) != 'E') {
      return digits;
    }
    int first = next + (charAt(next + 1) == '-' || charAt(next + 1) == '+' ? 2 : 1);
    return isDigit(charAt(first)) ? digits + take(first, VerilogLexer::isDigit) : digits;
  }

  private String based() {
    String head = take(next + 1, VerilogLexer::isBasedPart);
    if (head.matches("'[sS]?[bodhBODH]")) {
      take(next, c -> c == ' ' || c == '\t');
      head += take(next, VerilogLexer::isBasedPart);
    }
    if (charAt(next) != '?') {
      return head;
    }
    int end = next;
    while (isBasedPart(charAt(end)) || charAt(end) == '?') {
      end++;
    }
    int after = end;
    while (after < text.length() && isBlank(text.charAt(after))) {
      after++;
    }
    boolean digits =
        Literals.hasWildcards(lastNumber, head + text.substring(next, end), charAt(after));
    return digits ? head + takeUntil(end) : head;
  }

  private String symbol() {
    if ("=<>&|~^*:".indexOf(charAt(next + 1)) >= 0) {
      for (String symbol : LONG_SYMBOLS) {
        if (text.startsWith(symbol, next)) {
          return takeUntil(next + symbol.length());
        }
      }
    }
    return takeUntil(text.offsetByCodePoints(next, 1));
  }

  private int endOfString(int quote) {
    int end = quote + 1;
    while (charAt(end) != '"' && !isLineEnd(charAt(end))) {
      end += charAt(end) == '\\' && !isLineEnd(charAt(end + 1)) ? 2 : 1;
    }
    return charAt(end) == '"' ? end + 1 : end;
  }

  /** The text from here through {@code from}, and on while its characters fit. */
  private String take(int from, IntPredicate fits) {
    int end = from;
    while (end < text.length() && fits.test(text.charAt(end))) {
      end++;
    }
    return takeUntil(end);
  }

  private String takeUntil(int end) {
    String word = text.substring(next, end);
    next = end;
    return words.computeIfAbsent(word, Function.identity());
  }

  private void skipBlanks(boolean acrossLines) {
    while (next < text.length()) {
      char c = text.charAt(next);
      if (isBlank(c) && (acrossLines || !isLineEnd(c))) {
        advanceTo(next + 1);
      } else if (c == '/' && charAt(next + 1) == '/') {
        while (!isLineEnd(charAt(next))) {
          next++;
        }
      } else if (c == '/' && charAt(next + 1) == '*') {
        int end = closed(text.indexOf("*/", next + 2), "comment", "*/");
        remarks = VerilogRemarks.read(text, next, end, remarks);
        advanceTo(end);
      } else if (c == '(' && startsAttribute()) {
        int end = closed(endOfAttribute(), "attribute", "*)");
        remarks = InitAttribute.read(text, next, end, remarks);
        advanceTo(end);
      } else {
        return;
      }
    }
  }

  /** Tells an attribute from the {@code (*)} of an event list. */
  private boolean startsAttribute() {
    if (charAt(next + 1) != '*') {
      return false;
    }
    int after = next + 2;
    while (after < text.length() && isBlank(text.charAt(after))) {
      after++;
    }
    return charAt(after) != ')';
  }

  private int endOfAttribute() {
    int end = next + 2;
    while (end < text.length() && !text.startsWith("*)", end)) {
      end = text.charAt(end) == '"' ? endOfString(end) : end + 1;
    }
    return end < text.length() ? end : -1;
  }

  private int closed(int index, String what, String closer) {
    if (index < 0) {
      throw new InputException(
          DiagnosticCode.SYNTAX,
          position(),
          "this " + what + " never ends",
          "close it with " + closer);
    }
    return index + closer.length();
  }

  private void advanceTo(int end) {
    for (; next < Math.min(end, text.length()); next++) {
      char c = text.charAt(next);
      if (c == '\n' || (c == '\r' && charAt(next + 1) != '\n')) {
        line++;
        lineStart = next + 1;
      }
    }
  }

  private Position position() {
    return source.at(line, next - lineStart + 1);
  }

  /** The character at an index; past the end, a line end. */
  private char charAt(int index) {
    return index < text.length() ? text.charAt(index) : '\n';
  }

  private static boolean isLineEnd(int c) {
    return c == '\n' || c == '\r';
  }

  /** Text pasted from slides has no-break spaces, and joined files have byte-order marks. */
  private static boolean isBlank(int c) {
    return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0xFEFF));
  }

  private static boolean isLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isWordPart(int c) {
    return isLetter(c) || isDigit(c) || c == '$';
  }

  private static boolean isBasedPart(int c) {
    return isLetter(c) || isDigit(c);
  }
}
