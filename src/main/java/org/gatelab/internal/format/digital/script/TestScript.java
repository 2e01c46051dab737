package org.gatelab.internal.format.digital.script;

import java.math.BigInteger;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.netlist.TestTable;

/** A test in Digital's language: a header of signals, and then rows and statements. */
public final class TestScript {
  /** After an input's label, this names what is seen on its net. */
  public static final String SEEN = "_out";

  /**
   * A port of the circuit that holds the test. A bidirectional port is listed once, as an input,
   * and a script reads it with {@code _out} after its label.
   *
   * @param label what a script calls it
   * @param port gatelab's name for it
   * @param startsFloating whether an input is not driven until a row gives it a value
   * @param start the value that an input has otherwise
   * @param clock whether it is a Clock element; Digital tries an X on those last
   * @param pinNumber its pin on a chip, which a script names as in {@code /12}, or empty
   */
  public record Signal(
      String label,
      String port,
      int width,
      boolean input,
      boolean startsFloating,
      BigInteger start,
      boolean clock,
      String pinNumber) {

    /** A port that is no Clock element, and has no pin number. */
    public Signal(
        String label,
        String port,
        int width,
        boolean input,
        boolean startsFloating,
        BigInteger start) {
      this(label, port, width, input, startsFloating, start, false, "");
    }
  }

  private TestScript() {}

  /** The names in a script's header. This never throws. */
  public static Set<String> signalsNamedBy(String script) {
    return Collections.unmodifiableSet(
        new LinkedHashSet<>(new ScriptLexer(script, Position.NONE).header().names()));
  }

  /**
   * A script as a test. It is read only when its table is asked for.
   *
   * @param start where the script's first line stands in its file
   * @param ports the circuit's ports, in the order of its file
   */
  public static TestTable table(String name, String script, Position start, List<Signal> ports) {
    List<Signal> signals = List.copyOf(ports);
    return new TestTable(
        name,
        "binary",
        "",
        () -> expand(script, start, signals, true),
        start,
        Optional.of(() -> expand(script, start, signals, false)));
  }

  private static Source expand(String text, Position start, List<Signal> ports, boolean forState) {
    ParsedScript script = ScriptParser.parse(new ScriptLexer(text, start));
    ScriptColumns columns = new ScriptColumns(script, ports);
    ExpandedRows rows = new ExpandedRows(columns, forState);
    new ScriptRun(columns, rows).run(script.body());
    return rows.finish();
  }
}
