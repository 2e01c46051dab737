package org.gatelab.internal.verify.equivalence;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.FlatCopy;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.DelayModel;
import org.gatelab.internal.sim.Fight;
import org.gatelab.internal.structure.Clocks;
import org.gatelab.internal.verify.check.Check;
import org.gatelab.internal.verify.check.RaceLog;
import org.gatelab.internal.verify.proof.Claim;
import org.gatelab.internal.verify.proof.Prover;
import org.gatelab.internal.verify.result.Caveat;
import org.gatelab.internal.verify.result.Finding;

/**
 * Checks that no shared net is ever driven both ways at rest. A copy of the circuit gets a further
 * output for each such net, which is 1 if two of its drivers disagree, and the prover compares
 * those outputs with 0. What drives a bidirectional port from outside takes any value, and is not
 * counted among the drivers: it could always start a fight.
 */
public final class ContentionCheck implements Check {
  private final Netlist circuit;
  private final DelayModel delayModel;
  private final Diagnostics log;

  /** The resolvers with two or more tri-state drivers, in the order of the added outputs. */
  private final int[] resolvers;

  private final Check proof;

  /** A check that warns in {@code log} of the fight that it finds. */
  public static ContentionCheck of(Netlist circuit, DelayModel delayModel, Diagnostics log) {
    int[] resolvers =
        Arrays.stream(circuit.resolvers())
            .filter(cell -> drivers(circuit, cell).length > 1)
            .toArray();
    if (resolvers.length == 0) {
      throw log.fatal(
          DiagnosticCode.CHECKS_NOTHING,
          circuit.position(),
          "no net of this circuit has two tri-state drivers, so there is nothing to check",
          "drivers share a net if they have the same output");
    }
    Netlist watched = withFightOutputs(circuit, resolvers);
    Claim claim =
        new Claim(
            watched,
            peace(circuit, resolvers.length),
            IntStream.range(0, circuit.inputBits()).toArray(),
            IntStream.range(circuit.outputBits(), watched.outputBits()).toArray(),
            delayModel);
    Check proof =
        new CircuitCheck(claim.fromPowerUp(), Strategy.AUTO, Prover::prove, new RaceLog());
    return new ContentionCheck(circuit, delayModel, log, resolvers, proof);
  }

  private ContentionCheck(
      Netlist circuit, DelayModel delayModel, Diagnostics log, int[] resolvers, Check proof) {
    this.circuit = circuit;
    this.delayModel = delayModel;
    this.log = log;
    this.resolvers = resolvers;
    this.proof = proof;
  }

  private static int[] drivers(Netlist circuit, int resolver) {
    return Arrays.stream(circuit.inputsOf(resolver))
        .map(circuit::driver)
        .filter(cell -> cell >= 0)
        .toArray();
  }

  private static Netlist withFightOutputs(Netlist circuit, int[] resolvers) {
    FlatCopy copy = FlatCopy.of(circuit);
    ModuleBuilder builder = copy.builder();
    for (int resolver : resolvers) {
      GatePlan plan = new GatePlan(builder, Position.NONE);
      int anyHigh = Netlist.ZERO;
      int anyLow = Netlist.ZERO;
      int fight = Netlist.ZERO;
      for (int driver : drivers(circuit, resolver)) {
        int enable = copy.net(circuit.input(driver, Netlist.PIN_ENABLE));
        int data = copy.net(circuit.input(driver, Netlist.PIN_DATA));
        int high = plan.gate(CellType.AND, enable, data);
        int low = plan.gate(CellType.AND, enable, plan.not(data));
        fight =
            plan.gate(
                CellType.OR,
                fight,
                plan.gate(CellType.AND, high, anyLow),
                plan.gate(CellType.AND, low, anyHigh));
        anyHigh = plan.gate(CellType.OR, anyHigh, high);
        anyLow = plan.gate(CellType.OR, anyLow, low);
      }
      String name =
          "whether " + Text.quoted(circuit.netName(circuit.output(resolver))) + " has a fight";
      int output =
          builder.output(builder.netName(builder.freshNet(name, Position.NONE)), Position.NONE);
      plan.drive(new int[] {output}, new int[] {fight}, 0, GatePlan.NO_INIT);
    }
    return builder.build();
  }

  /**
   * Outputs that are always 0. They come from a flip-flop, to tell the prover which is the clock.
   */
  private static Netlist peace(Netlist circuit, int outputs) {
    ModuleBuilder builder = new ModuleBuilder("no_fight");
    int[] inputs =
        IntStream.range(0, circuit.inputBits())
            .map(bit -> builder.input("in" + bit, Position.NONE))
            .toArray();
    int zero = Netlist.ZERO;
    OptionalInt clock = Clocks.single(circuit);
    if (clock.isPresent()) {
      zero = builder.net("zero");
      builder.flipFlop(
          zero,
          Netlist.ZERO,
          inputs[clock.getAsInt()],
          Netlist.ZERO,
          Netlist.ZERO,
          false,
          CellOptions.FLIP_FLOP);
    }
    for (int i = 0; i < outputs; i++) {
      builder.wire(builder.output("out" + i, Position.NONE), zero, Position.NONE);
    }
    return builder.build();
  }

  @Override
  public Finding run(Budget budget) {
    Finding finding = proof.run(budget);
    if (finding instanceof Finding.Proved proved) {
      return new Finding.NoContention(proved, resolvers.length);
    } else if (!(finding instanceof Finding.Refuted)) {
      return finding;
    }
    byte[] actual = finding.mismatches().get(0).actual();
    byte[] fights = Arrays.copyOfRange(actual, circuit.outputBits(), actual.length);
    boolean certain = IntStream.range(0, fights.length).anyMatch(i -> fights[i] == Logic.ONE);
    int[] nets =
        IntStream.range(0, fights.length)
            .filter(i -> Logic.read(fights[i]) == (certain ? Logic.ONE : Logic.X))
            .map(i -> circuit.output(resolvers[i]))
            .toArray();
    Fight.warnAfter(finding.stimulus(), circuit, delayModel, log);
    return new Finding.Contention(
        finding.method(), circuit.netNames(nets), certain, finding.stimulus());
  }

  @Override
  public Finding retry(Netlist edited, Budget budget) {
    return proof.retry(withFightOutputs(edited, resolvers), budget);
  }

  @Override
  public RaceLog races() {
    return proof.races();
  }

  @Override
  public Check withRacesReversed() {
    return new ContentionCheck(circuit, delayModel, log, resolvers, proof.withRacesReversed());
  }

  @Override
  public List<Caveat> caveats(Finding finding, Budget budget) {
    return finding instanceof Finding.NoContention peace ? peace.proof().caveats() : List.of();
  }
}
