package org.gatelab.internal.format.table;

import java.util.Optional;
import java.util.StringJoiner;
import org.gatelab.internal.netlist.Slice;

/**
 * A heading such as {@code b[2..0]} that stands over a column for each of its bits, with empty
 * headings after it. Logisim-evolution exports that, and so does a spreadsheet with merged cells.
 */
final class MergedHeadings {
  private MergedHeadings() {}

  /**
   * The header with a heading for each such bit. {@code firstRow} tells them from empty columns.
   */
  static Cells split(Cells header, Cells firstRow) {
    StringJoiner line = new StringJoiner(String.valueOf(header.delimiter.symbol));
    boolean any = false;
    int cell = 0;
    while (cell < header.count) {
      Slice range = merged(header, firstRow, cell).orElse(null);
      int width = range == null ? 1 : (int) range.width();
      for (int i = 0; i < width; i++) {
        String name = range == null ? header.get(cell) : range.bitName(i);
        line.add(name.isEmpty() ? "" : '"' + name.replace("\"", "\"\"") + '"');
      }
      any |= range != null;
      cell += width;
    }
    return any ? Cells.of(line.toString(), header.delimiter) : header;
  }

  private static Optional<Slice> merged(Cells header, Cells row, int first) {
    if (!header.isEmpty(first + 1) || row.isEmpty(first + 1)) {
      return Optional.empty();
    }
    return Slice.parseLoosely(header.get(first))
        .filter(range -> range.width() > 1 && range.width() <= row.count)
        .filter(range -> standsOverBits(header, row, first, (int) range.width()));
  }

  private static boolean standsOverBits(Cells header, Cells row, int first, int width) {
    for (int cell = first; cell - first < width; cell++) {
      if ((cell > first && !header.isEmpty(cell)) || !row.get(cell).matches("[01xXzZ-]")) {
        return false;
      }
    }
    return true;
  }
}
