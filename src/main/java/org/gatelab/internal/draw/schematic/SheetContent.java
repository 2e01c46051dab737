package org.gatelab.internal.draw.schematic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.draw.Svg;
import org.gatelab.internal.draw.schematic.Banks.Member;
import org.gatelab.internal.draw.schematic.Draft.Bits;
import org.gatelab.internal.draw.schematic.SymbolKind.PartPin;
import org.gatelab.internal.netlist.Bus;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Design;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.MemoryInstance;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.netlist.Scope;

/** Chooses the symbols of a sheet, from a module or from flat nets, and has them wired. */
final class SheetContent {
  /** Past this many cells, the names of inner nets are clutter. */
  private static final int MAX_NAMED_CELLS = 60;

  private static final String SYMBOLS = "gates, flip-flops and parts";

  private final Sheet sheet;
  private final Netlist netlist;
  private final Scope scope;
  private final Names names;
  private final Set<Integer> outputNames = new HashSet<>();
  private final List<Draft> drafts = new ArrayList<>();
  private final boolean small;

  private SheetContent(Sheet sheet, Scope scope, Names names, long symbols) {
    sheet.check(symbols, Sheet.MAX_SYMBOLS, SYMBOLS);
    this.sheet = sheet;
    this.scope = scope;
    this.names = names;
    netlist = sheet.netlist;
    small = symbols <= MAX_NAMED_CELLS;
  }

  /** The cells and parts of one scope. */
  static Sheet ofScope(Netlist netlist, Scope scope) {
    DesignModule module = scope.module();
    Names names = Names.of(scope);
    int[] origins = module.wireOrigins();
    UnaryOperator<int[]> pastWires =
        nets -> Arrays.stream(nets).map(net -> net == Sheet.UNUSED ? net : origins[net]).toArray();
    List<Member> drivers = new ArrayList<>();
    IntList others = new IntList();
    for (int i = 0; i < module.cellCount(); i++) {
      int cell = scope.firstCell() + i;
      if (netlist.type(cell) == CellType.TRIBUF) {
        drivers.add(driver(cell, pastWires.apply(module.cell(i).in()), module.cell(i).out()));
      } else {
        others.add(i);
      }
    }
    Set<String> ascending =
        drivers.isEmpty() && module.pulls().isEmpty() ? Set.of() : ascending(module);
    List<List<Member>> banks = Banks.of(drivers, names, ascending);
    boolean buses = banks.size() < drivers.size() || isBlockDiagram(netlist, scope);
    SheetContent content =
        new SheetContent(
            new Sheet(netlist, scope, scope.name(), buses),
            scope,
            names,
            others.size() + banks.size() + module.parts().size());
    int[] outputs = pastWires.apply(Port.nets(module.outputs()));
    Arrays.stream(outputs).forEach(content.outputNames::add);
    content.addTerminals(true, Port.nets(module.inputs()), bit -> true);
    for (int i : others.toArray()) {
      DesignModule.Cell cell = module.cell(i);
      content.addCell(scope.firstCell() + i, pastWires.apply(cell.in()), cell.out());
    }
    for (int i = 0; i < module.parts().size(); i++) {
      DesignModule.Part part = module.parts().get(i);
      content.addPart(
          i, part.name(), scope.children().get(i), pastWires.apply(part.in()), part.out());
    }
    banks.forEach(content::addBank);
    content.addPulls(module.pulls(), ascending);
    content.addTerminals(false, outputs, bit -> true);
    return content.wired();
  }

