package org.gatelab.internal.report.sim;

import java.io.PrintWriter;
import java.util.Iterator;
import java.util.List;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.table.TableFormat;
import org.gatelab.internal.format.table.TableWriter;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.RowFigures;
import org.gatelab.internal.sim.TimedRow;
import org.gatelab.internal.sim.run.SimulationRun;
import org.gatelab.internal.sim.run.StepLog;
import org.gatelab.internal.sim.run.Summary;

/** A simulation as a table file. All that is no row is a comment, or in Markdown prose. */
public final class SimText implements SimulationRun.RowSink {
  private static final int WIDTH = 100;
  private static final String TIME = "time";

  private final Netlist netlist;
  private final TableFormat format;
  private final TableWriter writer;
  private final StepLog log;
  private final PrintWriter out;
  private final Iterator<TimedRow> times;
  private final int timeWidth;

  /**
   * Prints the header. Each row is followed by the steps that {@code log} has heard, if any.
   *
   * @param timed the rows of a test bench, whose times get a column; or none
   */
  public SimText(
      Netlist netlist, List<TimedRow> timed, TableFormat format, StepLog log, PrintWriter out) {
    this.netlist = netlist;
    this.format = format;
    this.log = log;
    this.out = out;
    writer = new TableWriter(netlist, format, true);
    times = timed.iterator();
    timeWidth =
        timed.isEmpty()
            ? 0
            : Math.max(TIME.length(), Long.toString(timed.get(timed.size() - 1).time()).length());
    List<String> lines = writer.header().lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      out.print(
          (timed.isEmpty() ? "" : writer.firstColumn(i == 0 ? TIME : null, timeWidth))
              + lines.get(i)
              + "\n");
    }
  }

  @Override
  public void row(byte[] inputs, byte[] outputs, RowFigures figures) {
    if (times.hasNext()) {
      out.print(writer.firstColumn(Long.toString(times.next().time()), timeWidth));
    }
    out.print(writer.row(inputs, outputs, figures));
    printSteps(log.take());
  }

  private void printSteps(List<StepLog.Step> steps) {
    for (StepLog.Step step : steps) {
      String label = "#   step " + step.step() + ":";
      StringBuilder line = new StringBuilder(label);
      for (StepLog.Change change : step.changes()) {
        String item =
            " "
                + Text.printable(netlist.netName(change.net()))
                + "="
                + Logic.symbol(change.value());
        if (line.length() + item.length() > WIDTH && line.length() > label.length()) {
          out.print(line.append('\n'));
          line = new StringBuilder("#").append(" ".repeat(label.length() - 1));
        }
        line.append(item.replace('\n', ' '));
      }
      out.print(line.append('\n'));
    }
  }

  /** Prints what follows the rows. A CSV file gets nothing, so that any program can load it. */
  public void end(Summary summary) {
    List<StepLog.Step> unfinished = log.take();
    if (!unfinished.isEmpty()) {
      out.print("# row " + (summary.rows() + 1) + " does not come to rest:\n");
      printSteps(unfinished);
    }
    out.print(
        switch (format) {
          case TEXT -> "# " + sentence(summary);
          case MARKDOWN -> "\n" + sentence(summary);
          case CSV -> "";
        });
  }

  /** The totals without any rows. */
  public static String summary(Summary summary, TableFormat format) {
    return format == TableFormat.CSV
        ? "rows,events,glitches,maxSteps\n"
            + (summary.rows()
                + ","
                + summary.events()
                + ","
                + summary.glitches()
                + ","
                + summary.maxSteps()
                + "\n")
        : sentence(summary);
  }

  private static String sentence(Summary summary) {
    return Text.count(summary.rows(), "row")
        + ", "
        + Text.count(summary.events(), "event")
        + ", "
        + Text.grouped(summary.glitches())
        + (summary.glitches() == 1 ? " glitch" : " glitches")
        + "; the slowest row takes "
        + Text.count(summary.maxSteps(), "step")
        + "\n";
  }
}
