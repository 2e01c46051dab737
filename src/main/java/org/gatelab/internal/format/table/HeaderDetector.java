package org.gatelab.internal.format.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.ports.PortNames;

/** The first lines of a file, among which the header stands under any title or prose. */
final class HeaderDetector {
  private static final int MAX_LINES = 1000;
  private static final int MAX_CHARACTERS = 1 << 22;

  /** How many rows under a line are tried against it. */
  private static final int TRIED_ROWS = 8;

  private record Line(int number, String text) {}

  /**
   * A line and a delimiter, as a possible header.
   *
   * @param aboveValues whether the next line has values under most of the names
   * @param fitting how many of the next lines have values under all of them
   */
  private record Candidate(Header header, boolean aboveValues, int names, int fitting) {
    boolean beats(Candidate other) {
      if (aboveValues != other.aboveValues) {
        return aboveValues;
      }
      if (names != other.names) {
        return names > other.names;
      }
      // A header that is repeated further down must not hide the rows above it.
      return fitting > other.fitting && (!aboveValues || header.line() == other.header.line());
    }
  }

  private final Source source;
  private final List<Line> lines = new ArrayList<>();
  private final CellValue value = new CellValue();
  private List<Delimiter> delimiters = List.of(Delimiter.values());

  HeaderDetector(Source source) {
    this.source = source;
    long characters = 0;
    try (Lines in = new Lines(source)) {
      while (lines.size() < MAX_LINES
          && (characters < MAX_CHARACTERS || lines.size() <= TRIED_ROWS)
          && in.next()) {
        String text = in.line();
        if (!(lines.isEmpty() && declaresDelimiter(text)) && hasContent(text)) {
          lines.add(new Line((int) Math.min(in.number, Integer.MAX_VALUE), text));
          characters += text.length();
        }
      }
    }
  }

