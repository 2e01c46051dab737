package org.gatelab.internal.format.yosys;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.cells.GateKit;
import org.gatelab.internal.format.reading.ModuleLookup;
import org.gatelab.internal.format.reading.PartPins;
import org.gatelab.internal.format.yosys.YosysModule.Cell;
import org.gatelab.internal.format.yosys.YosysModule.Signal;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.FlatSize;
import org.gatelab.internal.netlist.Language;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.netlist.Slice;
import org.jspecify.annotations.Nullable;

/** Builds one Yosys module. Each numbered bit becomes a net under the best name that it has. */
final class YosysWiring {
  private static final int MAX_LISTED = 8;
  private static final List<String> DIRECTIONS = List.of("input", "inout", "output");

  /** The word-level cells that are just a row of single-bit ones when their widths agree. */
  private static final Map<String, String> BITWISE =
      Map.of(
          "$not",
          "$_NOT_",
          "$buf",
          "$_BUF_",
          "$and",
          "$_AND_",
          "$or",
          "$_OR_",
          "$xor",
          "$_XOR_",
          "$xnor",
          "$_XNOR_",
          "$mux",
          "$_MUX_",
          "$tribuf",
          YosysCell.TRI_STATE);

  private static final String TRI_STATE_HINT =
      "give each driver an assign of its own, as in assign y = en ? d : 1'bz, and start Yosys's"
          + " script with 'proc; tribuf;'";

  private final YosysModule module;
  private final Collection<YosysModule> file;
  private final ModuleLookup lookup;
  private final Diagnostics diagnostics;
  private final ModuleBuilder builder;
  private final GateKit kit;
  private final Map<Integer, Integer> nets = new HashMap<>();
  private final Map<Integer, Byte> inits = new HashMap<>();
  private boolean warnedOfUndefined;
  private @Nullable Boolean hasTriState;

  YosysWiring(YosysModule module, Collection<YosysModule> file, ModuleLookup lookup) {
    this.file = file;
    this.module = module;
    this.lookup = lookup;
    diagnostics = lookup.diagnostics();
    builder = new ModuleBuilder(module.name, module.position, diagnostics);
    builder.writtenIn(Language.YOSYS_JSON);
    lookup.notedFiles().forEach(builder::usesFile);
    kit = new GateKit(builder, lookup.defaultDelay());
  }

  DesignModule define() {
    ClockReads.resolve(module, diagnostics);
    declarePorts();
    Set<Integer> connected = new HashSet<>(nets.keySet());
    FlatSize size = new FlatSize();
    for (Cell cell : module.cells) {
      if (!cell.type.startsWith("$_")) {
        lookup.find(cell.type, cell.position).ifPresent(used -> size.addPart(used, cell.position));
      }
      cell.connections.values().forEach(bits -> Arrays.stream(bits).forEach(connected::add));
    }
    module.nets.forEach(signal -> name(signal, connected));
    describeControlPaths();
    warnOfChosenDrivers();
    List<Cell> refused = new ArrayList<>();
    for (Cell cell : module.cells) {
      if (!add(cell)) {
        refused.add(cell);
      }
    }
    if (!refused.isEmpty()) {
      throw refusal(refused);
    }
    return builder.define();
  }

  /** A bit that lies on several ports belongs to the one that can drive it from outside. */
  private void declarePorts() {
    Map<Signal, int[]> declared = new LinkedHashMap<>();
    module.ports.forEach(port -> declared.put(port, declare(port)));
    for (String direction : DIRECTIONS) {
      declared.forEach(
          (port, own) -> {
            for (int i = 0; i < own.length && port.direction.equals(direction); i++) {
              bindPort(port.bits[i], own[own.length - 1 - i], port.position);
            }
          });
    }
  }

  private void bindPort(int bit, int net, Position at) {
    if (bit == YosysModule.FLOATING && !builder.isInput(net)) {
      int[] neverEnabled = {Netlist.ZERO, Netlist.ZERO};
      builder.gate(CellType.TRIBUF, net, neverEnabled, CellOptions.GATE.withDelay(0).at(at));
    } else if (bit != YosysModule.FLOATING) {
      bind(bit, net, at);
    }
  }

