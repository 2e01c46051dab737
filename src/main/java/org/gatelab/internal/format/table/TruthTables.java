package org.gatelab.internal.format.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.logic.Cube;
import org.gatelab.internal.logic.Minterms;
import org.gatelab.internal.logic.minimize.BooleanFunction;
import org.gatelab.internal.logic.minimize.FunctionSet;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Port;

/** Reads a table as the functions that it specifies. */
public final class TruthTables {
  private final Source source;
  private final Table table;
  private final List<String> variables;
  private final List<String> names;

  private TruthTables(Source source, Table table) {
    this.source = source;
    this.table = table;
    variables = Port.bitNames(table.inputs());
    names = Port.bitNames(table.outputs());
  }

  /**
   * An x in an input stands for both values. Input words without a row are don't-cares, with a
   * warning. Rows that contradict each other are an error.
   *
   * @param outputs picks among the outputs if the table shows which those are, and otherwise tells
   */
  public static FunctionSet read(
      Source source, Radix radix, List<String> outputs, Diagnostics diagnostics) {
    TableFile file = new TableFile(source, radix);
    boolean picks = !outputs.isEmpty() && shownOutputs(file).containsAll(outputs);
    FunctionSet all =
        new TruthTables(source, file.alone(picks ? List.of() : outputs, diagnostics))
            .read(diagnostics);
    return picks ? all.only(outputs) : all;
  }

  /** The names of the ports and bits that the table itself shows to be outputs. */
  private static List<String> shownOutputs(TableFile file) {
    try {
      List<Port> ports = file.alone(List.of(), new Diagnostics()).outputs();
      List<String> names = new ArrayList<>(Port.bitNames(ports));
      ports.forEach(port -> names.add(port.name()));
      return names;
    } catch (InputException showsNone) {
      return List.of();
    }
  }

  private FunctionSet read(Diagnostics diagnostics) {
    Minterms.requireSize(variables.size(), "this table", Position.of(source.name()));
    Minterms listed = new Minterms(variables.size());
    Minterms[][] byValue = new Minterms[2][names.size()];
    for (Minterms[] sets : byValue) {
      Arrays.setAll(sets, output -> new Minterms(variables.size()));
    }
    try (Rows rows = table.rows()) {
      while (rows.next()) {
        rejectFloating(rows);
        Cube cube = cube(rows);
        listed.add(cube);
        for (int output = 0; output < names.size(); output++) {
          byte value = rows.outputs()[output];
          if (value != Logic.X) {
            if (byValue[Logic.not(value)][output].meets(cube)) {
              throw contradiction(rows, output);
            }
            byValue[value][output].add(cube);
          }
        }
      }
    }
    warnOfMissing(listed.complement(), diagnostics);
    List<BooleanFunction> functions = new ArrayList<>();
    for (int output = 0; output < names.size(); output++) {
      Minterms ones = byValue[Logic.ONE][output];
      Minterms open = ones.or(byValue[Logic.ZERO][output]).complement();
      functions.add(new BooleanFunction(names.get(output), variables, ones, open));
    }
    return new FunctionSet(table.inputs(), table.outputs(), functions);
  }

  private void rejectFloating(Rows rows) {
    int place = (Logic.text(rows.inputs()) + Logic.text(rows.outputs())).indexOf('z');
    if (place >= 0) {
      String name =
          place < variables.size() ? variables.get(place) : names.get(place - variables.size());
      throw new InputException(
          DiagnosticCode.HIGH_IMPEDANCE,
          source.at(rows.line(), 0),
          Text.quoted(name) + " is z in this row, and a Boolean function has only 0 and 1",
          "write x for it; a tri-state output needs one column for its data and one for its enable");
    }
  }

  private Cube cube(Rows rows) {
    String pattern = Logic.text(rows.inputs());
    if (pattern.indexOf(Logic.symbol(Logic.PULSE)) >= 0) {
      throw new InputException(
          DiagnosticCode.HAS_STATE,
          source.at(rows.line(), 0),
          "this row pulses a clock, so the table is a sequence and no truth table",
          "list the present state as inputs and the next state as outputs");
    }
    return Cube.parse(pattern.replace('x', '-'));
  }

  private InputException contradiction(Rows later, int output) {
    byte value = later.outputs()[output];
    Cube cube = cube(later);
    try (Rows earlier = table.rows()) {
      boolean found = false;
      while (!found && earlier.next()) {
        Cube other = cube(earlier);
        found =
            earlier.outputs()[output] == Logic.not(value)
                && ((other.value() ^ cube.value()) & other.mask() & cube.mask()) == 0;
      }
      return new InputException(
          DiagnosticCode.CONTRADICTION,
          source.at(later.line(), 0),
          Text.quoted(names.get(output))
              + " is "
              + value
              + " here, but "
              + Logic.not(value)
              + " for the same inputs on line "
              + earlier.line(),
          "correct one of the two rows; a later row does not override an earlier one");
    }
  }

  private void warnOfMissing(Minterms missing, Diagnostics diagnostics) {
    missing.stream()
        .findFirst()
        .ifPresent(
            first ->
                diagnostics.warning(
                    DiagnosticCode.MISSING_ROWS,
                    Position.of(source.name()),
                    "there is no row for "
                        + Text.grouped(missing.size())
                        + " of the "
                        + Text.grouped(1 << variables.size())
                        + " input words, such as "
                        + Logic.text(Logic.word(first, variables.size()))
                        + "; those are taken as don't-cares",
                    "add a row for each input word whose outputs matter"));
  }
}
