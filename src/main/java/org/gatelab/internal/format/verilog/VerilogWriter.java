package org.gatelab.internal.format.verilog;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.format.CircuitFormat;
import org.gatelab.internal.format.writing.ModuleNames;
import org.gatelab.internal.format.writing.NetNames;
import org.gatelab.internal.netlist.Bus;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.DeclaredOrder;
import org.gatelab.internal.netlist.Design;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.DesignModule.Cell;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.netlist.Slice;
import org.jspecify.annotations.Nullable;

/**
 * Writes a design as modules of gate primitives, clocked blocks and instances. A gate with delay 0
 * has neither {@code #} nor an instance name, since ABC reads neither.
 */
public final class VerilogWriter {
  private static final int LINE_LENGTH = 100;

  private final DesignModule module;
  private final ModuleNames modules;
  private final Writer out;
  private final NetNames names;
  private final int[] origins;

  /** The nets that flip-flops drive, each with its value at power-up. */
  private final Map<Integer, Byte> regs = new HashMap<>();

  /** How an expression refers to each net, once it is declared. */
  private final @Nullable String[] references;

  private boolean hasInstantCells;

  /** Whether the design has tri-state nets, so that a z may come in from another module. */
  private final boolean mayFloat;

  /** The nets that the module's own gates and flip-flops drive, which are never z. */
  private final BitSet neverZ = new BitSet();

  private VerilogWriter(DesignModule module, ModuleNames modules, boolean mayFloat, Writer out) {
    this.mayFloat = mayFloat;
    this.module = module;
    this.modules = modules;
    this.out = out;
    names = modules.of(module).nets();
    origins = module.wireOrigins();
    for (int i = 0; i < module.cellCount(); i++) {
      Cell cell = module.cell(i);
      hasInstantCells |= isInstant(cell) && module.memory().isEmpty();
      neverZ.set(cell.out(), cell.type() != CellType.TRIBUF);
      if (!cell.type().isGate()) {
        regs.put(cell.out(), cell.options().init());
      }
    }
    references = new String[module.netCount()];
    references[Netlist.ZERO] = "1'b0";
    references[Netlist.ONE] = "1'b1";
  }

  /** Writes the design, the top module first, with a warning if its ports change their names. */
  public static void write(Design design, Writer out, Diagnostics diagnostics) throws IOException {
    ModuleNames modules = new ModuleNames(design, Identifiers::legal, Identifiers::legal, false);
    // Without delays the unit says nothing, and it would keep ABC from reading the file.
    if (design.modules().stream().anyMatch(VerilogWriter::hasDelays)) {
      out.write(
          design.timeScale().map(step -> "`timescale " + step + " / " + step + "\n").orElse(""));
    }
    boolean mayFloat = design.modules().stream().anyMatch(DesignModule::hasSharedNets);
    String gap = "";
    for (DesignModule module : design.modules()) {
      out.write(gap);
      new VerilogWriter(module, modules, mayFloat, out).module(!module.equals(design.top()));
      gap = "\n";
    }
    modules.of(design.top()).nets().warnOfRenamedPorts(CircuitFormat.VERILOG, diagnostics);
  }

  private static boolean hasDelays(DesignModule module) {
    return IntStream.range(0, module.cellCount()).anyMatch(i -> !isInstant(module.cell(i)));
  }

  private static boolean isInstant(Cell cell) {
    return cell.options().delay() == 0;
  }

  private void module(boolean isPart) throws IOException {
    List<PortDeclaration> ports = PortDeclaration.of(module, names, isPart);
    header(ports);
    for (PortDeclaration port : ports) {
      vector(port.direction(), port.port(), port.original());
    }
    if (module.memory().isPresent()) {
      MemoryText.write(module.memory().get(), mayFloat, out);
    } else {
      body();
    }
    out.write("endmodule\n");
  }

  private void body() throws IOException {
    List<Bus> buses = module.buses();
    for (int i = 0; i < buses.size(); i++) {
      vector("", names.buses().get(i), buses.get(i).asPort().name());
    }
    for (int net = Netlist.ONE + 1; net < module.netCount(); net++) {
      if (references[net] == null) {
        declare(net);
      }
    }
    out.write('\n');
    for (int i = 0; i < module.cellCount(); i++) {
      Cell cell = module.cell(i);
      line(
          switch (cell.type()) {
            case AND, OR, XOR, NAND, NOR, XNOR, NOT, BUF, TRIBUF -> gate(cell);
            case DFF -> flipFlop(cell);
            case RESOLVER, MEMORY -> throw cell.type().notAGate();
          });
    }
    for (Map.Entry<Integer, Byte> pull : module.pulls().entrySet()) {
      line(
          (pull.getValue() == Logic.ONE ? "pullup (" : "pulldown (")
              + reference(pull.getKey())
              + ");");
    }
    for (DesignModule.Part part : module.parts()) {
      line(instance(part));
    }
    for (DesignModule.Wire wire : module.wires()) {
      assign(reference(wire.net()), wire.source());
    }
    for (Port port : Stream.concat(names.outputs().stream(), names.buses().stream()).toList()) {
      for (int i = 0; i < port.width(); i++) {
        assign(bit(port, i), port.nets()[i]);
      }
    }
  }

