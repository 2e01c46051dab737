package org.gatelab.internal.format.yosys;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.json.JsonInput;
import org.gatelab.internal.format.reading.ModuleFile;
import org.gatelab.internal.format.reading.ModuleLookup;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonToken;

/**
 * Reads the output of Yosys's {@code write_json}. Keys that do not bear on the logic are skipped.
 */
public final class YosysFile implements ModuleFile {
  private static final String HINT = "write the file again with Yosys's write_json";
  private static final Set<String> MODULE_KEYS =
      Set.of("attributes", "parameter_default_values", "ports", "cells", "netnames");

  private final ModuleLookup lookup;
  private final JsonInput in;
  private final Map<String, YosysModule> modules = new LinkedHashMap<>();

  private YosysFile(ModuleLookup lookup, JsonInput in) {
    this.lookup = lookup;
    this.in = in;
  }

  /**
   * Whether a JSON file is from Yosys, whose {@code modules} is an object. Reads only its start.
   */
  public static boolean recognises(Source source) {
    try {
      return JsonInput.read(source, new Diagnostics(), YosysFile::startsLikeYosys);
    } catch (InputException e) {
      return false; // Reading it as a circuit file reports the mistake.
    }
  }

  private static boolean startsLikeYosys(JsonInput in) {
    String key = in.token() == JsonToken.START_OBJECT ? in.nextKey() : null;
    if ("creator".equals(key) && in.text().startsWith("Yosys")) {
      return true;
    }
    for (; "creator".equals(key) || "models".equals(key); key = in.nextKey()) {
      in.skip();
    }
    return "modules".equals(key)
        && firstKey(in) != null
        && MODULE_KEYS.contains(String.valueOf(firstKey(in)));
  }

  private static @Nullable String firstKey(JsonInput in) {
    return in.token() == JsonToken.START_OBJECT ? in.nextKey() : null;
  }

  /** Parses the file. */
  public static ModuleFile read(ModuleLookup lookup) {
    return JsonInput.read(
        lookup.source(), lookup.diagnostics(), in -> new YosysFile(lookup, in).document());
  }

  private ModuleFile document() {
    only("the file", "modules", () -> in.members("'modules'", HINT, this::module));
    in.end();
    lookup.diagnostics().throwIfErrors();
    if (modules.isEmpty()) {
      throw lookup
          .diagnostics()
          .fatal(
              DiagnosticCode.NO_CIRCUIT,
              lookup.source().at(1, 1),
              "this file holds no module with cells",
              "synthesise the design first: " + YosysCommand.forVerilog("design.v"));
    }
    return this;
  }

  /** Reads the value of one key of an object, and skips the others. */
  private void only(String what, String wanted, Runnable value) {
    in.members(
        what,
        HINT,
        key -> {
          if (key.equals(wanted)) {
            value.run();
          } else {
            in.skip();
          }
        });
  }

  private void module(String name) {
    YosysModule module = new YosysModule(name, in.keyPosition());
    in.members(
        "a module",
        HINT,
        key -> {
          switch (key) {
            case "attributes" ->
                in.members("'attributes'", HINT, attribute -> attribute(module, attribute));
            case "ports" -> in.members("'ports'", HINT, port -> module.ports.add(signal(port)));
            case "netnames" -> in.members("'netnames'", HINT, net -> module.nets.add(signal(net)));
            case "cells" -> in.members("'cells'", HINT, cell -> module.cells.add(cell(cell)));
            default -> in.skip();
          }
        });
    // An abstract module is source text that Yosys has not yet turned into cells.
    if (!module.blackBox
        && !name.startsWith("$abstract")
        && modules.putIfAbsent(name, module) != null) {
      lookup
          .diagnostics()
          .error(
              DiagnosticCode.DUPLICATE_MODULE,
              module.position,
              "two modules are named " + Text.quoted(name),
              HINT);
    }
  }

  private void attribute(YosysModule module, String name) {
    boolean set = digits().contains("1");
    module.top |= set && name.equals("top");
    module.blackBox |= set && name.equals("blackbox");
  }

  /** An attribute's binary digits. Older versions write a number, and newer ones the digits. */
  private String digits() {
    OptionalLong number = in.wholeNumber();
    String digits =
        number.isPresent() ? Logic.text(Logic.word(number.getAsLong(), Long.SIZE)) : in.text();
    in.skip();
    return digits;
  }

  private YosysModule.Signal signal(String name) {
    YosysModule.Signal signal = new YosysModule.Signal(name, in.keyPosition());
    in.members(
        "a port or net",
        HINT,
        key -> {
          switch (key) {
            case "direction" -> signal.direction = in.string("'direction'", HINT);
            case "bits" -> signal.bits = bits();
            case "offset" -> signal.offset = offset();
            case "upto" -> signal.upto = digits().contains("1");
            case "attributes" -> only("'attributes'", "init", () -> signal.init = digits());
            default -> in.skip();
          }
        });
    return signal;
  }

  private int offset() {
    long offset = in.wholeNumber().orElse(Integer.MAX_VALUE);
    if (offset > Integer.MAX_VALUE / 2 || offset < Integer.MIN_VALUE / 2) {
      in.reject("'offset'", "the index of a bit", HINT);
    }
    return (int) offset;
  }

  private YosysModule.Cell cell(String name) {
    YosysModule.Cell cell = new YosysModule.Cell(name, in.keyPosition());
    in.members(
        "a cell",
        HINT,
        key -> {
          switch (key) {
            case "type" -> cell.type = in.string("'type'", HINT);
            case "connections" ->
                in.members("'connections'", HINT, pin -> cell.connections.put(pin, bits()));
            case "parameters" ->
                in.members(
                    "'parameters'",
                    HINT,
                    parameter -> {
                      cell.hasParameters = true;
                      in.skip();
                    });
            default -> in.skip();
          }
        });
    return cell;
  }

  private int[] bits() {
    IntList bits = new IntList();
    Position at = in.position();
    in.items(
        "a list of bits",
        HINT,
        () -> {
          bits.add(bit());
          Limit.BUS_WIDTH.check(bits.size(), at);
        });
    return bits.toArray();
  }

  private int bit() {
    long number = in.wholeNumber().orElse(-1);
    if (number > Netlist.ONE && number <= Integer.MAX_VALUE) {
      return (int) number;
    }
    return switch (in.text()) {
      case "0" -> Netlist.ZERO;
      case "1" -> Netlist.ONE;
      case "x" -> YosysModule.UNDEFINED;
      case "z" -> YosysModule.FLOATING;
      default -> {
        in.reject("a bit", "a number, or one of \"0\", \"1\", \"x\" and \"z\"", HINT);
        yield Netlist.ZERO;
      }
    };
  }

  @Override
  public List<String> names() {
    return List.copyOf(modules.keySet());
  }

  @Override
  public String top() {
    List<String> marked =
        modules.values().stream().filter(module -> module.top).map(module -> module.name).toList();
    Set<String> used = new HashSet<>();
    modules.values().forEach(module -> module.cells.forEach(cell -> used.add(cell.type)));
    return lookup.onlyTop(marked.isEmpty() ? modules.keySet() : marked, used);
  }

  @Override
  public DesignModule define(String name) {
    return new YosysWiring(Objects.requireNonNull(modules.get(name)), modules.values(), lookup)
        .define();
  }
}
