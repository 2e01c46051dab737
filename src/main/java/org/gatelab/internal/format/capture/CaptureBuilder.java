package org.gatelab.internal.format.capture;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.format.reading.ModuleLookup;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.DesignModule;

/**
 * Builds the module of a drawn circuit, and those of its sub-circuits.
 *
 * <p>An open enable is 1 even if it is open one level further out. So a sub-circuit is built once
 * for each choice of its inputs that is left open.
 */
public final class CaptureBuilder {
  final ModuleLookup lookup;
  final CircuitSurvey survey;
  final Diagnostics diagnostics;

  /** Whether this builds the copy for {@link OriginalDelays}, of which nothing is reported. */
  final boolean hasOriginalDelays;

  private final IdentityHashMap<CapturedCircuit, DrawnNets> nets = new IdentityHashMap<>();
  private final IdentityHashMap<CapturedCircuit, Map<OpenInputs, BuiltCircuit>> variants =
      new IdentityHashMap<>();
  private final Map<Object, PartUse> blocks = new HashMap<>();
  private long work;
  private boolean hasSlowBlocks;

  private CaptureBuilder(ModuleLookup lookup, CircuitSurvey survey, boolean hasOriginalDelays) {
    this.lookup = lookup;
    this.survey = survey;
    this.hasOriginalDelays = hasOriginalDelays;
    diagnostics = hasOriginalDelays ? new Diagnostics() : lookup.diagnostics();
  }

  /** The module of a circuit that stands by itself, with its buttons and displays as ports. */
  public static DesignModule build(CapturedCircuit circuit, ModuleLookup lookup) {
    CaptureBuilder load =
        new CaptureBuilder(lookup, CircuitSurvey.of(circuit, lookup.diagnostics()), false);
    DesignModule module = load.top(circuit);
    if (circuit.tool().delaysAtPorts() && (!load.variants.isEmpty() || load.hasSlowBlocks)) {
      OriginalDelays.warn(
          module, () -> load.withOriginalDelays().top(circuit), lookup.diagnostics());
    }
    if (circuit.tool() == CaptureTool.DIGITAL) {
      DigitalWiring.review(circuit, load);
    }
    return module;
  }

  private DesignModule top(CapturedCircuit circuit) {
    return new CircuitAssembly(this, circuit, true, OpenInputs.none()).build().module();
  }

  private CaptureBuilder withOriginalDelays() {
    CaptureBuilder copy = new CaptureBuilder(lookup, survey, true);
    copy.nets.putAll(nets);
    return copy;
  }

  /** Gives the number of bits on the wire at a point, for a reader that must know it beforehand. */
  public static Function<Coordinates, Integer> widths(
      CapturedCircuit circuit, Diagnostics diagnostics) {
    long[] work = {0};
    DrawnNets found =
        new DrawnNets(
            circuit,
            amount -> {
              work[0] += amount;
              Limit.DRAWN_BITS.check(work[0], circuit.position());
            },
            diagnostics);
    return point -> found.at(point).length;
  }

  DrawnNets nets(CapturedCircuit circuit) {
    return nets.computeIfAbsent(
        circuit, c -> new DrawnNets(c, amount -> spend(amount, c), lookup.diagnostics()));
  }

  /** A sub-circuit, as a use needs it that leaves some of its inputs open. */
  BuiltCircuit subcircuit(CapturedCircuit circuit, OpenInputs open) {
    Map<OpenInputs, BuiltCircuit> known = variants.computeIfAbsent(circuit, c -> new HashMap<>());
    BuiltCircuit built = known.get(open);
    if (built == null) {
      spend(nets(circuit).size(), circuit);
      built = new CircuitAssembly(this, circuit, false, open).build();
      known.put(open, built);
    }
    return built;
  }

  /** A block's module, on the nets of its drawing. */
  PartUse block(PlacedElement element, Meaning.Block block, BlockPins pins, CaptureTool tool) {
    hasSlowBlocks |= block.steps() > 1;
    Object likeness = List.of(element.kind(), block.settings(), block.steps(), pins.shape());
    return blocks
        .computeIfAbsent(likeness, key -> BlockBuilder.build(element, block, pins, tool, this))
        .renumbered(pins::netOf);
  }

  private void spend(long amount, CapturedCircuit circuit) {
    work += amount;
    Limit.DRAWN_BITS.check(work, circuit.position());
  }
}
