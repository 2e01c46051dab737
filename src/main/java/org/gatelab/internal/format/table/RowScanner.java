package org.gatelab.internal.format.table;

import java.util.stream.IntStream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;

/** The rows under a header, without blank lines, comments, rules and a handout's prose. */
final class RowScanner implements AutoCloseable {
  /** The present row. */
  final Cells cells;

  /** Whether the present row is the one before it but for some 0s and 1s, and so splits alike. */
  boolean likeLast;

  private final Header header;
  private final Lines lines;
  private final Diagnostics diagnostics;
  private final CellValue value = new CellValue();
  private char[] row = new char[0];
  private int rowLength = -1;
  private boolean underHeader = true;
  private boolean afterGap;
  private boolean afterFence;
  private boolean inOtherTable;

  RowScanner(Header header, Diagnostics diagnostics) {
    this.header = header;
    this.diagnostics = diagnostics;
    cells = new Cells(header.cells().delimiter);
    lines = new Lines(header.source());
  }

  /** Moves to the next row, unless there is none. */
  boolean next() {
    while (lines.next()) {
      likeLast = lines.end - lines.start == rowLength && overwriteRow();
      if (likeLast) {
        return true;
      } else if (lines.number > header.line()) {
        rowLength = -1;
        split();
        if (isPlainRow() || isRow(lines.line())) {
          rowLength = lines.end - lines.start;
          underHeader = false;
          afterGap = false;
          return true;
        }
      }
    }
    return false;
  }

  /** Copies the line over the last row, and tells whether only bits have changed. */
  private boolean overwriteRow() {
    char[] line = lines.text;
    int start = lines.start;
    int differences = 0;
    for (int i = 0; i < rowLength; i++) {
      int old = row[i];
      differences |= (line[start + i] ^ old) & ((old | 1) == '1' ? ~1 : ~0);
    }
    System.arraycopy(line, start, row, 0, rowLength);
    return differences == 0;
  }

  private void copyAndSplit() {
    int length = lines.end - lines.start;
    if (row.length < length) {
      row = new char[length];
    }
    System.arraycopy(lines.text, lines.start, row, 0, length);
    cells.split(row, length);
  }

  private void split() {
    copyAndSplit();
    while (cells.unclosed && cells.delimiter.ofSpreadsheet()) {
      if (!joinQuotedLines()) {
        throw diagnostics.fatal(
            DiagnosticCode.UNCLOSED_QUOTE,
            lines.at(1),
            "a quote in this row is not closed",
            "close or remove it");
      }
      copyAndSplit();
    }
  }

  /** Joins lines up to the next that has a quote, if the quotes so far are not in pairs. */
  private boolean joinQuotedLines() {
    if (lines.line().chars().filter(c -> c == '"').count() % 2 == 0) {
      return false;
    }
    boolean quote = false;
    while (!quote) {
      quote = lines.peek().indexOf('"') >= 0;
      if (!lines.extend()) {
        return false;
      }
    }
    return true;
  }

  /** The common case, which is told without making a string. */
  private boolean isPlainRow() {
    if (underHeader || afterGap || afterFence || inOtherTable || cells.isEmpty(0)) {
      return false;
    }
    char first = cells.text[cells.from[0]];
    boolean shaped = cells.delimiter != Delimiter.BAR || cells.count == header.cells().count;
    return shaped && first >= '0' && first <= '9' && !cells.sameAs(header.cells());
  }

  private boolean isRow(String line) {
    if (cells.count == 0 || (cells.get(0).startsWith("#") && isQuoted(line))) {
      afterGap = true;
      inOtherTable = false;
      return false;
    } else if (Markdown.isFence(line)) {
      afterFence = true;
      return false;
    } else if (inOtherTable) {
      return false;
    } else if (Markdown.isRule(line, underHeader, cells.delimiter) || isUnbrokenRule(line)) {
      underHeader = false;
      return false;
    } else if (repeatsHeader()) {
      warnIfAlsoRow();
      underHeader = true;
      return false;
    }
    return cells.delimiter == Delimiter.BAR
        ? isMarkdownRow(line)
        : !afterFence || isValues(line) || isDamagedRow();
  }

  /** A spreadsheet puts quotes round a comment that holds its delimiter. */
  private static boolean isQuoted(String line) {
    return line.startsWith("\"");
  }

  private boolean isUnbrokenRule(String line) {
    return header.cells().count > 1 && cells.count == 1 && line.strip().matches("-{3,}");
  }

  /** Ports may be named like values, so a line of bits is a row whatever the header says. */
  private boolean repeatsHeader() {
    return cells.sameAs(header.cells()) && values(cells) < cells.count;
  }

  /** Under the header {@code x z}, that same line could also be a row. */
  private void warnIfAlsoRow() {
    if (IntStream.range(0, cells.count)
        .allMatch(cell -> cells.get(cell).matches("(?i)[xzlhtfc]"))) {
      diagnostics.warning(
          DiagnosticCode.OTHER_TABLE,
          lines.at(1),
          "this line is taken for a repeated header, and not for a row",
          "if it is a row, write its z in the other letter case; otherwise remove it");
    }
  }

  private boolean isMarkdownRow(String line) {
    boolean shaped =
        header.barred()
            ? line.strip().startsWith("|")
            : line.contains("|") && (!afterGap || isDamagedRow());
    if (!shaped && !isValues(line)) {
      afterGap = true;
      return false;
    }
    if (afterGap && !underHeader && !isValues(line)) {
      String next = lines.peek();
      inOtherTable = next.contains("|") && Markdown.isRule(next, true, Delimiter.BAR);
    }
    if (inOtherTable) {
      diagnostics.warning(
          DiagnosticCode.OTHER_TABLE,
          lines.at(1),
          "another table starts here, and only the one in line "
              + header.position().line()
              + " is read",
          "give each table a file of its own");
    }
    return !inOtherTable;
  }

  /** Whether a line amid prose is mostly values, and so must not be passed over. */
  private boolean isValues(String line) {
    Cells words = Cells.of(line, Delimiter.SPACE);
    int values = values(words);
    return 3 * values >= 2 * words.count && 2 * values >= header.cells().count;
  }

  /** Whether a line amid prose has the header's cells, and values in half of them. */
  private boolean isDamagedRow() {
    return cells.count == header.cells().count && 2 * values(cells) >= cells.count;
  }

  /** How many cells are values. In "z = 1" and "z is 1", the z is a name. */
  private int values(Cells line) {
    int values = 0;
    for (int cell = 0; cell < line.count; cell++) {
      if (value.isValue(line, cell) && !(value.floats() && line.get(cell + 1).matches("=+|is"))) {
        values++;
      }
    }
    return values;
  }

  /** The line of the present row, from 1. */
  long line() {
    return lines.number;
  }

  Position at(int cell) {
    return lines.at(cells.column(cell));
  }

  /** Throws if the present row is a statement of a test script. */
  void rejectScript() {
    for (int at = 0; at < rowLength; at++) {
      char c = row[at];
      if (c == '(' || c == '=' || c == 'R') {
        TestScripts.rejectStatement(lines.line(), lines.at(1), diagnostics);
        return;
      }
    }
  }

  @Override
  public void close() {
    lines.close();
  }
}
