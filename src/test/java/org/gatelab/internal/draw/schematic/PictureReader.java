package org.gatelab.internal.draw.schematic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gatelab.internal.draw.schematic.Geometry.Pin;
import org.gatelab.internal.draw.schematic.Geometry.Route;
import org.gatelab.internal.draw.schematic.Geometry.Symbol;
import org.gatelab.internal.draw.schematic.Geometry.Wire;
import org.gatelab.internal.draw.schematic.SymbolKind.PartPin;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.netlist.Scope;
import org.jspecify.annotations.Nullable;

/**
 * Reads a picture as a student would: along the wires, through splitters by the numbers written on
 * them, and from a net label to the wire that bears its name. Two bits of pins must then be joined
 * if, and only if, the circuit joins them.
 */
final class PictureReader {
  private static final int OPEN = ModuleBuilder.OPEN;

  private record End(SymbolKind owner, boolean drives, int index) {}

  /** One bit of a wire, counted from its most significant. */
  private record Strand(int wire, int place) {}

  private final Netlist netlist;
  private final Geometry geometry;

  /** The scope that is drawn, or null for flat nets. */
  private final @Nullable Scope scope;

  private final int[] origins;
  private final Map<End, List<Integer>> wiresAt = new HashMap<>();
  private final Map<Strand, Strand> joinedTo = new HashMap<>();
  private final Map<Strand, Integer> nameOfStrand = new HashMap<>();
  private final Map<Integer, Strand> strandOfName = new HashMap<>();
  private final Set<Strand> tied = new HashSet<>();

  private PictureReader(Netlist netlist, @Nullable Scope scope, Geometry geometry) {
    this.netlist = netlist;
    this.scope = scope;
    this.geometry = geometry;
    origins =
        scope == null
            ? IntStream.range(0, netlist.netCount()).toArray()
            : scope.module().wireOrigins();
  }

  /** Checks the picture of one scope against its module. */
  static void assertShowsScope(Netlist netlist, Scope scope, Geometry geometry) {
    new PictureReader(netlist, scope, geometry).check();
  }

  /** Checks a flat view or a cone against the netlist. */
  static void assertShowsNets(Netlist netlist, Geometry geometry) {
    new PictureReader(netlist, null, geometry).check();
  }

  private void check() {
    for (int w = 0; w < geometry.wires().size(); w++) {
      for (Route route : geometry.wires().get(w).drivers()) {
        note(route.sink(), true, w);
      }
      for (Route route : geometry.wires().get(w).routes()) {
        note(route.sink(), false, w);
      }
    }
    List<SymbolKind> shapes = geometry.symbols().stream().map(Symbol::shape).distinct().toList();
    for (SymbolKind shape : shapes) {
      if (shape instanceof SymbolKind.Splitter splitter) {
        passThrough(splitter);
      } else if (shape instanceof SymbolKind.NetLabel label) {
        followLabel(label);
      }
    }
    for (SymbolKind shape : shapes) {
      checkPins(shape, false, reads(shape));
      checkPins(shape, true, drives(shape));
    }
    shapes.forEach(this::checkTie);
    assertThat(wiresAt.keySet())
        .as("wires at pins that do not exist")
        .allMatch(
            end ->
                !(end.owner instanceof SymbolKind.Cell)
                    || end.index < (end.drives ? 1 : reads(end.owner).size()));
    for (Map.Entry<Strand, Integer> strand : nameOfStrand.entrySet()) {
      assertThat(strand.getValue() > Netlist.ONE || tied.contains(strand.getKey()))
          .as("a constant has its label")
          .isTrue();
    }
  }

  private void note(Pin pin, boolean drives, int wire) {
    wiresAt
        .computeIfAbsent(new End(pin.owner(), drives, pin.index()), end -> new ArrayList<>())
        .add(wire);
  }

  private List<Integer> wires(SymbolKind owner, boolean drives, int index) {
    return wiresAt.getOrDefault(new End(owner, drives, index), List.of());
  }

  private int onlyWire(SymbolKind owner, boolean drives, int index) {
    assertThat(wires(owner, drives, index)).as("wires at pin %d of %s", index, owner).hasSize(1);
    return wires(owner, drives, index).get(0);
  }

  private Signal signal(int wire) {
    return geometry.wires().get(wire).signal();
  }

  private Strand root(Strand strand) {
    return joinedTo.containsKey(strand) ? root(joinedTo.get(strand)) : strand;
  }

  private void join(Strand a, Strand b) {
    assertThat(signal(a.wire).nets().get(a.place)).isEqualTo(signal(b.wire).nets().get(b.place));
    if (!root(a).equals(root(b))) {
      joinedTo.put(root(a), root(b));
    }
  }

  private void passThrough(SymbolKind.Splitter splitter) {
    int bus = onlyWire(splitter, splitter.joins(), 0);
    for (int leg = 0; leg < splitter.legs().size(); leg++) {
      int wire = onlyWire(splitter, !splitter.joins(), leg);
      String[] numbers = splitter.legs().get(leg).split(":", -1);
      int first = Math.abs(Integer.parseInt(numbers[0]) - signal(bus).left());
      int last = Math.abs(Integer.parseInt(numbers[numbers.length - 1]) - signal(bus).left());
      assertThat(signal(wire).width()).isEqualTo(last - first + 1);
      for (int place = first; place <= last; place++) {
        join(new Strand(bus, place), new Strand(wire, place - first));
      }
    }
  }

