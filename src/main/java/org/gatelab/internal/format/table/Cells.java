package org.gatelab.internal.format.table;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One line, split into cells without copying them. Blanks and enclosing quotes are left out. */
final class Cells {
  /** What a spreadsheet shows for a failed formula or a narrow column. It is no comment. */
  private static final Pattern FAILED =
      Pattern.compile("#(N/[AD]|NV|[\\p{Lu}¡¿/0]{3,9}[!?])|#{3,}");

  /** The start of a cell that no one would take for a name. */
  private static final Pattern NUMBER = Pattern.compile("[\"'`*$=\\\\]*+([0-9]|<float>)");

  private static final int LONGEST_FAILURE = 32;

  final Delimiter delimiter;
  char[] text = new char[0];
  int count;
  int[] from = new int[16];
  int[] to = new int[16];

  /** Whether the line ended inside a quote. */
  boolean unclosed;

  private int end;

  private @Nullable Boolean likeRow;

  Cells(Delimiter delimiter) {
    this.delimiter = delimiter;
  }

  static Cells of(String line, Delimiter delimiter) {
    Cells cells = new Cells(delimiter);
    cells.split(line.toCharArray(), line.length());
    return cells;
  }

  /** Splits {@code line[0..length)}, and drops its comment and its empty last cells. */
  void split(char[] line, int length) {
    text = line;
    end = length;
    count = 0;
    unclosed = false;
    likeRow = null;
    if (delimiter == Delimiter.SPACE) {
      splitAtRuns();
    } else {
      splitAtSymbol();
    }
    while (count > 0 && isEmpty(count - 1)) {
      count--;
    }
  }

  private void splitAtRuns() {
    int at = 0;
    while (at < end && text[at] != '#') {
      if (isGap(text[at])) {
        at++;
        continue;
      }
      int close = text[at] == '"' ? closingQuote(at) : -1;
      if (close >= 0) {
        add(at + 1, close);
        at = close + 1;
      } else {
        int first = at;
        while (at < end && !isGap(text[at]) && text[at] != '#') {
          at++;
        }
        add(first, at);
      }
    }
  }

  private void splitAtSymbol() {
    char symbol = delimiter.symbol;
    boolean bars = delimiter == Delimiter.BAR;
    int at = skipBlanks(0);
    if (bars && at < end && text[at] == symbol) {
      at++;
    }
    for (; at < end; at++) {
      if (at + 1 < end && text[at + 1] == symbol && (text[at] | 1) == '1') {
        add(at, ++at); // A lone 0 or 1 is nearly all of a large table.
        continue;
      }
      at = skipBlanks(at);
      int close = at < end && text[at] == '"' ? closingQuote(at) : -1;
      int after = close < 0 ? at : skipBlanks(close + 1);
      if (close >= 0 && (after == end || text[after] == symbol || text[after] == '#')) {
        add(at + 1, close);
        at = after;
      } else {
        unclosed |= at < end && text[at] == '"';
        at = addPlain(at);
      }
      if (at < end && text[at] == '#') {
        return;
      }
    }
  }

  /** Adds the unquoted cell that starts at {@code first}, and gives the place that ends it. */
  private int addPlain(int first) {
    int at = first;
    while (at < end
        && text[at] != delimiter.symbol
        && (text[at] != '#' || (at == first && isValueWithHash(first)))) {
      boolean escape = text[at] == '\\' && delimiter == Delimiter.BAR && at + 1 < end;
      at = text[at] == '#' ? nextSymbol(at) : at + (escape ? 2 : 1);
    }
    int last = at;
    while (last > first && isBlank(text[last - 1])) {
      last--;
    }
    add(first, last);
    return at;
  }

  /** A spreadsheet's failed cell, or the heading of a Markdown column of row numbers. */
  private boolean isValueWithHash(int first) {
    int last = nextSymbol(first);
    if (last - first > LONGEST_FAILURE) {
      return false;
    }
    String cell = new String(text, first, last - first).strip();
    if (delimiter == Delimiter.BAR) {
      return cell.equals("#") && last < end && first > skipBlanks(0);
    }
    boolean beforeValue = last + 1 < end && text[last + 1] != delimiter.symbol;
    return (count > 0 || beforeValue) && FAILED.matcher(cell).matches();
  }

  private int nextSymbol(int first) {
    int at = first;
    while (at < end && text[at] != delimiter.symbol) {
      at++;
    }
    return at;
  }

  private int closingQuote(int open) {
    for (int at = open + 1; at < end; at++) {
      if (text[at] == '"' && (++at == end || text[at] != '"')) {
        return at - 1;
      }
    }
    return -1;
  }

  private int skipBlanks(int first) {
    int at = first;
    while (at < end && text[at] != delimiter.symbol && isBlank(text[at])) {
      at++;
    }
    return at;
  }

  private void add(int first, int last) {
    if (count == from.length) {
      from = Arrays.copyOf(from, 2 * count);
      to = Arrays.copyOf(to, 2 * count);
    }
    from[count] = first;
    to[count++] = last;
  }

  /** White space, with the no-break and zero-width kinds, and the end mark of DOS. */
  static boolean isBlank(char c) {
    return c <= ' ' || (c >= 0xa0 && (Character.isSpaceChar(c) || c == 0xfeff || c == 0x200b));
  }

  private static boolean isGap(char c) {
    return isBlank(c) || c == ',' || c == ';' || isBar(c);
  }

  private static boolean isBar(char c) {
    return c == '|' || c == '│' || c == '║' || c == '┃';
  }

  /** Whether the line has what a line of names lacks: a number, or z more than once. */
  boolean looksLikeRow() {
    if (likeRow == null) {
      List<String> all = IntStream.range(0, count).mapToObj(this::get).toList();
      likeRow =
          all.stream().anyMatch(cell -> NUMBER.matcher(cell).lookingAt())
              || all.stream().filter(cell -> cell.matches("[zZ]+")).mapToInt(String::length).sum()
                  > 1;
    }
    return likeRow;
  }

  boolean isEmpty(int cell) {
    return cell >= count || from[cell] == to[cell];
  }

  /** Whether a cell is empty or only a bar, as between the inputs and the outputs. */
  boolean isSpacer(int cell) {
    return isEmpty(cell) || (to[cell] - from[cell] == 1 && isBar(text[from[cell]]));
  }

  /** Whether a bar stands between a cell and the one before, in a line split by spaces. */
  boolean followsBar(int cell) {
    for (int at = to[cell - 1]; at < from[cell]; at++) {
      if (isBar(text[at])) {
        return delimiter == Delimiter.SPACE;
      }
    }
    return false;
  }

  /** A cell's text, with doubled quotes made single. */
  String get(int cell) {
    if (cell >= count) {
      return "";
    }
    String raw = new String(text, from[cell], to[cell] - from[cell]);
    return from[cell] > 0 && text[from[cell] - 1] == '"' ? raw.replace("\"\"", "\"") : raw;
  }

  /** Where a cell starts in its line, from 1. A missing cell is at the end. */
  int column(int cell) {
    return (cell < count ? from[cell] : end) + 1;
  }

  /** Whether both lines have the same cells. */
  boolean sameAs(Cells other) {
    for (int cell = 0; cell < count && count == other.count; cell++) {
      if (!Arrays.equals(
          text, from[cell], to[cell], other.text, other.from[cell], other.to[cell])) {
        return false;
      }
    }
    return count == other.count;
  }
}