  private void assign(String target, int net) throws IOException {
    if (net != ModuleBuilder.OPEN && !target.equals(reference(net))) {
      line("assign " + target + " = " + reference(net) + ";");
    }
  }

  private void header(List<PortDeclaration> ports) throws IOException {
    if (!module.description().isEmpty()) {
      out.write(VerilogRemarks.write(VerilogRemarks.DESCRIPTION, module.description()) + "\n");
    }
    if (hasInstantCells) {
      out.write(VerilogRemarks.write(VerilogRemarks.DEFAULT_DELAY, "0") + "\n");
    }
    order(VerilogRemarks.INPUT_ORDER, module.inputOrder(), module.inputs());
    order(VerilogRemarks.OUTPUT_ORDER, module.outputOrder(), module.outputs());
    StringBuilder line = new StringBuilder("module " + nameOf(module) + " (");
    String separator = "";
    for (PortDeclaration port : ports) {
      String name = Identifiers.spelt(port.port().name());
      if (!separator.isEmpty() && line.length() + name.length() > LINE_LENGTH) {
        out.write(line + ",\n");
        line.setLength(0);
        separator = "    ";
      }
      line.append(separator).append(name);
      separator = ", ";
    }
    out.write(line + ");\n");
  }

  private void order(String key, DeclaredOrder order, List<Port> ports) throws IOException {
    if (order.mustBeWritten(ports)) {
      String places =
          Arrays.stream(order.places())
              .mapToObj(Integer::toString)
              .collect(Collectors.joining(" "));
      out.write(VerilogRemarks.write(key, places) + "\n");
    }
  }

  /** A module's name. One that needed a number goes by its new name alone, which is unique. */
  private String nameOf(DesignModule used) {
    String name = modules.of(used).name();
    boolean numbered = !name.equals(Identifiers.legal(used.name()));
    return Identifiers.declared(name, numbered ? name : used.name());
  }

  /**
   * Declares a port, or an inner bus if {@code direction} is empty. A vector cannot be part wire
   * and part reg, so a mixed one is a wire, with regs beside it.
   */
  private void vector(String direction, Port port, String original) throws IOException {
    String range = port.bus() ? "[" + port.left() + ":" + port.right() + "] " : "";
    int[] nets = port.nets();
    IntPredicate owned = i -> nets[i] > Netlist.ONE && names.of(nets[i]).equals(port.bitName(i));
    boolean reg = IntStream.range(0, nets.length).allMatch(i -> owned.test(i) && isReg(nets[i]));
    String name = Identifiers.declared(port.name(), original);
    if (!direction.isEmpty() || !reg) {
      line((direction.isEmpty() ? "wire" : direction) + " " + range + name + ";");
      name = Identifiers.spelt(port.name());
    }
    for (int i = 0; i < nets.length; i++) {
      if (owned.test(i) && isReg(nets[i]) == reg) {
        references[nets[i]] = bit(port, i);
      } else if (owned.test(i)) {
        references[nets[i]] = Identifiers.spelt(names.fresh(port.name() + "_" + port.index(i)));
        line("reg " + reference(nets[i]) + initialValue(nets[i]) + ";");
      }
    }
    if (reg) {
      line("reg " + range + name + initialValue(nets) + ";");
    }
  }

  private void declare(int net) throws IOException {
    references[net] = Identifiers.spelt(names.of(net));
    String name = Identifiers.declared(names.of(net), module.netName(net));
    line(isReg(net) ? "reg " + name + initialValue(net) + ";" : "wire " + name + ";");
  }

  private boolean isReg(int net) {
    return regs.containsKey(net);
  }

  private String initialValue(int... nets) {
    StringBuilder digits = new StringBuilder();
    for (int net : nets) {
      digits.append(Logic.symbol(regs.getOrDefault(net, Logic.X)));
    }
    return digits.chars().allMatch(c -> c == 'x') ? "" : " = " + nets.length + "'b" + digits;
  }

  private String gate(Cell cell) {
    StringBuilder text = new StringBuilder();
    String name = cell.options().name();
    if (cell.options().init() != Logic.X) {
      String init = String.valueOf(Logic.symbol(cell.options().init()));
      text.append(VerilogRemarks.write(VerilogRemarks.INIT, init)).append(' ');
    }
    if (isInstant(cell) && !name.isEmpty()) {
      text.append(VerilogRemarks.write(VerilogRemarks.NAME, name)).append(' ');
    }
    String keyword =
        cell.type() == CellType.TRIBUF ? "bufif1" : cell.type().name().toLowerCase(Locale.ROOT);
    text.append(keyword).append(' ').append(delay(cell));
    if (!isInstant(cell) && !name.isEmpty()) {
      text.append(label(name)).append(' ');
    }
    text.append('(').append(reference(cell.out()));
    for (int net : cell.in()) {
      text.append(", ").append(reference(net));
    }
    return text.append(");").toString();
  }

