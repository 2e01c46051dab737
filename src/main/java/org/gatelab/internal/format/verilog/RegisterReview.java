package org.gatelab.internal.format.verilog;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Design;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Scope;
import org.gatelab.internal.structure.Cones;

/**
 * Warns of the registers of a whole design on which a simulator and real gates disagree: one that
 * is set with = while another block reads it at the same edge, and one that can never leave X.
 */
final class RegisterReview {
  /** A larger design is not looked at, since this needs it flat. */
  private static final int MAX_CELLS = 20_000;

  /**
   * The output of a flip-flop from an {@code always} block.
   *
   * @param block an object that stands for that block
   */
  record Register(int net, String name, Object block, boolean blocking, Position at) {}

  private record Found(Register register, Scope scope) {
    boolean inSameBlock(Found other) {
      return register.block().equals(other.register.block()) && scope.equals(other.scope);
    }
  }

  private final Netlist netlist;
  private final Diagnostics diagnostics;

  /** By the cell. */
  private final Map<Integer, Found> registers = new TreeMap<>();

  private RegisterReview(Netlist netlist, Diagnostics diagnostics) {
    this.netlist = netlist;
    this.diagnostics = diagnostics;
  }

  static void run(
      DesignModule top, Map<DesignModule, List<Register>> all, Diagnostics diagnostics) {
    if (all.isEmpty() || top.flatCells() > MAX_CELLS) {
      return;
    }
    RegisterReview review =
        new RegisterReview(new Design(top).lowerUnfinished(diagnostics), diagnostics);
    review.collect(review.netlist.root(), all);
    review.findRaces();
    review.findStuck();
    review.findUnclocked();
  }

  private void collect(Scope scope, Map<DesignModule, List<Register>> all) {
    for (Register register : all.getOrDefault(scope.module(), List.of())) {
      int cell = netlist.driver(scope.flat(register.net()));
      if (cell >= 0 && netlist.type(cell) == CellType.DFF) {
        registers.put(cell, new Found(register, scope));
      }
    }
    scope.children().forEach(child -> collect(child, all));
  }

  /** Searches forward from the registers of each block, through gates, to the D pins of others. */
  private void findRaces() {
    Set<Position> warned = new HashSet<>();
    registers.forEach(
        (cell, writer) -> {
          Register register = writer.register();
          if (register.blocking() && !warned.contains(register.at())) {
            rival(cell, writer)
                .ifPresent(
                    reader -> {
                      warned.add(register.at());
                      warnOfRace(register, reader.register());
                    });
          }
        });
  }

  private Optional<Found> rival(int cell, Found writer) {
    BitSet reached =
        Cones.after(netlist, gate -> netlist.type(gate) != CellType.DFF, netlist.output(cell));
    int clock = netlist.input(cell, Netlist.PIN_CLOCK);
    return reached.stream()
        .flatMap(
            net ->
                Arrays.stream(readersOf(net))
                    .filter(
                        reader ->
                            registers.containsKey(reader)
                                && netlist.input(reader, Netlist.PIN_D) == net))
        .filter(
            reader ->
                netlist.input(reader, Netlist.PIN_CLOCK) == clock
                    && netlist.fallingEdge(reader) == netlist.fallingEdge(cell))
        .mapToObj(reader -> Objects.requireNonNull(registers.get(reader)))
        .filter(reader -> !reader.inSameBlock(writer))
        .findFirst();
  }

  private void warnOfRace(Register writer, Register reader) {
    boolean sameFile = writer.at().file().equals(reader.at().file());
    String place = sameFile ? "line " + reader.at().line() : reader.at().toString();
    diagnostics.warning(
        DiagnosticCode.BLOCKING_RACE,
        writer.at(),
        writer.name()
            + " is set with =, and another block reads it at the same edge ("
            + place
            + "); a simulator may give that the new value, but a flip-flop gives the old one",
        "write <= in a clocked block");
  }

