package org.gatelab.internal.logic.rewrite;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.logic.lowering.AsyncControls;
import org.gatelab.internal.logic.rewrite.RewriteNode.Hold;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Scope;

/** Rewrites a circuit: expands its gates, drops needless inverters, and names what is left. */
final class Rewriter {
  private final Netlist old;
  private final GateSet gates;
  private final RewriteNode[] ofNet;
  private final List<RewriteNode> cells;
  private final BitSet controlNets;
  private final ModuleBuilder builder;
  private final Map<RewriteNode, RewriteNode> inverterOf = new HashMap<>();

  Rewriter(Netlist old, GateSet gates) {
    this.old = old;
    this.gates = gates;
    Expansion expansion = new Expansion(old, gates);
    ofNet = expansion.ofNet;
    cells = expansion.cells;
    controlNets = expansion.controlNets;
    builder = new ModuleBuilder(old.name(), old.position(), new Diagnostics());
    builder.describe(old.description());
    old.design().top().tests().forEach(builder::test);
    old.timeScale().ifPresent(builder::timeScale);
  }

  Netlist run() {
    cells.forEach(this::bypassChain);
    markUsed();
    nameNets(declarePorts());
    for (RewriteNode node : cells) {
      if (node.used) {
        emit(node);
      }
    }
    return builder.build();
  }

  /** Visits a chain of inverters from its source, without recursion: it may be very long. */
  private void bypassChain(RewriteNode end) {
    Deque<RewriteNode> chain = new ArrayDeque<>();
    for (RewriteNode node = end; node.isLooseInverter() && !node.visited; node = node.in.get(0)) {
      node.visited = true;
      chain.push(node);
    }
    chain.forEach(this::bypass);
  }

  private void bypass(RewriteNode inverter) {
    RewriteNode source = inverter.in.get(0).carrier;
    if (source.isLooseInverter() && (inverter.hold == Hold.ADDED || source.hold == Hold.ADDED)) {
      inverter.carrier = source.in.get(0).carrier;
      return;
    }
    RewriteNode twin = inverterOf.putIfAbsent(source, inverter);
    if (twin != null
        && (inverter.hold == Hold.ADDED || twin.hold == Hold.ADDED)
        && old.delay(twin.cell) == old.delay(inverter.cell)) {
      inverter.carrier = twin;
    }
  }

  /** Keeps every gate but the inverters that have lost all their readers. */
  private void markUsed() {
    Deque<RewriteNode> open = new ArrayDeque<>();
    cells.stream().filter(node -> !node.isLooseInverter()).forEach(open::add);
    Arrays.stream(old.outputNets()).forEach(net -> open.add(ofNet[net]));
    while (!open.isEmpty()) {
      RewriteNode node = open.pop().carrier;
      if (!node.used) {
        node.used = true;
        open.addAll(node.in);
      }
    }
  }

  /** Gives the new nets of a row of outputs. */
  private int[] declarePorts() {
    IntList inputs = new IntList();
    IntList outputs = new IntList();
    old.inputs().forEach(port -> inputs.addAll(builder.input(port)));
    old.outputs().forEach(port -> outputs.addAll(builder.output(port)));
    builder.declaredOrder(
        Arrays.stream(old.listsInputBits() ? old.declaredInputOrder() : new int[0])
            .map(inputs::get)
            .toArray(),
        Arrays.stream(old.listsOutputBits() ? old.declaredOutputOrder() : new int[0])
            .map(outputs::get)
            .toArray());
    ofNet[Netlist.ZERO].net = Netlist.ZERO;
    ofNet[Netlist.ONE].net = Netlist.ONE;
    for (int bit = 0; bit < inputs.size(); bit++) {
      ofNet[old.inputNet(bit)].net = inputs.get(bit);
    }
    return outputs.toArray();
  }

  private void nameNets(int[] outputs) {
    for (int bit = 0; bit < outputs.length; bit++) {
      RewriteNode node = ofNet[old.outputNet(bit)].carrier;
      if (node.net == RewriteNode.UNNAMED) {
        node.net = outputs[bit];
      } else if (node.net != outputs[bit]) {
        builder.wire(outputs[bit], node.net, old.position());
      }
    }
    Scope top = old.root();
    for (int net = 0; net < ofNet.length; net++) {
      RewriteNode node = ofNet[net].carrier;
      if (node.used && node.net == RewriteNode.UNNAMED) {
        node.net = builder.freshNet(old.netName(net), old.position());
      }
    }
    for (int i = 0; i < top.nameCount(); i++) {
      int net = ofNet[top.net(i)].carrier.net;
      if (net != RewriteNode.UNNAMED && !builder.hasNet(top.netName(i))) {
        builder.wire(builder.net(top.netName(i)), net, old.position());
      }
    }
  }

  /**
   * A node's net. An added one is named after the net that it inverts, or that it helps to make.
   */
  private int netOf(RewriteNode node) {
    if (node.net == RewriteNode.UNNAMED) {
      int inverted = node.type == CellType.NOT ? node.in.get(0).carrier.net : RewriteNode.UNNAMED;
      String stem =
          inverted == RewriteNode.UNNAMED
              ? old.netName(old.output(node.cell)) + "_t"
              : "not_" + builder.netName(inverted);
      node.net = builder.freshNet(stem.replace("[", "").replace("]", ""), old.position());
    }
    return node.net;
  }

  /** The gates that are added on the way to a clock, set or reset neither delay it nor glitch. */
  private int addedDelay(int cell) {
    return controlNets.get(old.output(cell)) ? AsyncControls.DELAY : Math.min(old.delay(cell), 1);
  }

  private void emit(RewriteNode node) {
    int[] in = node.in.stream().mapToInt(source -> netOf(source.carrier)).toArray();
    CellOptions own = old.options(node.cell);
    CellOptions options =
        ofNet[old.output(node.cell)] == node
            ? own.named(old.cellName(node.cell))
            : CellOptions.GATE.withDelay(addedDelay(node.cell)).at(own.position());
    CellType type = Objects.requireNonNull(node.type);
    if (!type.isGate()) {
      builder.flipFlop(
          netOf(node),
          in[Netlist.PIN_D],
          in[Netlist.PIN_CLOCK],
          in[Netlist.PIN_RESET],
          in[Netlist.PIN_SET],
          old.fallingEdge(node.cell),
          options);
    } else if (gates.has(type)) {
      builder.gate(type, netOf(node), in, options);
    } else {
      CellType universal = gates.has(CellType.NAND) ? CellType.NAND : CellType.NOR;
      builder.gate(universal, netOf(node), new int[] {in[0], in[0]}, options);
    }
  }
}