  /** The name of a gate, a block or an instance. Verilog wants it to differ from every net's. */
  private String label(String name) {
    return Identifiers.declared(names.fresh(name), name);
  }

  private String instance(DesignModule.Part part) throws IOException {
    NetNames ports = modules.of(part.module()).nets();
    String start = nameOf(part.module()) + " " + label(part.name()) + " (";
    StringJoiner text = new StringJoiner(", ", start, ");");
    for (Port port : ports.inputs()) {
      if (!part.module().isBidirectional(port)) {
        text.add(connection(port, port.of(part.in())));
      }
    }
    for (Port port : ports.outputs()) {
      text.add(connection(port, port.of(part.out())));
    }
    return text.toString();
  }

  /** Verilog can leave only a whole port open, so this adds a wire for each single open bit. */
  private String connection(Port port, int[] nets) throws IOException {
    List<String> terms = new ArrayList<>();
    boolean open = Arrays.stream(nets).allMatch(net -> net == ModuleBuilder.OPEN);
    for (NetNames.Run run : open ? List.<NetNames.Run>of() : names.runs(nets)) {
      if (run.net() == ModuleBuilder.OPEN) {
        terms.add(Identifiers.spelt(names.fresh("unconnected")));
        line("wire " + terms.get(terms.size() - 1) + ";");
      } else {
        terms.add(run.slice().map(VerilogWriter::select).orElse(reference(run.net())));
      }
    }
    String all = String.join(", ", terms);
    return "."
        + Identifiers.spelt(port.name())
        + "("
        + (terms.size() > 1 ? "{" + all + "}" : all)
        + ")";
  }

  private static String select(Slice bits) {
    return new Slice(Identifiers.spelt(bits.bus()), bits.left(), bits.right()).toString();
  }

  private String flipFlop(Cell cell) throws IOException {
    Set<Integer> waitedFor = new HashSet<>();
    StringBuilder edges = new StringBuilder(cell.fallingEdge() ? "negedge " : "posedge ");
    edges.append(edgeSignal(cell.in()[Netlist.PIN_CLOCK], waitedFor));
    String becomes = reference(cell.out()) + " <= " + delay(cell);
    StringBuilder body = new StringBuilder();
    for (int pin : new int[] {Netlist.PIN_RESET, Netlist.PIN_SET}) {
      if (cell.in()[pin] != Netlist.ZERO) {
        String signal = edgeSignal(cell.in()[pin], waitedFor);
        edges.append(" or posedge ").append(signal);
        body.append("if (").append(signal).append(") ").append(becomes);
        body.append(pin == Netlist.PIN_RESET ? "1'b0" : "1'b1").append("; else ");
      }
    }
    body.append(becomes).append(dataSignal(cell.in()[Netlist.PIN_D], waitedFor)).append(';');
    String name = cell.options().name();
    return "always @("
        + edges
        + ") "
        + (name.isEmpty() ? body : "begin : " + label(name) + " " + body + " end");
  }

  /**
   * The signal for one edge in a block's list. Tools refuse a constant there, and a net that the
   * list has already, so this adds a wire in their place.
   */
  private String edgeSignal(int net, Set<Integer> waitedFor) throws IOException {
    if (waitedFor.add(origins[net]) && net > Netlist.ONE) {
      return reference(net);
    }
    String copy = Identifiers.spelt(names.fresh(names.of(net)));
    line("wire " + copy + " = " + reference(net) + ";");
    return copy;
  }

  /**
   * Inside a block, a net that the block waits for already has its new level. A flip-flop takes the
   * old one, so if its D is such a net, this adds a buffer that follows only after the block has
   * run.
   */
  private String dataSignal(int net, Set<Integer> waitedFor) throws IOException {
    if (origins[net] <= Netlist.ONE || !waitedFor.contains(origins[net])) {
      boolean floats = mayFloat && origins[net] > Netlist.ONE && !neverZ.get(origins[net]);
      return floats ? Identifiers.withoutZ(reference(net)) : reference(net);
    }
    String copy = Identifiers.spelt(names.fresh(names.of(net)));
    line("wire " + copy + ";");
    line("buf #0 (" + copy + ", " + reference(net) + ");");
    return copy;
  }

  private static String delay(Cell cell) {
    return isInstant(cell) ? "" : "#" + cell.options().delay() + " ";
  }

  private static String bit(Port port, int i) {
    return Identifiers.spelt(port.name()) + (port.bus() ? "[" + port.index(i) + "]" : "");
  }

  private String reference(int net) {
    return Objects.requireNonNull(references[net]);
  }

  private void line(String text) throws IOException {
    out.write("  ");
    out.write(text);
    out.write('\n');
  }
}
