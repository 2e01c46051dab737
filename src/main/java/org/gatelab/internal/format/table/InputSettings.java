package org.gatelab.internal.format.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.ports.PortBits;
import org.gatelab.internal.ports.PortNames;

/**
 * Inputs given as {@code NAME=VALUE} or {@code NAME=VALUE,VALUE,...}: a small table on its side.
 * One value is held; a list gives a value to each row. Each list is read as a table's column is.
 */
public final class InputSettings {
  /** The bits of one setting, and their values row by row. */
  private record GivenValues(PortBits target, List<byte[]> values) {}

  private final List<Port> inputPorts;
  private final List<GivenValues> settings = new ArrayList<>();
  private final BitSet given = new BitSet();
  private final BitSet bidirectional;
  private int rows = 1;

  /** No input is set. {@code inputPorts} are those of the netlist, perhaps under other names. */
  InputSettings(List<Port> inputPorts, Netlist netlist) {
    this.inputPorts = inputPorts;
    bidirectional = InoutColumns.inputBits(netlist);
  }

  /** Reads settings, and throws an {@link InputException} with their mistakes. */
  public static InputSettings of(
      List<String> arguments, Netlist netlist, Radix radix, Diagnostics diagnostics) {
    InputSettings settings = new InputSettings(netlist.inputs(), netlist);
    if (!arguments.isEmpty()) {
      PortNames ports = new PortNames(netlist.inputs(), netlist.outputs());
      for (String argument : arguments) {
        settings.add(argument, ports, radix, diagnostics);
      }
    }
    diagnostics.throwIfErrors();
    return settings;
  }

  /** The setting that gives a port its values in these rows of inputs. */
  public static String argument(Port port, List<byte[]> rows) {
    return port.name()
        + "="
        + rows.stream()
            .map(row -> TableWriter.cell(port.text(row)))
            .collect(Collectors.joining(","));
  }

  private void add(String argument, PortNames ports, Radix radix, Diagnostics diagnostics) {
    int equals = argument.lastIndexOf('=');
    boolean several = argument.matches("[^=,]+=[^=,]+([, ]+[^=,]+=[^=,]+){1,99}");
    if (equals < 1 || (several && ports.find(argument.substring(0, equals)).isEmpty())) {
      throw diagnostics.fatal(
          DiagnosticCode.USAGE,
          Position.NONE,
          Text.quoted(argument) + " is not one setting of the form NAME=VALUE",
          Phrase.of("give each input its own ", Setting.INPUT_VALUES.named())
              .then(", as in ")
              .then(Setting.INPUT_VALUES.with("a=1"))
              .then(" ")
              .then(Setting.INPUT_VALUES.with("b=0110")));
    }
    PortBits target = input(argument.substring(0, equals), ports, diagnostics);
    List<Cells> cells = new ArrayList<>();
    ColumnScan survey = new ColumnScan(0, target, radix, cell -> Position.NONE, diagnostics);
    for (String text : argument.substring(equals + 1).split(",", -1)) {
      cells.add(Cells.of(text, Delimiter.COMMA));
      survey.add(cells.get(cells.size() - 1));
    }
    Column column = survey.judge();
    List<byte[]> values = new ArrayList<>();
    CellValue value = new CellValue();
    for (Cells cell : cells) {
      values.add(new byte[target.width()]);
      column.read(cell, value);
      column.decode(value, values.get(values.size() - 1));
    }
    if (values.size() > 1 && rows > 1 && values.size() != rows) {
      diagnostics.error(
          DiagnosticCode.USAGE,
          Position.NONE,
          Text.quoted(target.name())
              + " has "
              + values.size()
              + " values, and an earlier input has "
              + rows,
          "give each input one value for every row, or one value to hold");
    }
    rows = Math.max(rows, values.size());
    settings.add(new GivenValues(target, values));
  }

