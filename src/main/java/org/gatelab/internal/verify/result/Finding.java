package org.gatelab.internal.verify.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.OscillationException;

/** What was found out about a circuit's function. */
public sealed interface Finding {

  /** How it was found. */
  CheckMethod method();

  /**
   * The circuit equals another circuit or an expression, on every input or sequence of inputs.
   *
   * @param clock the circuit's input that never changed together with another
   * @param caveats the outputs that were X at times
   */
  record Proved(
      CheckMethod method,
      boolean withState,
      Optional<String> clock,
      boolean specificationOscillates,
      List<Caveat> caveats)
      implements Finding {}

  /**
   * The circuit differs from another circuit or an expression.
   *
   * @param stimulus the rows that lead from power-up to the mismatch, which is in the last
   * @param wrongInputs how many input words fail, if all were tried
   * @param minimal whether it is certain that nothing simpler or shorter fails
   * @param betweenEdges whether the circuits agree as long as every row is a whole clock pulse
   */
  record Refuted(
      CheckMethod method,
      Mismatch mismatch,
      List<byte[]> stimulus,
      OptionalLong wrongInputs,
      boolean minimal,
      boolean betweenEdges)
      implements Finding {}

  /**
   * The circuit ran through all rows of a table.
   *
   * @param mismatches the first of the wrong rows
   * @param stimulus rows that lead from power-up to a mismatch; none if the circuit passed, or if
   *     the table as it stands is what leads there
   * @param coverage empty where the order of the rows matters, since words then say little
   */
  record Tabulated(
      long rows,
      long wrongRows,
      List<Mismatch> mismatches,
      List<byte[]> stimulus,
      Optional<Coverage> coverage)
      implements Finding {
    @Override
    public CheckMethod method() {
      return CheckMethod.TABLE;
    }
  }

  /**
   * The circuit never came to rest.
   *
   * @param nets the nets of the loop that keep changing
   * @param line the row's line in the table, or 0 if the specification is no table
   * @param mismatches wrong rows before this one
   * @param stimulus the rows that lead there; none if the table as it stands does
   */
  public record Oscillating(
      CheckMethod method,
      List<String> nets,
      long period,
      long row,
      int line,
      List<Mismatch> mismatches,
      List<byte[]> stimulus)
      implements Finding {
    public static Oscillating of(
        CheckMethod method,
        Netlist circuit,
        OscillationException loop,
        long row,
        int line,
        List<Mismatch> mismatches,
        List<byte[]> stimulus) {
      List<String> nets = circuit.sortedNetNames(loop.nets());
      return new Oscillating(method, nets, loop.period(), row, line, mismatches, stimulus);
    }
  }

  /** None of so many shared nets is ever driven both ways, under the terms of the proof. */
  record NoContention(Proved proof, int nets) implements Finding {
    @Override
    public CheckMethod method() {
      return proof.method();
    }
  }

  /**
   * Shared nets are driven both ways after these rows from power-up.
   *
   * @param certain false if they only may be, because an enable or a value is X
   */
  record Contention(CheckMethod method, List<String> nets, boolean certain, List<byte[]> stimulus)
      implements Finding {}

  /**
   * The budget ran out, or the question is beyond the method.
   *
   * @param bound no sequence of up to this many rows fails; 0 if nothing is known
   * @param outOfTime whether more time might settle it
   */
  record Undecided(CheckMethod method, Phrase reason, long bound, boolean outOfTime)
      implements Finding {
    public Undecided(CheckMethod method, String reason, long bound) {
      this(method, Phrase.of(reason), bound, false);
    }
  }

  /** A file or the call is wrong, as the diagnostics say, so nothing was checked. */
  record Refused() implements Finding {
    @Override
    public CheckMethod method() {
      return CheckMethod.NONE;
    }
  }

  /** The verdict on the function alone. */
  default Verdict verdict() {
    if (this instanceof Refused) {
      return Verdict.ERROR;
    } else if (this instanceof Undecided) {
      return Verdict.UNDECIDED;
    }
    boolean right =
        this instanceof Proved
            || this instanceof NoContention
            || (this instanceof Tabulated t && t.wrongRows() == 0);
    return right ? Verdict.PASS : Verdict.FAIL;
  }

  /** The rows with a wrong output. */
  default List<Mismatch> mismatches() {
    return this instanceof Refuted refuted ? List.of(refuted.mismatch()) : List.of();
  }

  /** The rows that make the circuit fail, from power-up. */
  default List<byte[]> stimulus() {
    return List.of();
  }
}
