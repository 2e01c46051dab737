package org.gatelab.internal.format.table;

import java.util.ArrayList;
import java.util.List;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.sim.RowFigures;
import org.gatelab.internal.sim.packed.TruthTableBlock;
import org.jspecify.annotations.Nullable;

/** The lines of a table file. Widths come from the ports alone, so rows can stream. Immutable. */
public final class TableWriter {
  private final TableFormat format;
  private final List<Port> ports = new ArrayList<>();
  private final int inputPorts;
  private final List<String> headings = new ArrayList<>();
  private final int[] widths;

  /**
   * A table of a circuit's ports, and with {@code figures} each row's steps, events and glitches.
   */
  public TableWriter(Netlist netlist, TableFormat format, boolean figures) {
    this.format = format;
    ports.addAll(netlist.inputs());
    ports.addAll(netlist.outputs());
    inputPorts = netlist.inputs().size();
    for (Port port : ports) {
      headings.add(heading(Text.printable(port.name())));
    }
    headings.addAll(figures ? Headings.FIGURES : List.of());
    widths = new int[headings.size()];
    for (int column = 0; format != TableFormat.CSV && column < widths.length; column++) {
      int least = column < ports.size() ? ports.get(column).width() : 0;
      widths[column] = Math.max(least, headings.get(column).length());
    }
  }

  private String heading(String name) {
    return switch (format) {
      case TEXT -> Csv.needsQuotes(name, " ,;|│║┃#\"") ? Csv.quoted(name) : name;
      case CSV -> Csv.cell(name);
      case MARKDOWN ->
          Csv.needsQuotes(name, "") ? Csv.quoted(Markdown.escape(name)) : Markdown.escape(name);
    };
  }

  /** Bits as a cell. Those that start with 0 and x need a prefix, or they would be hexadecimal. */
  static String cell(String bits) {
    return bits.length() > 2 && bits.startsWith("0x") ? "0b" + bits : bits;
  }

  /** The line of names, and in Markdown the rule under it. */
  public String header() {
    StringBuilder text = new StringBuilder();
    for (int column = 0; column < widths.length; column++) {
      append(text, column, headings.get(column));
    }
    endLine(text);
    for (int column = 0; format == TableFormat.MARKDOWN && column < widths.length; column++) {
      text.append('|')
          .append("-".repeat(widths[column] + 1))
          .append(column < ports.size() ? '-' : ':');
    }
    return text + (format == TableFormat.MARKDOWN ? "|\n" : "");
  }

  /** One row of a simulation. */
  public String row(byte[] inputs, byte[] outputs, RowFigures figures) {
    StringBuilder text = values(inputs, outputs);
    int column = ports.size();
    append(text, column++, Long.toString(figures.steps()));
    append(text, column++, Long.toString(figures.events()));
    append(text, column, Long.toString(figures.glitches()));
    endLine(text);
    return text.toString();
  }

  /**
   * What stands before a line to give the table a first column, aligned on the right.
   *
   * @param cell null for the rule under a Markdown header
   */
  public String firstColumn(@Nullable String cell, int width) {
    String padded = cell == null ? "" : " ".repeat(Math.max(0, width - cell.length())) + cell;
    return switch (format) {
      case TEXT -> padded + "   ";
      case CSV -> cell + ",";
      case MARKDOWN -> cell == null ? "|" + "-".repeat(width + 1) + ":" : "| " + padded + " ";
    };
  }

  /** One row of a table without figures. */
  public String row(byte[] inputs, byte[] outputs) {
    StringBuilder text = values(inputs, outputs);
    endLine(text);
    return text.toString();
  }

  private StringBuilder values(byte[] inputs, byte[] outputs) {
    StringBuilder text = new StringBuilder();
    for (int column = 0; column < ports.size(); column++) {
      append(text, column, cell(ports.get(column).text(column < inputPorts ? inputs : outputs)));
    }
    return text;
  }

  /** Rows of a truth table: copies of a line of zeros, in which the ones are then set. */
  public char[] rows(TruthTableBlock block) {
    StringBuilder zeros = new StringBuilder();
    IntList places = new IntList();
    for (int column = 0; column < ports.size(); column++) {
      int width = ports.get(column).width();
      int start = append(zeros, column, "0".repeat(width));
      for (int bit = 0; bit < width; bit++) {
        places.add(start + bit);
      }
    }
    endLine(zeros);
    int length = zeros.length();
    int inputBits = block.inputBits();
    char[] line = zeros.toString().toCharArray();
    char[] text = new char[Math.multiplyExact(block.size(), length)];
    for (int row = 0; row < block.size(); row++) {
      for (int bit = 0; bit < places.size(); bit++) {
        long word =
            bit < inputBits
                ? (block.first() + row) >>> (inputBits - 1 - bit)
                : block.columns()[bit - inputBits][row / Long.SIZE] >>> row;
        line[places.get(bit)] = (char) ('0' + (word & 1));
      }
      System.arraycopy(line, 0, text, row * length, length);
    }
    return text;
  }

  /** Appends a cell with what goes before it, and gives the place where the cell starts. */
  private int append(StringBuilder text, int column, String cell) {
    text.append(
        switch (format) {
          case TEXT ->
              column == 0
                  ? ""
                  : column == inputPorts ? " | " : column == ports.size() ? "   " : " ";
          case CSV -> column == 0 ? "" : ",";
          case MARKDOWN -> column == 0 ? "| " : " | ";
        });
    String padding = " ".repeat(Math.max(0, widths[column] - cell.length()));
    int start = text.append(column < ports.size() ? "" : padding).length();
    boolean open = format == TableFormat.TEXT && column == widths.length - 1;
    text.append(cell).append(column < ports.size() && !open ? padding : "");
    return start;
  }

  private void endLine(StringBuilder text) {
    text.append(format == TableFormat.MARKDOWN ? " |\n" : "\n");
  }
}