  private void followLabel(SymbolKind.NetLabel label) {
    List<Integer> named =
        IntStream.range(0, geometry.wires().size())
            .filter(w -> bearsName(geometry.wires().get(w), label.name()))
            .boxed()
            .toList();
    assertThat(named).as("wires named %s", label.name()).hasSize(1);
    wires(label, true, 0).forEach(wire -> join(new Strand(wire, 0), new Strand(named.get(0), 0)));
  }

  private static boolean bearsName(Wire wire, String name) {
    SymbolKind source = wire.source().owner();
    return wire.signal().label().equals(name)
        || (source instanceof SymbolKind.Terminal port && port.label().equals(name));
  }

  private void checkPins(SymbolKind shape, boolean drives, List<int[]> pins) {
    for (int index = 0; index < pins.size(); index++) {
      int[] names = pins.get(index);
      if (Arrays.stream(names).allMatch(name -> name == OPEN)) {
        assertThat(wires(shape, drives, index)).isEmpty();
        continue;
      }
      int wire = onlyWire(shape, drives, index);
      assertThat(signal(wire).width()).isEqualTo(names.length);
      for (int place = 0; place < names.length; place++) {
        if (names[place] != OPEN) {
          int name = origins[names[place]];
          Strand strand = root(new Strand(wire, place));
          assertThat(signal(wire).nets().get(place))
              .isEqualTo(scope == null ? name : scope.flat(name));
          assertThat(nameOfStrand.computeIfAbsent(strand, s -> name))
              .as("%s", shape)
              .isEqualTo(name);
          if (name > Netlist.ONE) {
            assertThat(strandOfName.computeIfAbsent(name, n -> strand))
                .as("%s", shape)
                .isEqualTo(strand);
          }
        }
      }
    }
  }

  private void checkTie(SymbolKind shape) {
    if (shape instanceof SymbolKind.Tie tie) {
      for (int wire : wires(tie, true, 0)) {
        for (int place = 0; place < signal(wire).width(); place++) {
          Strand strand = root(new Strand(wire, place));
          assertThat(nameOfStrand).containsEntry(strand, tie.label().charAt(place) - '0');
          tied.add(strand);
        }
      }
    } else if (shape instanceof SymbolKind.Pull pull) {
      int wire = onlyWire(pull, true, 0);
      for (int place = 0; place < signal(wire).width(); place++) {
        int name = nameOfStrand.getOrDefault(root(new Strand(wire, place)), OPEN);
        Byte value =
            scope == null ? netlist.pull(netlist.driver(name)) : scope.module().pulls().get(name);
        assertThat(value).isEqualTo(Logic.of(pull.up()));
      }
    }
  }

  private int[] inputsOf(int cell) {
    return scope == null
        ? netlist.inputsOf(cell)
        : scope.module().cell(cell - scope.firstCell()).in();
  }

  private int outputOf(int cell) {
    if (scope != null) {
      return scope.module().cell(cell - scope.firstCell()).out();
    }
    int net = netlist.output(cell);
    return netlist.type(cell) == CellType.TRIBUF ? netlist.sharedNetOf(net) : net;
  }

  /** The names on each input pin of a shape, as the circuit has them. */
  private List<int[]> reads(SymbolKind shape) {
    if (shape instanceof SymbolKind.Cell cell) {
      int[] in = inputsOf(cell.cell());
      return IntStream.range(0, in.length)
          .mapToObj(
              i -> new int[] {!cell.type().isGate() && i > 1 && origins[in[i]] == 0 ? OPEN : in[i]})
          .toList();
    } else if (shape instanceof SymbolKind.TriState bank) {
      int[] enables =
          bank.cells().stream().mapToInt(cell -> origins[inputsOf(cell)[1]]).distinct().toArray();
      return List.of(bank.cells().stream().mapToInt(cell -> inputsOf(cell)[0]).toArray(), enables);
    } else if (shape instanceof SymbolKind.Terminal port && !port.input()) {
      int[] row = scope == null ? netlist.outputNets() : Port.nets(scope.module().outputs());
      return List.of(Arrays.copyOfRange(row, port.bit(), port.bit() + port.nets().size()));
    }
    return shape instanceof SymbolKind.Part part ? pins(part, false) : List.of();
  }

  private List<int[]> drives(SymbolKind shape) {
    if (shape instanceof SymbolKind.Cell cell) {
      return List.of(new int[] {outputOf(cell.cell())});
    } else if (shape instanceof SymbolKind.TriState bank) {
      return List.of(bank.cells().stream().mapToInt(this::outputOf).toArray());
    } else if (shape instanceof SymbolKind.Terminal port && port.input()) {
      int[] row = Port.nets(scope == null ? netlist.root().inputs() : scope.module().inputs());
      return List.of(Arrays.copyOfRange(row, port.bit(), port.bit() + port.nets().size()));
    }
    return shape instanceof SymbolKind.Part part ? pins(part, true) : List.of();
  }

  private List<int[]> pins(SymbolKind.Part part, boolean outputs) {
    int[] row;
    if (scope == null) {
      row = Port.nets(outputs ? part.scope().outputs() : part.scope().inputs());
    } else {
      DesignModule.Part written =
          scope.module().parts().get(scope.children().indexOf(part.scope()));
      row = outputs ? written.out() : written.in();
    }
    List<PartPin> pins = outputs ? part.outputs() : part.inputs();
    int[] left = row.clone();
    pins.forEach(pin -> Arrays.fill(left, pin.offset(), pin.offset() + pin.width(), OPEN));
    assertThat(left)
        .as("bits of %s without a pin", part.name())
        .containsOnly(left.length == 0 ? left : new int[] {OPEN});
    return pins.stream()
        .map(pin -> Arrays.copyOfRange(row, pin.offset(), pin.offset() + pin.width()))
        .toList();
  }
}