  private static boolean hasContent(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!Cells.isBlank(c) && c != ',' && c != ';') {
        return c != '#';
      }
    }
    return false;
  }

  /** Takes in Excel's first line {@code sep=;}. */
  private boolean declaresDelimiter(String text) {
    int at = text.startsWith("\"") ? 1 : 0;
    for (Delimiter delimiter : Delimiter.values()) {
      if (text.regionMatches(true, at, "sep=" + delimiter.symbol, 0, 5)
          && text.substring(at + 5).matches("[\",;\\s]*")) {
        delimiters = List.of(delimiter);
        return true;
      }
    }
    return false;
  }

  /** The first line that is not blank or a comment, or empty. */
  String firstLine() {
    return lines.isEmpty() ? "" : lines.get(0).text();
  }

  /** Whether a line holds numbers alone, as the rows of a table do even if its header is wrong. */
  boolean hasRowOfNumbers() {
    return lines.stream()
        .map(Line::text)
        .anyMatch(text -> text.matches("[\\s,;|xXzZ-]*+[0-9][\\s,;|xXzZ0-9-]*+"));
  }

  /** The line that names the most of these ports above their values. */
  Optional<Header> header(PortNames ports) {
    Candidate best = null;
    int last = lines.size() - 1;
    for (int index = 0; index <= last; index++) {
      for (Header header : readings(index)) {
        Candidate candidate = weigh(index, header, namedCells(header, ports));
        if (candidate.names() > 0 && (best == null || candidate.beats(best))) {
          best = candidate;
          // A title or the header's own first rows may look as good, but nothing further down.
          boolean sure = best.fitting() > 0 && 2 * best.names() >= header.cells().count;
          last = sure ? Math.min(lines.size() - 1, index + 2) : last;
        }
      }
    }
    return best == null ? Optional.empty() : Optional.of(best.header());
  }

  /** Without ports to look for: the first line of different names above a row of values. */
  Optional<Header> header() {
    for (int index = 0; index + 1 < lines.size(); index++) {
      Candidate best = null;
      for (Header header : readings(index)) {
        List<Cells> rows = rowsUnder(index, header);
        BitSet named = rows.isEmpty() ? new BitSet() : valueCells(header, rows.get(0));
        Candidate candidate = weigh(index, header, named);
        if (candidate.fitting() > 0
            && named.cardinality() > 1
            && 2 * named.cardinality() > filled(header.cells())
            && (best == null || candidate.beats(best))) {
          best = candidate;
        }
      }
      if (best != null) {
        return isOnlyBits(best.header().cells()) ? Optional.empty() : Optional.of(best.header());
      }
    }
    return Optional.empty();
  }

  /** Whether a row of values stands between two headers, so that the first has a table. */
  boolean hasRowBetween(Header first, Header second) {
    return lines.stream()
        .filter(line -> line.number() > first.line() && line.number() < second.line())
        .anyMatch(line -> isOnlyValues(Cells.of(line.text(), first.cells().delimiter)));
  }

  /** Whether each cell of a line could be a value, and some has a digit. */
  boolean isOnlyValues(Cells cells) {
    return IntStream.range(0, cells.count)
            .allMatch(c -> cells.isSpacer(c) || value.isValue(cells, c))
        && IntStream.range(0, cells.count).anyMatch(c -> cells.get(c).matches(".*[0-9].*"));
  }

  /** The ways to split a line. A lone heading may be a CSV file's, with a guard to take off. */
  private List<Header> readings(int index) {
    Line line = lines.get(index);
    String text = line.text();
    boolean barred = text.strip().startsWith("|");
    boolean guarded = text.startsWith("'") || text.startsWith("\"'");
    List<Header> readings = new ArrayList<>();
    for (Delimiter delimiter : barred ? List.of(Delimiter.BAR) : delimiters) {
      if (delimiter == Delimiter.SPACE
          || delimiters.size() == 1
          || text.indexOf(delimiter.symbol) >= 0
          || (delimiter == Delimiter.COMMA && (guarded || headsOneColumn(index)))) {
        Cells cells = Cells.of(text, delimiter);
        if (delimiter.ofSpreadsheet() && index + 1 < lines.size()) {
          cells = MergedHeadings.split(cells, Cells.of(lines.get(index + 1).text(), delimiter));
        }
        readings.add(new Header(source, line.number(), cells, barred));
      }
    }
    return readings;
  }

  /** Whether a line of several words stands above a single one, as a name with spaces does. */
  private boolean headsOneColumn(int index) {
    return index + 1 < lines.size()
        && lines.get(index).text().strip().contains(" ")
        && lines.get(index + 1).text().strip().matches("[0-9]\\w*");
  }

  /** The cells that name ports, without those that use a name more often than the circuit. */
  private static BitSet namedCells(Header header, PortNames ports) {
    BitSet named = new BitSet();
    Map<String, Integer> seen = new HashMap<>();
    for (int cell = 0; cell < header.cells().count; cell++) {
      int uses = seen.merge(header.cells().get(cell), 1, Integer::sum);
      int meanings = header.targets(cell, ports).size();
      named.set(cell, uses <= (meanings > 0 ? meanings : ports.joined(header.name(cell)).size()));
    }
    return named;
  }

  private BitSet valueCells(Header header, Cells row) {
    BitSet named = new BitSet();
    for (int cell = 0; cell < header.cells().count; cell++) {
      named.set(cell, !header.cells().isSpacer(cell) && value.isValue(row, cell));
    }
    return named;
  }

  private Candidate weigh(int index, Header header, BitSet named) {
    int names = named.cardinality();
    boolean aboveValues = false;
    int fitting = 0;
    List<Cells> rows = names == 0 ? List.of() : rowsUnder(index, header);
    for (int r = 0; r < rows.size(); r++) {
      Cells row = rows.get(r);
      int values = 0;
      for (int cell = named.nextSetBit(0); cell >= 0; cell = named.nextSetBit(cell + 1)) {
        values += startsLikeValue(row, cell) ? 1 : 0;
      }
      aboveValues |= r == 0 && 2 * values >= names;
      int extra = row.count - header.cells().count;
      boolean aligned = row.delimiter == Delimiter.SPACE ? extra == 0 : extra <= 0;
      fitting += values == names && aligned ? 1 : 0;
    }
    return new Candidate(header, aboveValues, names, fitting);
  }

  /** A damaged number still shows where the columns are, and gets its own message later. */
  private boolean startsLikeValue(Cells row, int cell) {
    return value.isValue(row, cell)
        || (!row.isEmpty(cell)
            && row.get(cell).matches("[0-9][0-9.,]*[eE][+-]?[0-9]+|[0-9a-fA-F]{2,}"));
  }

  private List<Cells> rowsUnder(int index, Header header) {
    Delimiter delimiter = header.cells().delimiter;
    List<Cells> rows = new ArrayList<>();
    for (int i = index + 1; i < lines.size() && i <= index + TRIED_ROWS; i++) {
      if (!Markdown.isRule(lines.get(i).text(), i == index + 1, delimiter)) {
        rows.add(Cells.of(lines.get(i).text(), delimiter));
      }
    }
    return rows;
  }

  private static int filled(Cells cells) {
    int filled = 0;
    for (int cell = 0; cell < cells.count; cell++) {
      filled += cells.isSpacer(cell) ? 0 : 1;
    }
    return filled;
  }

  private static boolean isOnlyBits(Cells cells) {
    for (int cell = 0; cell < cells.count; cell++) {
      if (!cells.isSpacer(cell)
          && !cells.get(cell).matches(cells.looksLikeRow() ? "[01zZ-]+" : "[01-]+")) {
        return false;
      }
    }
    return true;
  }
}