  private int[] declare(Signal port) {
    if (!DIRECTIONS.contains(port.direction)) {
      throw diagnostics.fatal(
          DiagnosticCode.UNSUPPORTED,
          port.position,
          "the port " + Text.quoted(port.name) + " is no input, output or inout",
          "write the file again with Yosys");
    }
    int width = port.bits.length;
    if (width == 0) {
      return new int[0];
    }
    Port shape =
        new Port(
            port.name,
            port.isBus(),
            port.index(width - 1),
            port.index(0),
            0,
            new int[0],
            port.position);
    return switch (port.direction) {
      case "input" -> builder.input(shape);
      case "output" -> builder.output(shape);
      default -> builder.inout(port.name, shape.bus(), shape.left(), shape.right(), port.position);
    };
  }

  /** Makes a net the bit's own, or else a second name for it. */
  private void bind(int bit, int net, Position at) {
    if (bit <= Netlist.ONE || nets.putIfAbsent(bit, net) != null) {
      builder.wire(net, net(bit, at), at);
    }
  }

  private void name(Signal signal, Set<Integer> connected) {
    if (signal.isBus() && signal.hasOwnName()) {
      builder.declareBus(
          new Slice(signal.name, signal.index(signal.bits.length - 1), signal.index(0)));
    }
    for (int i = 0; i < signal.bits.length; i++) {
      int bit = signal.bits[i];
      int digit =
          "01"
              .indexOf(
                  i < signal.init.length()
                      ? signal.init.charAt(signal.init.length() - 1 - i)
                      : 'x');
      if (digit >= 0) {
        inits.put(bit, (byte) digit);
      }
      // Names that Yosys made up are long enough to hide all else.
      if (bit > Netlist.ONE
          && connected.contains(bit)
          && signal.hasOwnName()
          && !builder.hasNet(signal.bitName(i))) {
        bind(bit, builder.net(signal.bitName(i), signal.position), signal.position);
      }
    }
  }

  private int net(int bit, Position at) {
    if (bit == YosysModule.FLOATING && hasTriState()) {
      throw diagnostics.fatal(
          DiagnosticCode.UNSUPPORTED,
          at,
          "this cell reads the constant z, so Yosys has not made all tri-state drivers into cells",
          TRI_STATE_HINT);
    } else if (bit < Netlist.ZERO && !warnedOfUndefined) {
      warnedOfUndefined = true;
      diagnostics.warning(
          DiagnosticCode.UNDEFINED_BIT,
          at,
          "the constants x and z are read as 0, here and further on",
          "give each signal of the design a value in every case");
    }
    return bit <= Netlist.ONE
        ? Math.max(bit, Netlist.ZERO)
        : nets.computeIfAbsent(bit, same -> builder.freshNet("n" + bit, at));
  }

  /** Yosys leaves all but the last arm of a chain of ?: as multiplexers, which cannot pass a z. */
  private void warnOfChosenDrivers() {
    Set<Integer> floating = new HashSet<>();
    module.cells.stream()
        .filter(YosysWiring::isTriState)
        .forEach(cell -> bitsOn(cell, "Y").forEach(floating::add));
    for (Cell cell : floating.isEmpty() ? List.<Cell>of() : module.cells) {
      if (BITWISE.getOrDefault(cell.type, cell.type).equals("$_MUX_")
          && IntStream.concat(bitsOn(cell, "A"), bitsOn(cell, "B")).anyMatch(floating::contains)) {
        diagnostics.warning(
            DiagnosticCode.HIGH_IMPEDANCE,
            cell.position,
            "this multiplexer reads a tri-state net, and gives x where Verilog would pass on its z",
            TRI_STATE_HINT);
        return;
      }
    }
  }

  private static IntStream bitsOn(Cell cell, String pin) {
    return Arrays.stream(cell.connections.getOrDefault(pin, new int[0]));
  }

  private static boolean isTriState(Cell cell) {
    return BITWISE.getOrDefault(cell.type, cell.type).equals(YosysCell.TRI_STATE);
  }