  /**
   * What drives some flat nets.
   *
   * @param outputBits the bits of a row of outputs that get a terminal
   * @param probes the inner nets that get one, with their labels
   */
  static Sheet ofNets(
      Netlist netlist, String title, BitSet shown, BitSet outputBits, Map<Integer, String> probes) {
    Names names = Names.flat(netlist);
    List<Member> drivers = new ArrayList<>();
    Map<Integer, Byte> pulls = new LinkedHashMap<>();
    IntList others = new IntList();
    for (int cell : shown.stream().map(netlist::driver).filter(cell -> cell >= 0).toArray()) {
      if (netlist.type(cell) == CellType.TRIBUF) {
        drivers.add(
            driver(cell, netlist.inputsOf(cell), netlist.sharedNetOf(netlist.output(cell))));
      } else if (netlist.type(cell) == CellType.RESOLVER) {
        pulls.put(netlist.output(cell), netlist.pull(cell));
      } else if (!netlist.isInMemory(cell)) {
        others.add(cell);
      }
    }
    pulls.values().removeIf(value -> value == Logic.Z);
    List<MemoryInstance> memories =
        netlist.memories().stream()
            .filter(one -> Arrays.stream(one.q()).anyMatch(shown::get))
            .toList();
    Set<String> ascending = netlist.isPlainLogic() ? Set.of() : ascending(netlist.root().module());
    List<List<Member>> banks = Banks.of(drivers, names, ascending);
    boolean buses = banks.size() < drivers.size() || !memories.isEmpty();
    SheetContent content =
        new SheetContent(
            new Sheet(netlist, netlist.root(), title, buses),
            netlist.root(),
            names,
            others.size() + banks.size() + memories.size());
    outputBits.stream().map(netlist::outputNet).forEach(content.outputNames::add);
    content.outputNames.addAll(probes.keySet());
    int[] inputs = Port.nets(netlist.inputs());
    Arrays.setAll(
        inputs,
        bit -> netlist.isBidirectional(bit) ? netlist.sharedNetOf(inputs[bit]) : inputs[bit]);
    content.addTerminals(true, inputs, bit -> shown.get(inputs[bit]));
    for (int cell : others.toArray()) {
      content.addCell(cell, netlist.inputsOf(cell), netlist.output(cell));
    }
    Function<List<Port>, int[]> ifShown =
        ports ->
            Arrays.stream(Port.nets(ports))
                .map(net -> shown.get(net) ? net : Sheet.UNUSED)
                .toArray();
    for (MemoryInstance memory : memories) {
      Scope own = memory.scope();
      content.addPart(
          -1, memory.name(), own, ifShown.apply(own.inputs()), ifShown.apply(own.outputs()));
    }
    banks.forEach(content::addBank);
    content.addPulls(pulls, ascending);
    content.addTerminals(false, netlist.outputNets(), outputBits::get);
    probes.forEach(content::addProbe);
    return content.wired();
  }

  private static Member driver(int cell, int[] in, int out) {
    return new Member(out, in[Netlist.PIN_ENABLE], cell, in[Netlist.PIN_DATA]);
  }

  private static Set<String> ascending(DesignModule module) {
    return Stream.of(
            module.inputs(), module.outputs(), module.buses().stream().map(Bus::asPort).toList())
        .flatMap(List::stream)
        .filter(bus -> bus.left() < bus.right())
        .map(Port::name)
        .collect(Collectors.toSet());
  }

  /**
   * Whether a scope holds a component or a memory at any depth. A component's own sheet, or one
   * that holds a shared net, is a block diagram if its parts have buses.
   */
  private static boolean isBlockDiagram(Netlist netlist, Scope scope) {
    boolean partsHaveBuses =
        scope.module().parts().stream()
            .map(DesignModule.Part::module)
            .flatMap(used -> Stream.concat(used.inputs().stream(), used.outputs().stream()))
            .anyMatch(port -> port.width() > 1);
    if (scope.module().component().isPresent()) {
      return partsHaveBuses;
    }
    List<DesignModule> modules = new Design(scope.module()).modules();
    return modules.stream().anyMatch(module -> module.component().isPresent())
        || (partsHaveBuses
            && !netlist.isPlainLogic()
            && modules.stream().anyMatch(SheetContent::sharesANet));
  }

  private static boolean sharesANet(DesignModule module) {
    return IntStream.range(0, module.netCount()).anyMatch(module::isShared);
  }

  private Sheet wired() {
    new Wiring(sheet, names, drafts).run();
    return sheet;
  }

  private void add(SymbolKind shape, List<Bits> in, List<Bits> out) {
    drafts.add(new Draft(shape, in, out));
  }

  /** The bits {@code from} on of a port, whose row holds these names. */
  private static Bits bits(Port port, int[] row, int from, int length) {
    return new Bits(
        Arrays.stream(row, port.offset() + from, port.offset() + from + length).boxed().toList(),
        Arrays.stream(port.nets(), from, from + length).boxed().toList(),
        port.index(from),
        port.index(from + length - 1));
  }