  private PortBits input(String name, PortNames ports, Diagnostics diagnostics) {
    List<PortBits> found = ports.find(name);
    List<PortBits> inputs = found.stream().filter(target -> !target.output()).toList();
    if (inputs.size() != 1) {
      String problem =
          found.isEmpty()
              ? " names no input"
              : inputs.isEmpty() ? " is an output" : " fits several inputs";
      throw diagnostics.fatal(
          DiagnosticCode.UNKNOWN_INPUT,
          Position.NONE,
          Text.quoted(name) + problem,
          new PortNames(inputPorts, List.of()).hint(name));
    }
    PortBits target = inputs.get(0);
    for (int bit : target.bits()) {
      if (given.get(bit)) {
        throw diagnostics.fatal(
            DiagnosticCode.USAGE,
            Position.NONE,
            Text.quoted(target.name()) + " is set twice",
            Phrase.of(
                "for several rows, list the values in one setting, as in ",
                Setting.INPUT_VALUES.with("a=0,1,1")));
      }
      given.set(bit);
    }
    return target;
  }

  /** The length of the lists, or 1 if every value is held. */
  public int rows() {
    return rows;
  }

  /** Whether some value is a clock pulse. */
  public boolean pulses() {
    return settings.stream()
        .flatMap(setting -> setting.values().stream())
        .anyMatch(value -> Logic.text(value).contains("C"));
  }

  /** The bits of a row of inputs that are set. */
  public BitSet given() {
    return (BitSet) given.clone();
  }

  /** The names of the inputs that need a value, and are neither set nor among {@code others}. */
  public List<String> missing(BitSet others) {
    BitSet all = given();
    all.or(others);
    all.or(bidirectional);
    return PortNames.missing(inputPorts, all);
  }

  /**
   * Puts the values for a row, counted from 0, into it. The end of a list is held. A bidirectional
   * input that is not set is z.
   */
  public void apply(long row, byte[] inputs) {
    for (int bit = bidirectional.nextSetBit(0); bit >= 0; bit = bidirectional.nextSetBit(bit + 1)) {
      inputs[bit] = Logic.Z;
    }
    for (int s = 0; s < settings.size(); s++) {
      GivenValues setting = settings.get(s);
      byte[] value = setting.values().get((int) Math.min(row, setting.values().size() - 1));
      for (int i = 0; i < value.length; i++) {
        inputs[setting.target().bits()[i]] = value[i];
      }
    }
  }

  /**
   * A row with the inputs that a table leaves out: those set, its clock, and bidirectional ones.
   * Any other is an error.
   *
   * @param columns the inputs that have a column, or need none
   */
  byte[] around(BitSet columns, OptionalInt clock, Position header, Diagnostics diagnostics) {
    if (columns.intersects(given) || rows > 1) {
      diagnostics.add(
          new Diagnostic(
              Diagnostic.Severity.ERROR,
              DiagnosticCode.USAGE,
              header,
              Phrase.of("beside a table, ", Setting.INPUT_VALUES.named())
                  .then(" can only hold an input that has no column"),
              Phrase.of("give such an input one value, and put all others in the table")));
    }
    byte[] row = new byte[Port.nets(inputPorts).length];
    apply(0, row);
    BitSet known = (BitSet) columns.clone();

    if (clock.isPresent() && !known.get(clock.getAsInt()) && !given.get(clock.getAsInt())) {
      row[clock.getAsInt()] = Logic.PULSE;
      known.set(clock.getAsInt());
    }
    List<String> missing = missing(known).stream().map(Text::quoted).toList();
    if (!missing.isEmpty()) {
      diagnostics.error(
          DiagnosticCode.MISSING_INPUT,
          header,
          "the table has no column for the input"
              + (missing.size() > 1 ? "s " : " ")
              + Text.list(missing, 12),
          missing.stream().anyMatch(name -> Csv.needsQuotes(name, " ,;|#"))
              ? "give every input a column; a name that holds # or a delimiter goes in double quotes"
              : "give every input a column under its own name");
    }
    return row;
  }
}
