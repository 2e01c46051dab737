package org.gatelab.internal.format.verilog;

import java.util.Map;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;

/**
 * One word of a file.
 *
 * @param text without the backslash of an escaped name, or the backquote of a directive
 * @param remarks what a {@link VerilogRemarks} comment or an {@link InitAttribute} just before it
 *     says
 */
record Token(Kind kind, String text, Position at, Map<String, String> remarks) {
  /** Among the remarks of an escaped name that would otherwise be a keyword of SystemVerilog. */
  static final String ESCAPED = "escaped name";

  enum Kind {
    NAME,
    KEYWORD,
    SYMBOL,
    /** Decimal digits, perhaps with a fraction. */
    NUMBER,
    /** A constant from its apostrophe on, such as {@code 'b0101}. */
    BASED,
    /** A system task or function, such as {@code $display}. */
    SYSTEM,
    STRING,
    DIRECTIVE,
    END
  }

  /** Whether this is the given keyword or symbol. */
  boolean is(String word) {
    return (kind == Kind.SYMBOL || kind == Kind.KEYWORD) && text.equals(word);
  }

  /** Whether this is a name that SystemVerilog takes as the given keyword. */
  boolean isWord(String word) {
    return kind == Kind.NAME && text.equals(word) && !remarks.containsKey(ESCAPED);
  }

  boolean isSymbol() {
    return kind == Kind.SYMBOL;
  }

  /** 1 for an opening bracket of any kind, -1 for a closing one, and else 0. */
  int nesting() {
    return !isSymbol() ? 0 : "([{".contains(text) ? 1 : ")]}".contains(text) ? -1 : 0;
  }

  /** Whether {@code next} follows this word without a gap. */
  boolean touches(Token next) {
    return next.at.line() == at.line() && next.at.column() == at.column() + text.length();
  }

  /** The name that this had before a writer made it fit for Verilog. */
  String originalName() {
    return remarks.getOrDefault(VerilogRemarks.NAME, text);
  }

  /** The token for a message. */
  String shown() {
    return kind == Kind.END
        ? "the end of the file"
        : Text.quoted(kind == Kind.DIRECTIVE ? "`" + text : text);
  }
}
