package org.gatelab.internal.format.json;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.CircuitFormat;
import org.gatelab.internal.format.reading.ModuleFile;
import org.gatelab.internal.format.reading.ModuleLookup;
import org.gatelab.internal.format.reading.PartPins;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Logic;
import tools.jackson.core.JsonToken;

/**
 * A circuit file in gatelab's own format. This class reads its keys; {@link ModuleWiring} builds.
 */
public final class JsonCircuitFile implements ModuleFile {
  /** The latest format. Each only adds to the one before, so all are read alike. */
  static final int FORMAT = 2;

  private static final String CIRCUIT =
      "a circuit is {\"inputs\": [...], \"outputs\": [...], \"gates\": [...]}";
  private static final String PORTS = "write ports like [\"a\", \"b[3:0]\"]";
  static final ExpectedValue PORT = new ExpectedValue("a port", "a name in quotes", PORTS);
  private static final String PULLS =
      "write \"pulls\": {\"bus\": 1} to pull a net, or each bit of a bus, up; 0 pulls down";
  private static final AllowedKeys FILE_KEYS =
      new AllowedKeys(
          "a circuit",
          "format",
          "name",
          "description",
          "inputs",
          "outputs",
          "inouts",
          "wires",
          "pulls",
          "gates",
          "parts",
          "modules",
          "tests",
          "layout",
          "inputOrder",
          "outputOrder",
          "$schema");

  private final ModuleLookup lookup;
  private final Diagnostics diagnostics;
  private final JsonInput in;
  private final NetReferences signals;
  private final ComponentParts components;
  private final ModuleText root;
  private final Map<String, ModuleText> modules = new LinkedHashMap<>();

  private JsonCircuitFile(ModuleLookup lookup, JsonInput in) {
    this.lookup = lookup;
    this.in = in;
    diagnostics = lookup.diagnostics();
    signals = new NetReferences(lookup.source().name());
    components = new ComponentParts(lookup);
    root = new ModuleText(in.position());
  }

  /** Parses the file. */
  public static ModuleFile read(ModuleLookup lookup) {
    return JsonInput.read(
        lookup.source(), lookup.diagnostics(), in -> new JsonCircuitFile(lookup, in).document());
  }

  private ModuleFile document() {
    readModule(root);
    in.end();
    if (root.isEmpty() && !root.tests.isEmpty() && !modules.isEmpty()) {
      diagnostics.error(
          DiagnosticCode.UNKNOWN_KEY,
          root.tests.get(0).position(),
          "these tests belong to no circuit, since this file holds only modules",
          "move \"tests\" into the module that they test");
    }
    if (!root.isEmpty()) {
      if (root.name.isEmpty()) {
        String stem = lookup.fileStem();
        root.name = modules.containsKey(stem) ? stem + CircuitFormat.JSON.ending() : stem;
      }
      register(root);
    } else if (modules.isEmpty()) {
      throw noCircuit(root.position, diagnostics);
    }
    return this;
  }

  /** The error for a circuit with nothing in it, unless earlier errors explain that. */
  static InputException noCircuit(Position at, Diagnostics diagnostics) {
    diagnostics.throwIfErrors();
    return diagnostics.fatal(DiagnosticCode.NO_CIRCUIT, at, "this file holds no circuit", CIRCUIT);
  }

  private void readModule(ModuleText module) {
    if (in.expect(JsonToken.START_OBJECT, "a circuit", CIRCUIT)) {
      boolean allKnown = FILE_KEYS.read(in, diagnostics, key -> member(module, key));
      module.incomplete |= !allKnown;
    }
  }

  private void member(ModuleText module, String key) {
    String what = Text.quoted(key);
    JsonToken kind = in.token();
    switch (key) {
      case "format" -> checkFormat();
      case "name" -> module.name = in.string(what, "write \"name\": \"half_adder\"");
      case "description" -> module.description = in.string(what, "write it as one text");
      case "inputs" -> in.items(what, PORTS, () -> readPort(module, module.inputs));
      case "outputs" -> in.items(what, PORTS, () -> readPort(module, module.outputs));
      case "inouts" -> in.items(what, PORTS, () -> readPort(module, module.inouts));
      case "pulls" -> readPulls(module);
      case "inputOrder" -> module.inputOrder = signals.read(in);
      case "outputOrder" -> module.outputOrder = signals.read(in);
      case "wires" ->
          signals.readLinks(in, what, "write {\"new name\": \"existing net\"}", module.wires);
      case "gates" -> in.items(what, CIRCUIT, () -> readCell(module));
      case "parts" ->
          in.items(
              what,
              PartParser.PART,
              () -> new PartParser(in, signals, diagnostics).readInto(module));
      case "tests" ->
          in.items(what, TestParser.TEST, () -> new TestParser(in, lookup).readInto(module));
      case "layout" -> new LayoutParser(in, diagnostics, module).read();
      case "modules" -> readModules(module);
      default -> in.string(what, "it is the address of the schema, for editors");
    }
    module.incomplete |=
        switch (key) {
          case "inputs", "inouts", "gates", "parts" -> kind != JsonToken.START_ARRAY;
          case "wires", "pulls" -> kind != JsonToken.START_OBJECT;
          default -> false;
        };
  }

