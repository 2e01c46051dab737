package org.gatelab.internal.format.table;

import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.Text;

/** Says why a cell is no value of its column, and how to mend it. */
final class BadCell {
  private static final String AS_TEXT =
      "format the column as text and enter the values again, or write 0b before them";

  private record Cause(DiagnosticCode code, String problem, Phrase hint) {
    Cause(DiagnosticCode code, String problem, String hint) {
      this(code, problem, Phrase.of(hint));
    }
  }

  private BadCell() {}

  static void report(
      String text, CellValue value, Column column, Position at, Diagnostics diagnostics) {
    String port = Text.quoted(column.target().name());
    if (value.kind == CellValue.Kind.EMPTY) {
      diagnostics.error(
          DiagnosticCode.EMPTY_CELL,
          at,
          "the value for " + port + " is empty",
          "write one, or x if it does not matter");
      return;
    }
    Cause cause =
        value.kind == CellValue.Kind.OTHER ? ofText(text.strip(), column) : ofValue(value, column);
    diagnostics.error(
        cause.code(), at, Text.quoted(text) + " for " + port + " " + cause.problem(), cause.hint());
  }

  private static Cause ofText(String text, Column column) {
    if (text.matches("[0-9]+([.,][0-9]+)?[eE][+-][0-9]+|[0-9][.,][0-9]+[eE][0-9]+")) {
      return new Cause(
          DiagnosticCode.SPREADSHEET_NUMBER,
          "is in scientific notation: a spreadsheet took the bits for a number and lost digits",
          AS_TEXT);
    } else if (text.matches("[0-9]{1,3}([.,'’][0-9]{3}){1,99}")) {
      return thousands();
    } else if (text.startsWith("#") || text.startsWith("=")) {
      return new Cause(
          DiagnosticCode.SPREADSHEET_FORMULA,
          "is a spreadsheet's formula or error, not a value",
          "mend the cell, and save the values as CSV again");
    } else if (text.startsWith("(")) {
      return new Cause(
          DiagnosticCode.SCRIPTING, "is an expression of Digital's tests", TestScripts.WAY_OUT);
    } else if (column.target().width() > 1 && text.matches("[0-9a-fA-FzZ]+")) {
      return new Cause(
          DiagnosticCode.BAD_VALUE,
          "is not binary or decimal",
          Phrase.of("for hexadecimal write 0x" + text + ", or ", Setting.RADIX.use("hex")));
    }
    return noValue(column);
  }

  private static Cause ofValue(CellValue value, Column column) {
    int width = column.target().width();
    boolean plain = value.kind == CellValue.Kind.PLAIN;
    if (value.kind == CellValue.Kind.WORD) {
      return noValue(column);
    } else if (value.maybeThousands && width > 1) {
      return thousands();
    } else if (value.has(CellValue.PULSE, 0) && value.length == width) {
      return new Cause(
          DiagnosticCode.BAD_VALUE,
          "is a clock pulse, which only an input can have",
          "write 0, 1 or x");
    } else if (!plain && value.floatsShort(value.digitBits, width)) {
      return new Cause(
          DiagnosticCode.BAD_VALUE,
          "starts with z, and has too few digits for " + Text.count(width, "bit"),
          "write every digit, or one z without a prefix for all");
    } else if (plain && value.floats()) {
      return new Cause(
          DiagnosticCode.BAD_VALUE,
          "is not " + Text.count(width, "bit") + " of 0, 1, x and z",
          "write one z for all bits, or every digit, after 0b for binary or 0x for hexadecimal");
    } else if (plain && value.symbolic && !value.isDecimal()) {
      return new Cause(
          DiagnosticCode.BAD_VALUE,
          "is not " + Text.count(width, "bit") + " of 0, 1 and x",
          Phrase.of(
              "write every bit, or one x for all; for hexadecimal write 0x first, or ",
              Setting.RADIX.use("hex")));
    } else if (plain && width > 1 && value.largest > 1 && column.radix() == Radix.BINARY) {
      return new Cause(
          DiagnosticCode.BAD_VALUE,
          "is not binary",
          Phrase.of("mend the cell, or ", Setting.RADIX.leaveOut("binary")));
    }
    Phrase hint =
        Phrase.of(width == 1 ? "write 0, 1 or x" : "check the value, and the width of the port");
    if (value.mayBeBits(width)) {
      hint =
          Phrase.of(
              "0x starts a hexadecimal number; for bits with an x, write 0b first or ",
              Setting.RADIX.use("binary"));
    } else if (plain && width > 1) {
      hint = hint.then("; ").then(Setting.RADIX.named()).then(" says how plain digits are read");
    }
    return new Cause(DiagnosticCode.TOO_WIDE, "does not fit in " + Text.count(width, "bit"), hint);
  }

  private static Cause thousands() {
    return new Cause(
        DiagnosticCode.SPREADSHEET_NUMBER,
        "has a point or comma that may mark thousands or a fraction",
        AS_TEXT);
  }

  private static Cause noValue(Column column) {
    int width = column.target().width();
    return width == 1
        ? new Cause(
            DiagnosticCode.BAD_VALUE,
            "is not a bit",
            "write 0, 1, L, H, false, true, x or z; a remark needs # before it")
        : new Cause(
            DiagnosticCode.BAD_VALUE,
            "is not a value of " + width + " bits",
            "write binary digits, a decimal number, or a number after 0b or 0x");
  }
}
