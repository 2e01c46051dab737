package org.gatelab.internal.format.table;

import java.util.Arrays;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.ports.PortBits;

/**
 * A column whose radix is settled, so that each cell has one meaning.
 *
 * @param cell its place in a line
 * @param bitsAfterAll whether a cell such as 0x1 is three bits, as the user asked, and not hex
 */
record Column(int cell, PortBits target, Radix radix, boolean bitsAfterAll) {
  /** Reads this column's cell into {@code value}. */
  void read(Cells cells, CellValue value) {
    value.read(cells, cell, radix == Radix.HEX && target.width() > 1);
    if (value.mayBeBits(target.width()) && (bitsAfterAll || value.symbolic)) {
      value.takeAsBits();
    }
  }

  /** Puts the value that was read into {@code bits}, and tells whether it is one that fits. */
  boolean decode(CellValue value, byte[] bits) {
    if (value.floatsWhole(bits.length)) {
      Arrays.fill(bits, Logic.Z);
      return true;
    }
    boolean bus = bits.length > 1;
    switch (value.kind) {
      case DONT_CARE -> Arrays.fill(bits, Logic.X);
      case WORD -> bits[0] = value.digits[0];
      default -> {}
    }
    return switch (value.kind) {
      case DONT_CARE -> true;
      case WORD -> !bus;
      case PREFIXED -> mayPulse(value) && value.spread(value.digitBits, bits);
      case PLAIN -> mayPulse(value) && !(bus && value.maybeThousands) && plain(value, bits);
      case EMPTY, OTHER -> false;
    };
  }

  private boolean mayPulse(CellValue value) {
    return !value.has(CellValue.PULSE, 0) || (!target.output() && value.digitBits <= 1);
  }

  private boolean plain(CellValue value, byte[] bits) {
    if (bits.length > 1 && radix == Radix.DECIMAL) {
      return value.isDecimal() && value.decimal(bits);
    } else if (bits.length > 1 && radix == Radix.HEX) {
      return !value.dashed && value.spread(4, bits);
    }
    return value.largest <= 1
        && (!value.symbolic || value.length == bits.length)
        && value.spread(1, bits);
  }

  /** Puts this column's cell into a row. {@code bits} is scratch of the column's width. */
  boolean fill(Cells cells, CellValue value, byte[] bits, byte[] row) {
    int[] places = target.bits();
    if (isVerbatim(cells)) {
      int first = cells.from[cell];
      for (int i = 0; i < places.length; i++) {
        row[places[i]] = (byte) (cells.text[first + i] & 1);
      }
      return true;
    }
    read(cells, value);
    boolean fits = decode(value, bits);
    for (int i = 0; i < places.length; i++) {
      row[places[i]] = bits[i];
    }
    return fits;
  }

  /** Whether the cell's characters are its bits, one for one. */
  boolean isVerbatim(Cells cells) {
    return (radix == Radix.BINARY || target.width() == 1) && isFullBinary(cells);
  }

  /** Whether the cell is a 0 or a 1 for each bit, and nothing else. */
  boolean isFullBinary(Cells cells) {
    if (cell >= cells.count || cells.to[cell] - cells.from[cell] != target.width()) {
      return false;
    }
    for (int at = cells.from[cell]; at < cells.to[cell]; at++) {
      if ((cells.text[at] | 1) != '1') {
        return false;
      }
    }
    return true;
  }
}