  private boolean hasTriState() {
    if (hasTriState == null) {
      hasTriState =
          module.ports.stream().anyMatch(port -> port.direction.equals("inout"))
              || module.cells.stream().anyMatch(YosysWiring::isTriState);
    }
    return hasTriState;
  }

  private boolean add(Cell cell) {
    if (cell.type.equals("$scopeinfo")) {
      return true; // It only records where a flattened module was.
    } else if (BITWISE.containsKey(cell.type)) {
      return addBitwise(cell, BITWISE.get(cell.type));
    } else if (cell.type.startsWith("$_")) {
      return isSingleBit(cell) && addBit(cell, cell.type, 0);
    }
    Optional<DesignModule> used = lookup.find(cell.type, cell.position);
    if (used.isEmpty() && !cell.type.startsWith("$")) {
      throw lookup.unknownModule(cell.type, cell.position);
    } else if (used.isEmpty() || cell.hasParameters) {
      return false;
    }
    addPart(cell, used.get());
    return true;
  }

  private boolean addBitwise(Cell cell, String type) {
    int width = cell.connections.getOrDefault("Y", new int[0]).length;
    return cell.connections.entrySet().stream()
            .allMatch(pin -> pin.getValue().length == (pin.getKey().matches("S|EN") ? 1 : width))
        && IntStream.range(0, width).allMatch(i -> addBit(cell, type, i));
  }

  private boolean addBit(Cell cell, String type, int i) {
    int[] q = cell.connections.get("Q");
    byte init = q == null ? Logic.X : inits.getOrDefault(q[0], Logic.X);
    return YosysCell.add(type, pins(cell, i), init, cell.position, kit, diagnostics);
  }

  /** The nets on the pins of a cell's {@code i}th bit. */
  private Map<String, Integer> pins(Cell cell, int i) {
    Map<String, Integer> pins = new HashMap<>();
    cell.connections.forEach(
        (pin, bits) -> pins.put(pin, net(bits[Math.min(i, bits.length - 1)], cell.position)));
    return pins;
  }

  private void describeControlPaths() {
    if (module.cells.stream().allMatch(cell -> YosysCell.isLogic(cell.type))) {
      return;
    }
    Set<Integer> named = new HashSet<>();
    module.namedBits().forEach(bit -> named.add(nets.getOrDefault(bit, Netlist.ZERO)));
    for (Cell cell : module.cells) {
      if (isSingleBit(cell)) {
        YosysCell.describe(cell.type, pins(cell, 0), named::contains, kit.controlPaths());
      }
    }
  }

  private static boolean isSingleBit(Cell cell) {
    return cell.type.startsWith("$_")
        && cell.connections.values().stream().allMatch(bits -> bits.length == 1);
  }

  private void addPart(Cell cell, DesignModule used) {
    PartPins pins = new PartPins(used, lookup);
    cell.connections.forEach(
        (port, bits) -> {
          int[] outer = new int[bits.length];
          Arrays.setAll(
              outer, i -> partNet(bits[bits.length - 1 - i], pins.isOutput(port), cell.position));
          if (outer.length > 0) {
            pins.connect(port, outer, cell.position);
          }
        });
    pins.addTo(builder, cell.name, cell.position);
  }

  private int partNet(int bit, boolean output, Position at) {
    return output && bit <= Netlist.ONE ? ModuleBuilder.OPEN : net(bit, at);
  }

  private InputException refusal(List<Cell> cells) {
    List<String> types = cells.stream().map(cell -> cell.type).distinct().toList();
    return diagnostics.fatal(
        DiagnosticCode.UNSUPPORTED,
        cells.get(0).position,
        Text.quoted(module.name)
            + " has word-level or other cells that are not yet gates: "
            + Text.list(types, MAX_LISTED),
        file.stream().anyMatch(YosysModule::readsZ)
            ? Phrase.of("synthesis would drop its constants z; " + TRI_STATE_HINT)
            : YosysCommand.adviceForJson(lookup));
  }
}