  private void checkFormat() {
    long format = in.wholeNumber().orElse(0);
    if (format > FORMAT) {
      // What was found wrong so far may be right in that format, so it is left out.
      throw new InputException(
          DiagnosticCode.LATER_FORMAT,
          in.position(),
          "this file is in format " + in.text() + ", and this gatelab reads up to format " + FORMAT,
          "use a later gatelab");
    } else if (format < 1) {
      in.reject("'format'", "the number 1 or 2", "write \"format\": 2, or leave it out");
    }
  }

  private void readPort(ModuleText module, List<ModuleText.PortText> ports) {
    if (in.token() == JsonToken.VALUE_STRING && !in.text().isEmpty()) {
      Limit.PORT_BITS.check(ports.size() + 1L, in.position());
      ports.add(new ModuleText.PortText(in.text(), in.position()));
    } else {
      in.reject(PORT);
      module.incomplete = true;
    }
  }

  private void readCell(ModuleText module) {
    Limit.GATES.check(module.cells.size() + 1L, root.position);
    new CellParser(in, signals, diagnostics, lookup.defaultDelay()).readInto(module);
  }

  private void readPulls(ModuleText module) {
    in.distinctMembers(
        "'pulls'",
        PULLS,
        key -> {
          int value = in.bit();
          if (value < 0) {
            in.reject("a pull", "0 or 1", PULLS);
          }
          module.pulls.add(
              new ModuleText.Pull(key, value == 1 ? Logic.ONE : Logic.ZERO, in.keyPosition()));
        });
  }

  private void readModules(ModuleText owner) {
    if (owner != root) {
      diagnostics.error(
          DiagnosticCode.UNKNOWN_KEY,
          in.keyPosition(),
          "a module cannot have 'modules' of its own",
          "move them into the file's \"modules\" list");
      in.skip();
      return;
    }
    in.items(
        "'modules'",
        "write \"modules\": [{\"name\": \"half_adder\", ...}]",
        () -> {
          ModuleText module = new ModuleText(in.position());
          readModule(module);
          register(module);
        });
  }

  private void register(ModuleText module) {
    if (module.name.isEmpty()) {
      diagnostics.error(
          DiagnosticCode.MISSING_KEY,
          module.position,
          "this module has no 'name'",
          "name it, so that a part can use it");
    } else if (modules.putIfAbsent(module.name, module) != null) {
      diagnostics.error(
          DiagnosticCode.DUPLICATE_MODULE,
          module.position,
          "two circuits in this file are named " + Text.quoted(module.name),
          "give each a name of its own");
    }
  }

  @Override
  public List<String> names() {
    return List.copyOf(modules.keySet());
  }

  @Override
  public String top() {
    if (!root.isEmpty()) {
      return root.name;
    }
    Set<String> used =
        modules.values().stream()
            .flatMap(module -> module.parts.stream())
            .flatMap(
                part ->
                    part.origin() instanceof ModuleText.Use use
                        ? Stream.of(use.name())
                        : Stream.empty())
            .collect(Collectors.toSet());
    return lookup.onlyTop(modules.keySet(), used);
  }

  @Override
  public DesignModule define(String name) {
    ModuleText module = Objects.requireNonNull(modules.get(name));
    return new ModuleWiring(module, signals, diagnostics, part -> find(module, part)).define();
  }

  private Optional<PartPins> find(ModuleText owner, ModuleText.Part part) {
    Optional<DesignModule> found =
        part.origin() instanceof ModuleText.Generated generated
            ? components.module(generated, part, owner.files::add)
            : used((ModuleText.Use) part.origin());
    return found.map(module -> new PartPins(module, lookup));
  }

  private Optional<DesignModule> used(ModuleText.Use use) {
    Optional<DesignModule> named = lookup.find(use.name(), use.position());
    return named.isPresent() || components.rejectAsUse(use)
        ? named
        : lookup.findFile(use.name(), use.position());
  }
}
