package org.gatelab.internal.format.capture;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.capture.ElementPin.Role;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.PinMark;

/** Builds a {@link Meaning.Gate}. Its bubbles take no time, so that it switches as one gate. */
final class DrawnGate {
  private final PlacedElement element;
  private final Meaning.Gate gate;
  private final DrawnNets nets;
  private final ModuleBuilder builder;
  private final LocalNets local;
  private final Position at;

  DrawnGate(
      PlacedElement element,
      Meaning.Gate gate,
      DrawnNets nets,
      ModuleBuilder builder,
      LocalNets local) {
    this.element = element;
    this.gate = gate;
    this.nets = nets;
    this.builder = builder;
    this.local = local;
    at = element.position();
  }

  /** Adds the gates, and gives the cell that drives each bit of the output. */
  List<Integer> build(int delay) {
    ElementPin output =
        element.pins().stream().filter(pin -> pin.role() == Role.OUTPUT).findFirst().orElseThrow();
    List<ElementPin> inputs = inputs();
    int[] driven = nets.at(output.at());
    boolean triState = gate.type() == CellType.TRIBUF;
    String label = driven.length == 1 ? CapturedPorts.plain(element.appearance().label()) : "";
    CellOptions options = CellOptions.GATE.named(label).withDelay(delay).at(at);
    List<Integer> cells = new ArrayList<>();
    for (int bit = 0; bit < driven.length; bit++) {
      int[] in = new int[inputs.size()];
      for (int i = 0; i < in.length; i++) {
        int[] word = nets.at(inputs.get(i).at());
        int net = local.reading(word[word.length == 1 ? 0 : bit], at);
        boolean invertsData = triState && i == 0 && output.mark() == PinMark.BUBBLE;
        in[i] = inputs.get(i).isInverted() != invertsData ? instant(CellType.NOT, net) : net;
      }
      int out = triState ? local.of(driven[bit], at) : local.driving(driven[bit], at);
      if (gate.exactlyOne() && in.length > 2) {
        int[] ones = onlyOnes(in);
        builder.gate(gate.type().inverts() ? CellType.NOR : CellType.OR, out, ones, options);
      } else {
        builder.gate(gate.type(), out, in, options);
      }
      cells.add(builder.cellCount() - 1);
      if (!triState) {
        builder.place(
            new Coordinates.Owner(Coordinates.Kind.CELL, builder.netName(out)), element.anchor());
      }
    }
    return cells;
  }

  /** The inputs that count. A gate with nothing attached to any reads them all, and gives X. */
  private List<ElementPin> inputs() {
    List<ElementPin> all = element.pins().stream().filter(pin -> pin.role().reads()).toList();
    List<ElementPin> attached = all.stream().filter(nets::isAttached).toList();
    return attached.isEmpty() || gate.type() == CellType.TRIBUF ? all : attached;
  }

  /** For each input, a net that is 1 while no other input is. */
  private int[] onlyOnes(int[] in) {
    int[] zeros = IntStream.of(in).map(net -> instant(CellType.NOT, net)).toArray();
    int[] ones = new int[in.length];
    for (int i = 0; i < in.length; i++) {
      int[] literals = zeros.clone();
      literals[i] = in[i];
      ones[i] = instant(CellType.AND, literals);
    }
    return ones;
  }

  private int instant(CellType type, int... in) {
    int out = builder.freshNet(ElementNames.of(element) + "$in", at);
    builder.gate(type, out, in, CellOptions.GATE.withDelay(0).at(at));
    return out;
  }
}
