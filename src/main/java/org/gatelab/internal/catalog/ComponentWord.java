package org.gatelab.internal.catalog;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.components.AdderStyle;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.components.ComponentArgument;
import org.gatelab.internal.components.ComponentLibrary;
import org.gatelab.internal.components.ComponentParameter;
import org.gatelab.internal.components.ComponentRequest;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;

/**
 * A component as a user types it in place of a circuit: {@code NAME:BITS}, and then further
 * parameters, as in {@code adder:8,style=prefix}. It has all its optional inputs.
 *
 * @param name the text before the colon
 * @param settings the text after it
 */
record ComponentWord(Component component, String name, String settings) {
  /** The parts of a word that starts with a component's name and a colon. */
  static Optional<ComponentWord> of(String word) {
    int colon = word.indexOf(':');
    String name = word.substring(0, Math.max(0, colon));
    String settings = word.substring(colon + 1);
    return named(name)
        .map(component -> new ComponentWord(component, name, settings))
        .filter(found -> settings.matches("[0-9]+(,.*)?") || !mayBeFile(word, colon));
  }

  /** The component with this name, which for an adder may hold its style. */
  static Optional<Component> named(String name) {
    return Component.named(name).or(() -> AdderStyle.ofAdder(name).map(style -> Component.ADDER));
  }

  /** One letter before a colon may be a drive on Windows. */
  private static boolean mayBeFile(String word, int colon) {
    return colon == 1 || new File(word).exists();
  }

  /** The checked request, or an {@link InputException} that gives the valid choices. */
  ComponentRequest request() {
    Diagnostics diagnostics = new Diagnostics();
    Optional<ComponentRequest> request =
        ComponentRequest.check(component, arguments(), Position.NONE, diagnostics);
    diagnostics.throwIfErrors();
    return request.orElseThrow();
  }

  /** Whether the word gives this parameter. */
  boolean gives(String parameter) {
    return arguments().stream()
        .anyMatch(
            given -> component.parameter(given.name()).equals(component.parameter(parameter)));
  }

  private List<ComponentArgument> arguments() {
    String[] items = settings.split(",", -1);
    List<ComponentArgument> arguments = new ArrayList<>();
    Optional<ComponentParameter> width = component.width();
    if (width.isPresent()) {
      arguments.add(ComponentArgument.typed(width.get().name(), items[0]));
    } else if (!items[0].equals("1")) {
      throw new InputException(
          DiagnosticCode.BAD_WIDTH,
          component.label() + " is one bit wide, not " + Text.quoted(items[0]),
          "write it as " + component.label() + ":1");
    }
    AdderStyle.ofAdder(name)
        .ifPresent(style -> arguments.add(ComponentArgument.typed("style", style.label())));
    Arrays.stream(items).skip(1).map(this::argument).forEach(arguments::add);
    return arguments;
  }

  /** Reads {@code name=value}. A name alone switches a parameter such as {@code signed} on. */
  private ComponentArgument argument(String item) {
    String[] sides = item.split("=", 2);
    String parameter = sides[0].strip();
    Optional<ComponentParameter.Type> type =
        component.parameter(parameter).map(ComponentParameter::type);
    if (type.equals(Optional.of(ComponentParameter.Type.DATA))) {
      throw new InputException(
          DiagnosticCode.WRONG_VALUE,
          "a memory that is written as NAME:BITS cannot have data",
          "make it a part of a circuit file; docs/memories.md shows how");
    } else if (sides.length == 2) {
      return ComponentArgument.typed(parameter, sides[1].strip());
    } else if (type.equals(Optional.of(ComponentParameter.Type.FLAG))) {
      return ComponentArgument.typed(parameter, "true");
    }
    List<String> names = component.parameters().stream().map(ComponentParameter::name).toList();
    throw new InputException(
        DiagnosticCode.WRONG_VALUE,
        Text.quoted(item) + " is not a parameter with its value",
        "write NAME=VALUE after each comma; "
            + component.label()
            + " takes "
            + Text.list(names, names.size()));
  }

  /** The circuit. A memory becomes the one part of a circuit with the same ports. */
  Netlist build() {
    ComponentRequest request = request();
    return component.isMemory() ? around(request) : ComponentLibrary.circuit(request);
  }

  private static Netlist around(ComponentRequest request) {
    DesignModule memory = new ComponentLibrary(1).module(request, Position.NONE);
    ModuleBuilder top = new ModuleBuilder(request.component().label());
    top.describe(request.component().description());
    memory.inputs().forEach(top::input);
    memory.outputs().forEach(top::output);
    top.part("memory", memory, top.inputNets(), top.outputNets(), Position.NONE);
    return top.build();
  }
}
