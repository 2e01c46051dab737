package org.gatelab.internal.format.table;

/** The little of Markdown that a table's headings and rules need. */
final class Markdown {
  private static final String SPECIAL = "\\|#*_`<>[]$&~\"";

  private Markdown() {}

  /** Text that Markdown shows as it is. An underscore inside a word needs no escape. */
  static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean inWord =
          i > 0
              && i + 1 < text.length()
              && Character.isLetterOrDigit(text.charAt(i - 1))
              && Character.isLetterOrDigit(text.charAt(i + 1));
      boolean harmless = (c == '_' && inWord) || ((c == '[' || c == ']') && !text.contains("]("));
      escaped.append(SPECIAL.indexOf(c) >= 0 && !harmless ? "\\" : "").append(c);
    }
    return escaped.toString();
  }

  static String unescape(String text) {
    return text.indexOf('\\') < 0 ? text : text.replaceAll("\\\\(\\p{Punct})", "$1");
  }

  /** A heading without its emphasis, code marks and subscript tags. */
  static String plain(String text) {
    String inner = text;
    while (inner.length() > 2
        && "*_`$".indexOf(inner.charAt(0)) >= 0
        && inner.charAt(0) == inner.charAt(inner.length() - 1)) {
      inner = inner.substring(1, inner.length() - 1);
    }
    return unescape(inner.replace("<sub>", "").replace("</sub>", ""));
  }

  static boolean isFence(String line) {
    String text = line.strip();
    return text.startsWith("```") && text.indexOf('`', text.lastIndexOf("```") + 3) < 0;
  }

  /**
   * Whether a line is drawn rather than written. Dashes are also don't-cares, so away from the
   * header a line of them counts only if it is unbroken; and lone dashes only between bars.
   */
  static boolean isRule(String line, boolean underHeader, Delimiter delimiter) {
    boolean drawn = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if ("=~+:_".indexOf(c) >= 0 || (c >= '─' && c <= '╿' && c != '│')) {
        drawn = true;
      } else if ("-|│,;".indexOf(c) < 0 && !Cells.isBlank(c)) {
        return false;
      }
    }
    return drawn || (underHeader && line.contains(delimiter == Delimiter.BAR ? "-" : "--"));
  }
}
