package org.gatelab.internal.format.table;

import java.util.Arrays;
import java.util.List;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.ports.PortBits;
import org.jspecify.annotations.Nullable;

/** A cursor over the rows of a {@link Table}. Its arrays are overwritten by each step. */
public final class Rows implements AutoCloseable {
  private final RowScanner body;
  private final Column[] columns;
  private final byte[][] scratch;
  private final CellValue value = new CellValue();
  private final byte[] inputs;
  private final byte[] outputs;
  private final int[] masked;
  private final Source source;

  /** Where the bits stand in rows like the last, or null if that has not been worked out. */
  private @Nullable Places places;

  /** For each bit of a row the place of its character, or -1; and the columns that need reading. */
  private record Places(int[] inputs, int[] outputs, int[] others) {}

  Rows(Header header, List<Column> columns, byte[] inputs, int outputBits, int[] masked) {
    source = header.source();
    this.masked = masked;
    this.columns = columns.toArray(new Column[0]);
    this.inputs = inputs;
    outputs = new byte[outputBits];
    Arrays.fill(outputs, Logic.X);
    scratch = new byte[this.columns.length][];
    for (int i = 0; i < scratch.length; i++) {
      scratch[i] = new byte[this.columns[i].target().width()];
    }
    // The survey has reported all that there is to say about these lines.
    body = new RowScanner(header, new Diagnostics());
  }

  /** Moves to the next row, unless there is none. */
  public boolean next() {
    boolean found = advance();
    for (int bit : masked) {
      outputs[bit] = Logic.X;
    }
    return found;
  }

  private boolean advance() {
    if (!body.next()) {
      return false;
    }
    if (!body.likeLast) {
      places = null;
      for (int i = 0; i < columns.length; i++) {
        read(i);
      }
      return true;
    }
    if (places == null) {
      places = findPlaces();
    }
    copy(places.inputs(), inputs);
    copy(places.outputs(), outputs);
    for (int i : places.others()) {
      read(i);
    }
    return true;
  }

  private void read(int i) {
    Column column = columns[i];
    if (!column.fill(body.cells, value, scratch[i], column.target().output() ? outputs : inputs)) {
      throw changed(column.cell());
    }
  }

  private Places findPlaces() {
    int[] ofInputs = new int[inputs.length];
    int[] ofOutputs = new int[outputs.length];
    Arrays.fill(ofInputs, -1);
    Arrays.fill(ofOutputs, -1);
    IntList others = new IntList();
    for (int i = 0; i < columns.length; i++) {
      PortBits target = columns[i].target();
      if (!columns[i].isVerbatim(body.cells)) {
        others.add(i);
        continue;
      }
      for (int k = 0; k < target.width(); k++) {
        (target.output() ? ofOutputs : ofInputs)[target.bits()[k]] =
            body.cells.from[columns[i].cell()] + k;
      }
    }
    return new Places(ofInputs, ofOutputs, others.toArray());
  }

  private void copy(int[] from, byte[] row) {
    char[] text = body.cells.text;
    for (int bit = 0; bit < from.length; bit++) {
      if (from[bit] >= 0) {
        row[bit] = (byte) (text[from[bit]] & 1);
      }
    }
  }

  /** The error for a row that is not what the first pass saw. */
  InputException changed(int cell) {
    return new InputException(
        DiagnosticCode.CANNOT_READ,
        body.at(cell),
        "the file changed while it was being read",
        "run the command again");
  }

  /** The inputs: X where a cell says x, and {@link Logic#PULSE} for C or an omitted clock. */
  public byte[] inputs() {
    return inputs;
  }

  /** The expected outputs: X for a don't-care, and for an output without a column. */
  public byte[] outputs() {
    return outputs;
  }

  /** The row's line in its file, from 1. */
  public int line() {
    return source.at((int) Math.min(body.line(), Integer.MAX_VALUE), 0).line();
  }

  @Override
  public void close() {
    body.close();
  }
}
