package org.gatelab.internal.format.json;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.gatelab.internal.netlist.AuthorDrawing;
import org.gatelab.internal.netlist.AuthorDrawing.Symbol;
import org.gatelab.internal.netlist.ComponentSpec;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;

/**
 * Sums up a module's ports, gates, parts and connections, and what the symbols of its drawing say
 * about them. A drawing whose sum is still right shows the module. Places, labels, delays, data and
 * the order of anything do not count.
 */
final class DrawingChecksum {
  /** The name and the ports of a module, as a circuit file spells them. */
  record Spelt(String name, List<Port> inputs, List<Port> outputs) {}

  private final DesignModule module;
  private final IntFunction<String> names;
  private final Function<DesignModule, Spelt> spelling;
  private final int[] origins;
  private final int[] drivers;
  private final List<String> facts = new ArrayList<>();

  /** {@code names} spells the module's own nets, and {@code spelling} the ports of any module. */
  DrawingChecksum(
      DesignModule module, IntFunction<String> names, Function<DesignModule, Spelt> spelling) {
    this.module = module;
    this.names = names;
    this.spelling = spelling;
    origins = module.wireOrigins();
    drivers = driverNumbers(module);
  }

  /** For each cell, how many earlier ones drive the same net. */
  static int[] driverNumbers(DesignModule module) {
    int[] seen = new int[module.netCount()];
    int[] numbers = new int[module.cellCount()];
    Arrays.setAll(numbers, cell -> seen[module.cell(cell).out()]++);
    return numbers;
  }

  String of(AuthorDrawing drawing) {
    facts.clear();
    Spelt own = spelling.apply(module);
    own.inputs().forEach(port -> note("input", port.declaration(), nets(port.nets())));
    own.outputs().forEach(port -> note("output", port.declaration(), nets(port.nets())));
    module.pulls().forEach((net, value) -> note("pull", net(net), value));
    IntStream.range(0, module.cellCount()).forEach(this::noteCell);
    module.parts().forEach(this::notePart);
    drawing.symbols().stream()
        .filter(symbol -> !symbol.cells().isEmpty() || symbol.part() != Symbol.NO_PART)
        .forEach(this::noteSymbol);
    CRC32 sum = new CRC32();
    facts.stream().sorted().forEach(fact -> sum.update(fact.getBytes(StandardCharsets.UTF_8)));
    return HexFormat.of().toHexDigits((int) sum.getValue());
  }

  private void note(Object... words) {
    facts.add(Arrays.toString(words));
  }

  private String net(int net) {
    int origin = net == ModuleBuilder.OPEN ? net : origins[net];
    return origin <= Netlist.ONE ? Integer.toString(origin) : '"' + names.apply(origin) + '"';
  }

  private List<String> nets(int[] nets) {
    return Arrays.stream(nets).mapToObj(this::net).toList();
  }

  private String cell(int index) {
    return net(module.cell(index).out()) + drivers[index];
  }

  private void noteCell(int index) {
    DesignModule.Cell cell = module.cell(index);
    List<String> in = nets(cell.in());
    note(
        cell.type().name(),
        cell(index),
        cell.type().isLogic() ? in.stream().sorted().toList() : in,
        cell.fallingEdge());
  }

  private void notePart(DesignModule.Part part) {
    Spelt used = spelling.apply(part.module());
    Optional<ComponentSpec> component = part.module().component();
    note("part", part.name(), component.map(ComponentSpec::kind).orElse(used.name()));
    component.stream()
        .flatMap(spec -> spec.parameters().entrySet().stream())
        .filter(parameter -> !parameter.getKey().equals("data"))
        .forEach(parameter -> note(part.name(), parameter.getKey(), parameter.getValue()));
    used.inputs().forEach(port -> note(part.name(), "in", port.name(), nets(port.of(part.in()))));
    used.outputs()
        .forEach(port -> note(part.name(), "out", port.name(), nets(port.of(part.out()))));
  }

  private void noteSymbol(Symbol symbol) {
    note(
        "symbol",
        symbol.appearance().shape().name(),
        symbol.cells().stream().map(this::cell).sorted().toList(),
        symbol.part() == Symbol.NO_PART ? "" : module.parts().get(symbol.part()).name(),
        symbol.pins().stream()
            .map(pin -> pin.mark().name() + pin.nets().stream().map(this::net).toList())
            .sorted()
            .toList());
  }
}