  private void addTerminals(boolean input, int[] row, IntPredicate shown) {
    List<Port> own = input ? scope.module().inputs() : scope.module().outputs();
    List<Port> flat = input ? sheet.inputs : sheet.outputs;
    for (int p = 0; p < flat.size(); p++) {
      Port port = flat.get(p);
      boolean both = scope.module().isBidirectional(own.get(p));
      if (both && !input) {
        continue;
      }
      boolean whole =
          sheet.buses
              && IntStream.range(0, port.width()).allMatch(i -> shown.test(port.offset() + i));
      int length = whole ? port.width() : 1;
      for (int i = 0; i < port.width(); i += length) {
        int bit = port.offset() + i;
        if (shown.test(bit)) {
          Bits pin = bits(port, row, i, length);
          List<Integer> nets =
              input && scope.parent().isEmpty()
                  ? IntStream.range(bit, bit + length).map(netlist::inputNet).boxed().toList()
                  : pin.nets();
          String label = Svg.label(length > 1 ? port.declaration() : port.bitName(i));
          add(
              new SymbolKind.Terminal(input, both, bit, nets, label),
              input ? List.of() : List.of(pin),
              input ? List.of(pin) : List.of());
        }
      }
    }
  }

  private void addProbe(int net, String name) {
    SymbolKind probe = new SymbolKind.Terminal(false, false, -1, List.of(net), Svg.label(name));
    add(probe, List.of(names.pin(net)), List.of());
  }

  private void addCell(int cell, int[] in, int out) {
    CellType type = netlist.type(cell);
    for (int pin = Netlist.PIN_RESET; !type.isGate() && pin < in.length; pin++) {
      in[pin] = in[pin] == Netlist.ZERO ? Sheet.UNUSED : in[pin];
    }
    String name = names.text(out);
    boolean helps =
        (small || !type.isGate())
            && Names.isWorthShowing(name)
            && (!type.isGate() || !outputNames.contains(out));
    add(
        new SymbolKind.Cell(cell, type, netlist.output(cell), helps ? name : ""),
        Arrays.stream(in).mapToObj(names::pin).toList(),
        List.of(names.pin(out)));
  }

  private void addBank(List<Member> bank) {
    add(
        new SymbolKind.TriState(bank.stream().map(Member::cell).toList()),
        List.of(
            names.pin(bank.stream().map(Member::data).toList()), names.pin(bank.get(0).common())),
        List.of(names.pin(bank.stream().map(Member::name).toList())));
  }

  private void addPulls(Map<Integer, Byte> pulls, Set<String> ascending) {
    List<Member> all = new ArrayList<>();
    pulls.forEach((name, value) -> all.add(new Member(name, value, -1, Sheet.UNUSED)));
    for (List<Member> bank :
        sheet.buses ? Banks.of(all, names, ascending) : all.stream().map(List::of).toList()) {
      Bits pin = names.pin(bank.stream().map(Member::name).toList());
      add(
          new SymbolKind.Pull(pin.nets(), bank.get(0).common() == Logic.ONE),
          List.of(),
          List.of(pin));
    }
  }

  private void addPart(int index, String name, Scope part, int[] in, int[] out) {
    DesignModule module = part.module();
    List<PartPin> inputs = new ArrayList<>();
    List<PartPin> outputs = new ArrayList<>();
    List<Bits> read = new ArrayList<>();
    List<Bits> driven = new ArrayList<>();
    List<Port> ports = part.inputs();
    for (int p = 0; p < ports.size(); p++) {
      Port port = ports.get(p);
      if (!module.isBidirectional(module.inputs().get(p))) {
        addPins(port, false, in, inputs, read);
      }
    }
    ports = part.outputs();
    for (int p = 0; p < ports.size(); p++) {
      addPins(ports.get(p), module.isBidirectional(module.outputs().get(p)), out, outputs, driven);
    }
    int opens = module.memory().isPresent() ? -1 : index;
    boolean buses = sheet.buses || module.component().isPresent();
    add(new SymbolKind.Part(opens, name, part, buses, inputs, outputs), read, driven);
  }

  private void addPins(Port port, boolean both, int[] row, List<PartPin> pins, List<Bits> bits) {
    int length = sheet.buses ? port.width() : 1;
    // The wire says how wide a bus is, so its range is needed only if it is an unusual one.
    String whole = port.right() == 0 && port.left() >= 0 ? port.name() : port.declaration();
    for (int i = 0; i < port.width(); i += length) {
      String label = Svg.label(sheet.buses ? whole : port.bitName(i)) + (both ? " ↔" : "");
      pins.add(new PartPin(port.name(), label, port.offset() + i, length, port.bus(), both));
      bits.add(bits(port, row, i, length));
    }
  }
}
