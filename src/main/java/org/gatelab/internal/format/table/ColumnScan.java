package org.gatelab.internal.format.table;

import java.util.function.IntFunction;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.ports.PortBits;
import org.jspecify.annotations.Nullable;

/** The first pass over a column: checks each cell, and judges what its plain digits mean. */
final class ColumnScan {
  /** A spreadsheet keeps this many digits of a number, and turns the rest into zeros. */
  private static final int SPREADSHEET_DIGITS = 15;

  private static final Phrase CHOOSE =
      Phrase.of("say which ", Setting.RADIX.byOneOf("binary", "decimal"))
          .then(", or write 0b before binary values");

  /** The first cell that showed something about the column. */
  private record Witness(String text, Position position) {
    String cited() {
      return Text.quoted(text) + (position.hasLine() ? " in line " + position.line() : "");
    }
  }

  private final Column asked;
  private final Column asDecimal;
  private final IntFunction<Position> places;
  private final Diagnostics diagnostics;
  private final CellValue value = new CellValue();
  private final byte[] bits;

  private @Nullable Witness decimal;
  private @Nullable Witness binary;
  private @Nullable Witness twoReadings;
  private @Nullable Witness notFullWidth;
  private @Nullable Witness hexOrBits;
  private boolean tooLargeForDecimal;
  private boolean partlyUnknown;
  private boolean surelyPrefixed;
  private boolean fullWidth;
  private boolean saysSomething;

  /** {@code places} gives the position of a cell of the line that is being surveyed. */
  ColumnScan(
      int cell,
      PortBits target,
      Radix radix,
      IntFunction<Position> places,
      Diagnostics diagnostics) {
    asked = new Column(cell, target, radix, radix == Radix.BINARY);
    asDecimal = new Column(cell, target, Radix.DECIMAL, false);
    this.places = places;
    this.diagnostics = diagnostics;
    bits = new byte[target.width()];
  }

  /**
   * Takes in this column's cell of one line, and tells whether it is so plain that any other 0s and
   * 1s in its place would add nothing.
   */
  boolean add(Cells cells) {
    boolean binaryForSure = bits.length == 1 || tooLargeForDecimal || asked.radix() == Radix.BINARY;
    if (binaryForSure && asked.isFullBinary(cells)) {
      saysSomething = true;
      fullWidth = true;
      return true;
    }
    examine(cells);
    return false;
  }

  private void examine(Cells cells) {
    asked.read(cells, value);
    boolean judged =
        asked.radix() == Radix.AUTO && bits.length > 1 && !value.floatsWhole(bits.length);
    boolean fits = asked.decode(value, bits);
    if (judged && value.kind == CellValue.Kind.PLAIN) {
      fits = fits ? noteBinary(cells) : noteDecimal(cells);
    } else if (judged && value.mayBeBits(bits.length)) {
      hexOrBits = first(hexOrBits, cells);
    } else {
      surelyPrefixed |= value.kind == CellValue.Kind.PREFIXED;
    }
    if (!fits) {
      BadCell.report(
          cells.get(asked.cell()), value, asked, places.apply(asked.cell()), diagnostics);
    }
    for (int i = 0; i < bits.length && !saysSomething; i++) {
      saysSomething = bits[i] != Logic.X || (value.kind == CellValue.Kind.PLAIN && !value.symbolic);
    }
  }

  private boolean noteDecimal(Cells cells) {
    boolean fits = asDecimal.decode(value, bits);
    decimal = fits ? first(decimal, cells) : decimal;
    return fits;
  }

  private boolean noteBinary(Cells cells) {
    boolean full = value.length == bits.length;
    fullWidth |= full;
    notFullWidth = full ? notFullWidth : first(notFullWidth, cells);
    if (value.symbolic || value.significant() > 1) {
      boolean mayBeDecimal = value.isDecimal() && value.decimal(bits);
      boolean minusOne = mayBeDecimal && value.dashed && value.length == 2;
      twoReadings = first(twoReadings, cells);
      tooLargeForDecimal |= !mayBeDecimal;
      partlyUnknown |= value.symbolic;
      binary = !mayBeDecimal || (full && !minusOne) ? first(binary, cells) : binary;
    }
    return true;
  }

  private Witness first(@Nullable Witness earlier, Cells cells) {
    return earlier != null
        ? earlier
        : new Witness(cells.get(asked.cell()), places.apply(asked.cell()));
  }

  /** Whether this is an output of which some cell is more than a don't-care. */
  boolean checksSomething() {
    return asked.target().output() && saysSomething;
  }

  /** The column with its radix, after the last line. Doubt is recorded as an error. */
  Column judge() {
    if (asked.radix() != Radix.AUTO) {
      return asked;
    }
    String name = Text.quoted(asked.target().name());
    if (decimal != null && binary != null) {
      diagnostics.error(
          DiagnosticCode.MIXED_RADIX,
          decimal.position(),
          name + " mixes decimal " + Text.quoted(decimal.text()) + " with binary " + binary.cited(),
          Phrase.of("mend the cell that is wrong, or ", CHOOSE));
    } else if (decimal == null && notFullWidth != null && twoReadings != null) {
      judgeShortCells(name, notFullWidth, twoReadings);
    }
    if (hexOrBits != null && !surelyPrefixed && fullWidth) {
      judgeHexOrBits(name, hexOrBits);
    }
    return decimal != null
        ? asDecimal
        : new Column(asked.cell(), asked.target(), Radix.BINARY, false);
  }

  private void judgeShortCells(String name, Witness shortCell, Witness doubtful) {
    if (!tooLargeForDecimal) {
      diagnostics.error(
          DiagnosticCode.AMBIGUOUS_RADIX,
          doubtful.position(),
          Text.quoted(doubtful.text())
              + " for the "
              + bits.length
              + " bits of "
              + name
              + (doubtful.text().length() < bits.length
                  ? " may be decimal, or binary without its leading zeros"
                  : " may be decimal or binary, since "
                      + Text.quoted(shortCell.text())
                      + " in its column is shorter"),
          CHOOSE);
    } else if (bits.length > SPREADSHEET_DIGITS) {
      diagnostics.warning(
          DiagnosticCode.LOST_DIGITS,
          shortCell.position(),
          name + " has lost leading zeros; if a spreadsheet did that, it also kept only 15 digits",
          "check the last digits of long values; a column formatted as text keeps them all");
    }
  }

  private void judgeHexOrBits(String name, Witness cell) {
    String bitsToo = Text.quoted(cell.text()) + " for " + name;
    Phrase hint =
        Phrase.of("for bits, write 0b" + cell.text() + " or ", Setting.RADIX.use("binary"));
    if (partlyUnknown) {
      diagnostics.error(
          DiagnosticCode.AMBIGUOUS_RADIX,
          cell.position(),
          bitsToo + " may be hexadecimal, or bits with an x like others in its column",
          hint.then("; for hexadecimal, add a zero after 0x"));
    } else {
      diagnostics.warning(
          DiagnosticCode.HEX_OR_BITS,
          cell.position(),
          bitsToo + " is read as hexadecimal, not as bits with an x",
          hint);
    }
  }
}
