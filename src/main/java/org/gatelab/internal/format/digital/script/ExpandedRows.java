package org.gatelab.internal.format.digital.script;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.digital.script.ScriptColumns.Bound;

/**
 * Writes the rows of a script as a table that drives a circuit just as Digital does. Where the two
 * differ, a row that checks nothing leads up to the script's own.
 */
final class ExpandedRows {
  private static final int WIDEST_IN_BINARY = 8;

  private final ScriptColumns columns;
  private final List<Bound> inputs;
  private final boolean forState;
  private final List<String> lines = new ArrayList<>();
  private final List<Position> places = new ArrayList<>();
  private final long bitsInRow;

  /** Goes before each value, if a row could otherwise be taken for a repeated header. */
  private final String prefix;

  /** The inputs as the rows so far leave them. */
  private List<ScriptValue> standing;

  private long rows;
  private boolean checks;
  private boolean random;

  /** Without {@code forState}, the rows that only lead up to others are left out. */
  ExpandedRows(ScriptColumns columns, boolean forState) {
    this.columns = columns;
    this.forState = forState;
    inputs = columns.inputs();
    standing = inputs.stream().map(Bound::start).toList();
    List<Bound> all = Stream.concat(inputs.stream(), columns.outputs().stream()).toList();
    bitsInRow = all.stream().mapToLong(column -> column.signal().width()).sum();
    prefix =
        all.stream().allMatch(column -> column.signal().port().matches("[0-9].*|[xzC]"))
            ? "0b"
            : "";
    lines.add(headings(inputs) + " | " + headings(columns.outputs()));
    places.add(columns.header());
  }

  private static String headings(List<Bound> side) {
    StringJoiner line = new StringJoiner(" ");
    for (Bound column : side) {
      String name = column.signal().port();
      line.add(name.matches("[\\w\\[\\]]+") ? name : '"' + name.replace("\"", "\"\"") + '"');
    }
    return line.toString();
  }

  /** Adds a row of the script. Each X on an input makes two of it, with 0 and with 1. */
  void add(List<ScriptValue> row, Position at) {
    List<ScriptValue> expected =
        columns.outputs().stream().map(out -> row.get(out.place())).toList();
    int pulsed = expected.indexOf(ScriptValue.PULSE);
    if (pulsed >= 0) {
      throw new InputException(
          DiagnosticCode.BAD_CELL,
          at,
          "C pulses an input, but stands under the output "
              + Text.quoted(columns.outputs().get(pulsed).signal().label()),
          "write the value that it should have, or X");
    }
    checks |= !expected.stream().allMatch(ScriptValue.ANY::equals);
    int[] open = columns.open(row);
    long fillings = 1L << Math.min(open.length, Integer.SIZE);
    rows += fillings;
    Limit.SCRIPT_ROWS.check(rows, at);
    List<ScriptValue> filled = new ArrayList<>(row);
    for (long filling = 0; filling < fillings; filling++) {
      for (int i = 0; i < open.length; i++) {
        filled.set(open[i], ScriptValue.of((filling >> i) & 1));
      }
      apply(eachInput(i -> given(inputs.get(i), filled)), expected, at);
    }
  }

  private static ScriptValue given(Bound input, List<ScriptValue> row) {
    return input.place() == ScriptColumns.UNNAMED
        ? input.start()
        : row.get(input.place()).cutTo(input.signal().width());
  }

  /**
   * For a C, Digital sets the other inputs while the clock stays as it is, and then sets the clock
   * to 1 and to 0. That is a table's own C only if the clock is one bit and stands at 0.
   */
  private void apply(List<ScriptValue> given, List<ScriptValue> expected, Position at) {
    List<ScriptValue> before = withClocks(given, standing::get);
    List<ScriptValue> after = withClocks(given, i -> ScriptValue.ZERO);
    if (lines.size() == 1 && !before.equals(standing)) {
      leadIn(standing, columns.header(), "power-up");
    }
    boolean pulsesBus =
        IntStream.range(0, given.size())
            .anyMatch(i -> isPulse(given, i) && inputs.get(i).signal().width() > 1);
    if (before.equals(after) && !pulsesBus) {
      write(given, cells(columns.outputs(), expected), at);
    } else {
      List<ScriptValue> high = withClocks(given, i -> ScriptValue.ONE);
      if (!before.equals(high)) {
        leadIn(before, at, "before the pulse");
      }
      leadIn(high, at, "the clock is 1");
      write(after, cells(columns.outputs(), expected), at);
    }
    standing = after;
  }

  private static boolean isPulse(List<ScriptValue> given, int input) {
    return given.get(input).sort() == ScriptValue.Sort.PULSE;
  }

  private List<ScriptValue> withClocks(List<ScriptValue> given, IntFunction<ScriptValue> level) {
    return given.contains(ScriptValue.PULSE)
        ? eachInput(i -> isPulse(given, i) ? level.apply(i) : given.get(i))
        : given;
  }

  private List<ScriptValue> eachInput(IntFunction<ScriptValue> value) {
    return IntStream.range(0, inputs.size()).mapToObj(value).toList();
  }

  private void leadIn(List<ScriptValue> values, Position at, String remark) {
    if (forState) {
      write(values, "- ".repeat(columns.outputs().size()) + " # " + remark, at);
    }
  }

  private void write(List<ScriptValue> values, String outputs, Position at) {
    Limit.SCRIPT_BITS.check(lines.size() * bitsInRow, at);
    lines.add(cells(inputs, values) + " | " + outputs);
    places.add(at);
  }

  private String cells(List<Bound> side, List<ScriptValue> values) {
    StringJoiner line = new StringJoiner(" ");
    for (int i = 0; i < side.size(); i++) {
      int width = side.get(i).signal().width();
      line.add(cell(values.get(i).cutTo(width), width));
    }
    return line.toString();
  }

  private String cell(ScriptValue value, int width) {
    return switch (value.sort()) {
      case ANY -> prefix.isEmpty() ? "x" : "-";
      case FLOATING -> prefix.isEmpty() ? "z" : "<float>";
      case PULSE -> prefix + "C";
      case NUMBER ->
          width > WIDEST_IN_BINARY
              ? "0x" + padded(Long.toHexString(value.number()), (width + 3) / 4)
              : prefix + padded(Long.toBinaryString(value.number()), width);
    };
  }

  private static String padded(String digits, int length) {
    return "0".repeat(length - digits.length()) + digits;
  }

  void noteRandom() {
    random = true;
  }

  Source finish() {
    if (!checks) {
      throw new InputException(
          DiagnosticCode.CHECKS_NOTHING,
          columns.header(),
          "the test checks nothing: " + (rows == 0 ? "it has no rows" : "every output is X"),
          "write a row with the values that the outputs should have");
    }
    if (random) {
      lines.add("# The values of random() are a sample, from a fixed seed.");
      places.add(columns.header());
    }
    return Source.excerpt(lines, places);
  }
}
