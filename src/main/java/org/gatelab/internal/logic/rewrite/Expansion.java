package org.gatelab.internal.logic.rewrite;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.logic.rewrite.RewriteNode.Hold;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.structure.Cones;
import org.gatelab.internal.structure.Levels;
import org.gatelab.internal.structure.Structure;

/** Replaces each cell of a circuit, on its own, by gates of a {@link GateSet}. */
final class Expansion {
  /** The node of each net of the old circuit. */
  final RewriteNode[] ofNet;

  /** The nodes that have a cell, in the order of the old cells. */
  final List<RewriteNode> cells = new ArrayList<>();

  /** The nets from which gates alone lead to the clock, set or reset of a flip-flop. */
  final BitSet controlNets;

  private final Netlist netlist;
  private final GateSet gates;
  private int cell;

  Expansion(Netlist netlist, GateSet gates) {
    this.netlist = netlist;
    this.gates = gates;
    ofNet = new RewriteNode[netlist.netCount()];
    Arrays.setAll(ofNet, net -> new RewriteNode());
    BitSet inLoop = new BitSet();
    if (Levels.gateOrder(netlist).isEmpty()) {
      Structure.of(netlist).loops().forEach(loop -> Arrays.stream(loop).forEach(inLoop::set));
    }
    controlNets =
        Cones.beforeFlipFlopPins(netlist, Netlist.PIN_CLOCK, Netlist.PIN_RESET, Netlist.PIN_SET);
    for (cell = 0; cell < netlist.cellCount(); cell++) {
      replace(inLoop.get(netlist.output(cell)));
    }
  }

  private void replace(boolean inLoop) {
    int first = cells.size();
    CellType type = netlist.type(cell);
    List<RewriteNode> in =
        Arrays.stream(netlist.inputsOf(cell)).mapToObj(net -> ofNet[net]).toList();
    RewriteNode last =
        switch (type) {
          case DFF -> add(type, in);
          case TRIBUF, RESOLVER, MEMORY -> throw type.notAGate();
          case NOT -> not(in.get(0));
          case BUF, AND, OR, XOR, NAND, NOR, XNOR ->
              in.size() == 1 ? unary(type, in.get(0)) : wide(type, in);
        };
    boolean fixed =
        netlist.init(cell) != Logic.X || netlist.delay(cell) > 1 || (inLoop && in.size() == 1);
    // Readers already point at the net's own node, so that node takes the last gate's place.
    RewriteNode out = ofNet[netlist.output(cell)];
    out.type = last.type;
    out.in = last.in;
    out.cell = cell;
    out.hold = fixed ? Hold.FIXED : type == CellType.NOT ? Hold.WRITTEN : Hold.ADDED;
    if (fixed && in.size() == 1 && !last.in.equals(in)) {
      last.in.get(0).hold = Hold.FIXED;
    }
    cells.set(cells.size() - 1, out);
    if (type.isGate() && controlNets.get(netlist.output(cell))) {
      // Without one of its inverters a control would come earlier than it did.
      cells.subList(first, cells.size()).forEach(node -> node.hold = Hold.FIXED);
    }
  }

  private RewriteNode unary(CellType type, RewriteNode in) {
    return gates.has(type) ? add(type, List.of(in)) : not(type.inverts() ? in : not(in));
  }

  /** A tree with the fewest gates and the least depth that the fan-in allows. */
  private RewriteNode wide(CellType type, List<RewriteNode> in) {
    boolean parity = type.base() == CellType.XOR;
    int widest = parity && !gates.has(CellType.XOR) ? 2 : gates.widest();
    // NOR gates make an XNOR more cheaply than an XOR, and two inversions of a parity cancel.
    boolean innerInverts = parity && !gates.has(CellType.NOT) && gates.has(CellType.NOR);
    boolean inverts = type.inverts();
    Deque<RewriteNode> open = new ArrayDeque<>(in);
    for (int take = (in.size() - 2) % (widest - 1) + 2; take < open.size(); take = widest) {
      List<RewriteNode> group = new ArrayList<>();
      while (group.size() < take) {
        group.add(open.remove());
      }
      open.add(gate(type.base(), innerInverts, group));
      inverts ^= innerInverts;
    }
    return gate(type.base(), inverts, List.copyOf(open));
  }

  private RewriteNode gate(CellType base, boolean inverts, List<RewriteNode> in) {
    if (gates.has(typeOf(base, inverts))) {
      return add(typeOf(base, inverts), in);
    } else if (gates.has(typeOf(base, !inverts))) {
      return not(add(typeOf(base, !inverts), in));
    } else if (base == CellType.XOR) {
      return gates.has(CellType.NOT)
          ? sumOfProducts(inverts, in.get(0), in.get(1))
          : diamond(inverts, in.get(0), in.get(1));
    }
    CellType dual = base == CellType.AND ? CellType.OR : CellType.AND;
    return gate(dual, !inverts, in.stream().map(this::not).toList());
  }

  /** The textbook's five gates. Its inverters are its own, so that every XOR costs the same. */
  private RewriteNode sumOfProducts(boolean inverts, RewriteNode a, RewriteNode b) {
    RewriteNode notA = not(a);
    RewriteNode notB = not(b);
    notA.hold = Hold.FIXED;
    notB.hold = Hold.FIXED;
    RewriteNode first = add(CellType.AND, List.of(notA, inverts ? notB : b));
    RewriteNode second = add(CellType.AND, List.of(a, inverts ? b : notB));
    return add(CellType.OR, List.of(first, second));
  }

  /** Four NANDs make an XOR, and four NORs an XNOR. */
  private RewriteNode diamond(boolean inverts, RewriteNode a, RewriteNode b) {
    CellType type = gates.has(CellType.NAND) ? CellType.NAND : CellType.NOR;
    RewriteNode both = add(type, List.of(a, b));
    RewriteNode last = add(type, List.of(add(type, List.of(a, both)), add(type, List.of(b, both))));
    return inverts == (type == CellType.NOR) ? last : not(last);
  }

  private static CellType typeOf(CellType base, boolean inverts) {
    return inverts ? base.complement() : base;
  }

  private RewriteNode not(RewriteNode in) {
    return add(CellType.NOT, List.of(in));
  }

  private RewriteNode add(CellType type, List<RewriteNode> in) {
    Limit.GATES.check(cells.size() + 1L, netlist.position());
    RewriteNode node = new RewriteNode();
    node.type = type;
    node.in = in;
    node.cell = cell;
    node.hold = Hold.ADDED;
    cells.add(node);
    return node;
  }
}
