package org.gatelab.internal.format.table;

import java.util.List;
import java.util.stream.Collectors;

/** Cells of CSV files, which a spreadsheet shows as text and never runs as a formula. */
public final class Csv {
  /** What starts a formula, and the apostrophe that guards against them. */
  private static final String GUARDED = "=+-@\t\r'";

  private Csv() {}

  /** A user's text as one cell. It is quoted if any locale's delimiter could split it. */
  public static String cell(String text) {
    String start = text.stripLeading();
    boolean formula = !start.isEmpty() && GUARDED.indexOf(start.charAt(0)) >= 0;
    String guarded = formula ? "'" + text : text;
    return needsQuotes(guarded, ",;|#\"") ? quoted(guarded) : guarded;
  }

  /** The cells as one line, with its line end. */
  public static String line(List<String> cells) {
    return cells.stream().map(Csv::cell).collect(Collectors.joining(",", "", "\n"));
  }

  static String unguard(String cell) {
    String rest = cell.startsWith("'") ? cell.substring(1).stripLeading() : "";
    return !rest.isEmpty() && GUARDED.indexOf(rest.charAt(0)) >= 0 ? cell.substring(1) : cell;
  }

  /** Whether the text has one of these characters, a control character, or a blank at an end. */
  static boolean needsQuotes(String text, String special) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      boolean atEnd = i == 0 || i == text.length() - 1 || special.indexOf(' ') >= 0;
      if (special.indexOf(c) >= 0 || c < ' ' || (atEnd && Cells.isBlank(c))) {
        return true;
      }
    }
    return text.regionMatches(true, 0, "sep=", 0, 4);
  }

  static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }
}
