package org.gatelab.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gatelab.internal.base.Text;

/** A small table in aligned columns, for people. Columns of numbers are set to the right. */
public final class TextTable {
  private static final Pattern NUMBER = Pattern.compile("-|[0-9][0-9,.]*[%*]?");

  private final List<List<String>> rows = new ArrayList<>();

  /** A table with these headings. */
  public TextTable(List<String> headings) {
    add(headings);
  }

  /** Adds a row with a cell for each heading. */
  public void add(List<String> cells) {
    rows.add(cells.stream().map(Text::printable).toList());
  }

  /** The lines of the table, each with its line end. */
  @Override
  public String toString() {
    List<StringBuilder> lines = rows.stream().map(row -> new StringBuilder()).toList();
    for (int column = 0; column < rows.get(0).size(); column++) {
      int width = 0;
      boolean numbers = true;
      for (int r = 0; r < rows.size(); r++) {
        String cell = rows.get(r).get(column);
        width = Math.max(width, cell.length());
        numbers &= r == 0 || cell.isEmpty() || NUMBER.matcher(cell).matches();
      }
      for (int r = 0; r < rows.size(); r++) {
        String cell = rows.get(r).get(column);
        String padding = " ".repeat(width - cell.length());
        lines.get(r).append(numbers ? padding + cell : cell + padding).append("  ");
      }
    }
    return lines.stream()
        .map(line -> line.toString().stripTrailing() + "\n")
        .collect(Collectors.joining());
  }
}