  /**
   * Spreads the levels that each net can come to have, from the inputs and the initial values. It
   * takes any two levels to be possible at once, so a register that gets neither is surely stuck.
   */
  private void findStuck() {
    BitSet[] can = {new BitSet(), new BitSet()};
    int firstOutput = netlist.output(0);
    for (int level = Netlist.ZERO; level <= Netlist.ONE; level++) {
      can[level].set(level);
      can[level].set(Netlist.ONE + 1, firstOutput);
      can[level].set(netlist.output(netlist.cellCount()), netlist.netCount());
    }
    IntList open = new IntList();
    IntStream.range(0, netlist.cellCount()).forEach(open::add);
    while (!open.isEmpty()) {
      int cell = open.pop();
      int out = netlist.output(cell);
      for (int level = Netlist.ZERO; level <= Netlist.ONE; level++) {
        if (!can[level].get(out) && (netlist.init(cell) == level || reaches(cell, level, can))) {
          can[level].set(out);
          open.addAll(readersOf(out));
        }
      }
    }
    Set<String> warned = new HashSet<>();
    registers.forEach(
        (cell, found) -> {
          int out = netlist.output(cell);
          Register register = found.register();
          if (!can[0].get(out)
              && !can[1].get(out)
              && warned.add(register.name() + found.scope().module().name())) {
            diagnostics.warning(
                DiagnosticCode.NO_RESET,
                register.at(),
                "no reset reaches "
                    + register.name()
                    + ", so it starts as X and stays so; real gates start at any value",
                "give it a reset, or a value where it is declared, as in: reg q = 0;");
          }
        });
  }

  /**
   * In a ripple counter, a reset that needs the clock does not get past the first stage: it holds
   * that one still, and so the next has no clock.
   */
  private void findUnclocked() {
    Set<Position> warned = new HashSet<>();
    registers.forEach(
        (cell, found) -> {
          int[] in = netlist.inputsOf(cell);
          Register register = found.register();
          if (netlist.init(cell) != Logic.X
              || in[Netlist.PIN_RESET] != Netlist.ZERO
              || in[Netlist.PIN_SET] != Netlist.ZERO
              || netlist.driver(in[Netlist.PIN_CLOCK]) < 0
              || warned.contains(register.at())) {
            return;
          }
          BitSet own = Cones.before(netlist, in[Netlist.PIN_D]);
          boolean feedsItself = own.get(netlist.output(cell));
          own.clear(netlist.output(0), netlist.netCount());
          own.clear(0, Netlist.ONE + 1);
          if (feedsItself
              && Cones.before(netlist, in[Netlist.PIN_CLOCK]).stream()
                  .map(netlist::driver)
                  .filter(registers::containsKey)
                  .flatMap(
                      maker ->
                          IntStream.of(Netlist.PIN_D, Netlist.PIN_RESET, Netlist.PIN_SET)
                              .map(pin -> netlist.input(maker, pin)))
                  .anyMatch(net -> Cones.before(netlist, net).intersects(own))) {
            warned.add(register.at());
            diagnostics.warning(
                DiagnosticCode.NO_RESET,
                register.at(),
                "the reset may never reach "
                    + register.name()
                    + ": it needs an edge of the clock, and that comes from a flip-flop which the same reset holds still",
                "make the reset asynchronous, as in always @(negedge clk or posedge rst), or use one clock for all");
          }
        });
  }

  private boolean reaches(int cell, int level, BitSet[] can) {
    int[] in = netlist.inputsOf(cell);
    CellType type = netlist.type(cell);
    int before = type.isLogic() && type.inverts() ? level ^ 1 : level;
    return switch (type) {
      case AND, NAND, OR, NOR, BUF, NOT -> {
        boolean oneSuffices = before == (type.base() == CellType.OR ? Netlist.ONE : Netlist.ZERO);
        yield oneSuffices
            ? Arrays.stream(in).anyMatch(can[before]::get)
            : Arrays.stream(in).allMatch(can[before]::get);
      }
      case XOR, XNOR -> Arrays.stream(in).allMatch(net -> can[0].get(net) || can[1].get(net));
      case DFF ->
          can[level].get(in[Netlist.PIN_D])
              || can[1].get(in[level == Netlist.ZERO ? Netlist.PIN_RESET : Netlist.PIN_SET]);
      case TRIBUF, RESOLVER, MEMORY -> true;
    };
  }

  private int[] readersOf(int net) {
    return IntStream.range(0, netlist.fanOut(net)).map(i -> netlist.reader(net, i)).toArray();
  }
}
