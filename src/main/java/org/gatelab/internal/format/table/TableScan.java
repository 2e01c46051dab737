package org.gatelab.internal.format.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.ports.PortBits;
import org.jspecify.annotations.Nullable;

/**
 * The first pass over a table, which finds every mistake before a row is used.
 *
 * @param checks whether some cell of an output is more than a don't-care
 */
record TableScan(List<Column> columns, long rows, boolean checks) {
  /** The codes of the warnings that tell of values which were not read. */
  static final Set<DiagnosticCode> PASSED_OVER =
      Set.of(DiagnosticCode.UNKNOWN_COLUMN, DiagnosticCode.OTHER_TABLE);

  /**
   * Reads all the rows.
   *
   * @param targets for each heading its bits, or null if it has none
   * @param withOutputs whether the columns of outputs are read too
   */
  static TableScan of(
      Header header,
      @Nullable PortBits[] targets,
      boolean withOutputs,
      Radix radix,
      Diagnostics diagnostics) {
    try (RowScanner body = new RowScanner(header, diagnostics)) {
      List<ColumnScan> surveys = new ArrayList<>();
      IntList unnamed = new IntList();

      for (int cell = 0; cell < targets.length; cell++) {
        PortBits target = targets[cell];
        if (target != null && (withOutputs || !target.output())) {
          surveys.add(new ColumnScan(cell, target, radix, body::at, diagnostics));
        } else if (target == null && header.cells().isSpacer(cell)) {
          unnamed.add(cell);
        }
      }
      boolean endsInRemark =
          targets[targets.length - 1] == null && Headings.withoutFigures(header) == targets.length;
      ColumnScan[] each = surveys.toArray(new ColumnScan[0]);
      long rows = 0;
      for (boolean plain = false; body.next(); rows++) {
        if (plain && body.likeLast) {
          continue;
        }
        body.rejectScript();
        plain = isAligned(body, header, endsInRemark, diagnostics);
        if (plain) {
          for (ColumnScan survey : each) {
            plain &= survey.add(body.cells);
          }
          warnOfUnnamed(body, header, unnamed, diagnostics);
        }
      }
      return finish(header, each, rows, diagnostics);
    }
  }

  private static TableScan finish(
      Header header, ColumnScan[] surveys, long rows, Diagnostics diagnostics) {
    if (rows == 0) {
      throw diagnostics.fatal(
          DiagnosticCode.NO_ROWS,
          header.position(),
          "the table has no rows",
          "write one row a line under the header");
    }
    List<Column> columns = new ArrayList<>();
    boolean checks = false;
    for (ColumnScan survey : surveys) {
      columns.add(survey.judge());
      checks |= survey.checksSomething();
    }
    diagnostics.throwIfErrors();
    return new TableScan(columns, rows, checks);
  }

  /** Between spaces a missing cell shifts the rest, so there a short row is never accepted. */
  private static boolean isAligned(
      RowScanner body, Header header, boolean endsInRemark, Diagnostics diagnostics) {
    int cells = body.cells.count;
    int headings = header.cells().count;
    boolean spaces = body.cells.delimiter == Delimiter.SPACE;
    if (cells == headings
        || (cells < headings
            ? !spaces && cells > 1
            : endsInRemark && !isNumber(body.cells, headings))) {
      return true;
    } else if (cells == 1 && !spaces && new CellValue().isValue(body.cells, 0)) {
      return true;
    }
    diagnostics.error(
        DiagnosticCode.ROW_LENGTH,
        body.at(Math.min(cells, headings)),
        "this row has "
            + Text.count(cells, "cell")
            + ", and the header in line "
            + header.position().line()
            + " has "
            + headings,
        "give each column one value, split as in the header; a remark needs # before it");
    return false;
  }

  /** Whether a row that is too long starts its last column with a value, as a shifted row does. */
  private static boolean isNumber(Cells cells, int headings) {
    return new CellValue().isValue(cells, headings - 1);
  }

  private static void warnOfUnnamed(
      RowScanner body, Header header, IntList unnamed, Diagnostics diagnostics) {
    for (int i = unnamed.size() - 1; i >= 0; i--) {
      int cell = unnamed.get(i);
      if (!body.cells.isSpacer(cell)) {
        diagnostics.warning(
            DiagnosticCode.UNKNOWN_COLUMN,
            header.at(cell),
            "column " + (cell + 1) + " has no name, and is ignored",
            "write its port's name in the header");
        unnamed.set(i, unnamed.get(unnamed.size() - 1));
        unnamed.pop();
      }
    }
  }
}
