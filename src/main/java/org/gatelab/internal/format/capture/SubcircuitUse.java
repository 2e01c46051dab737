package org.gatelab.internal.format.capture;

import static org.gatelab.internal.netlist.ModuleBuilder.OPEN;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;

/**
 * One use of a sub-circuit: the module that it needs, and the drawn nets on that module's ports.
 */
final class SubcircuitUse {
  final BuiltCircuit built;
  final PartUse part;

  /** The input bits, by their place in a row, that have a bubble. */
  final BitSet inverted = new BitSet();

  /** The outer nets that something inside reads although they are on no input bit of the part. */
  final BitSet readInside = new BitSet();

  /**
   * The input pins with a bit that nothing drives, and that something inside reads all the same.
   */
  final List<ElementPin> missed = new ArrayList<>();

  /** The input pins that have a pull inside. */
  final List<ElementPin> pulled = new ArrayList<>();

  SubcircuitUse(
      CaptureBuilder load,
      PlacedElement element,
      CapturedCircuit used,
      DrawnNets outer,
      IntPredicate isDriven) {
    BitSet open = new BitSet();
    BitSet unwired = new BitSet();
    if (!used.tool().joinsNetsAtPorts()) {
      // An author's own symbol may lack the pin for an input.
      for (PlacedElement input : load.survey.inputsOf(used)) {
        Arrays.stream(CircuitPorts.drawnNets(input, load.nets(used))).forEach(open::set);
        if (input.built() instanceof Meaning.Terminal t && t.whenUnwired() != t.whenOpen()) {
          Arrays.stream(CircuitPorts.drawnNets(input, load.nets(used))).forEach(unwired::set);
        }
      }
    }
    List<int[]> innerNets = new ArrayList<>();
    for (ElementPin pin : element.pins()) {
      PlacedElement port = load.survey.portOf(used, pin);
      int[] inner = CircuitPorts.drawnNets(port, load.nets(used));
      int[] nets = outer.at(pin.at());
      if (inner.length != nets.length) {
        throw new InputException(
            DiagnosticCode.WIDTH_MISMATCH,
            element.position(),
            element.description() + " has a pin that is not as wide as " + used.placed(port),
            "open the file in " + used.tool().title() + ", and save it again");
      }
      innerNets.add(inner);
      if (port.built() instanceof Meaning.Terminal terminal && terminal.hasPull()) {
        pulled.add(pin);
      }
      boolean input = port.built() instanceof Meaning.Terminal t && t.kind().isInput();
      for (int bit = 0; input && bit < nets.length; bit++) {
        if (isDriven.test(nets[bit])) {
          open.clear(inner[bit]);
        }
        if (outer.isAttached(pin)) {
          unwired.clear(inner[bit]);
        }
      }
    }
    unwired.and(open);
    built = load.subcircuit(used, new OpenInputs(open, unwired));
    part =
        new PartUse(
            built.module(),
            new int[built.module().inputBits()],
            new int[built.module().outputBits()]);
    Arrays.fill(part.out(), OPEN);
    for (int i = 0; i < innerNets.size(); i++) {
      ElementPin pin = element.pins().get(i);
      connect(pin, outer.at(pin.at()), innerNets.get(i), open, isDriven);
    }
  }

  /** For each outer net that a plain wire inside drives, the outer net at that wire's other end. */
  Map<Integer, Integer> wiredThrough() {
    Map<Integer, Integer> wiredThrough = new HashMap<>();
    int[] origins = part.module().wireOrigins();
    int[] inputs = Port.nets(part.module().inputs());
    int[] outputs = Port.nets(part.module().outputs());
    Map<Integer, Integer> outside = new HashMap<>();
    for (int bit = 0; bit < inputs.length; bit++) {
      outside.put(inputs[bit], part.in()[bit]);
    }
    for (int bit = 0; bit < outputs.length; bit++) {
      Integer source = outside.get(origins[outputs[bit]]);
      if (source != null && source > Netlist.ONE && part.out()[bit] != OPEN) {
        wiredThrough.put(part.out()[bit], source);
      }
    }
    return wiredThrough;
  }

  /** Puts a buffer on each port bit in these rows of a module's nets, unless that can be Z. */
  void delayPorts(
      int[] in, int[] out, NetSources sources, ModuleBuilder builder, int delay, Position at) {
    CellOptions options = CellOptions.GATE.withDelay(delay).at(at);
    for (int bit = 0; bit < in.length; bit++) {
      if (in[bit] > Netlist.ONE && !sources.canFloat(part.in()[bit])) {
        int late = builder.freshNet("port$" + builder.cellCount(), at);
        builder.gate(CellType.BUF, late, new int[] {in[bit]}, options);
        in[bit] = late;
      }
    }
    for (int bit = 0; bit < out.length; bit++) {
      if (out[bit] != OPEN && !part.module().isSharedOutput(bit)) {
        int early = builder.freshNet("port$" + builder.cellCount(), at);
        builder.gate(CellType.BUF, out[bit], new int[] {early}, options);
        out[bit] = early;
      }
    }
  }

  private void connect(
      ElementPin pin, int[] nets, int[] inner, BitSet open, IntPredicate isDriven) {
    Port input = built.inputs().get(pin.name());
    Port output = built.outputs().get(pin.name());
    boolean isMissed = false;
    for (int bit = 0; bit < nets.length; bit++) {
      int fromLeft = nets.length - 1 - bit;
      boolean read = built.read().get(inner[bit]);
      if (output != null) {
        part.out()[output.offset() + fromLeft] = nets[bit];
        readInside.set(nets[bit], readInside.get(nets[bit]) || read);
      } else if (input != null) {
        boolean floating = !isDriven.test(nets[bit]);
        // The module for an open input has its own Z, or its own constant, in place of the input.
        boolean unused = open.get(inner[bit]);
        part.in()[input.offset() + fromLeft] = unused ? Netlist.ZERO : nets[bit];
        inverted.set(input.offset() + fromLeft, pin.isInverted());
        isMissed |= floating && read;
        readInside.set(nets[bit], readInside.get(nets[bit]) || (unused && read));
      }
    }
    if (isMissed) {
      missed.add(pin);
    }
  }
}
