package org.gatelab.internal.catalog;

import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.components.ComponentLibrary;
import org.gatelab.internal.components.ComponentRequest;
import org.gatelab.internal.format.json.JsonCircuitWriter;
import org.gatelab.internal.netlist.Design;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.ModuleBuilder;

/**
 * A circuit file for a user to start from, which holds one component as its only part.
 *
 * @param name the circuit's name, such as {@code adder_4}
 */
public record Starter(String name, String text) {
  private static final int USUAL_BITS = 4;
  private static final int USUAL_SELECT_BITS = 2;

  /** A component as {@code NAME:BITS}, at a width that suits a first try. */
  public static String example(Component component) {
    int bits =
        component
            .width()
            .map(width -> width.name().equals("bits") ? USUAL_BITS : USUAL_SELECT_BITS)
            .orElse(1);
    return component.label() + ":" + bits;
  }

  /**
   * The file around the component that a word names, if it names one. Only a component that is
   * always one bit wide can do without {@code :BITS}.
   */
  public static Optional<Starter> of(String word) {
    Optional<Component> bare = ComponentWord.named(word);
    if (bare.flatMap(Component::width).isPresent()) {
      List<String> shipped = Shipped.NAMES.stream().filter(name -> name.contains(word)).toList();
      throw new InputException(
          DiagnosticCode.BAD_WIDTH,
          "the component " + Text.quoted(word) + " needs a width",
          "write it as "
              + example(bare.get()).replace(bare.get().label(), word)
              + (shipped.isEmpty()
                  ? ""
                  : "; made of gates, there is " + Text.list(shipped, shipped.size())));
    }
    Optional<ComponentWord> found = ComponentWord.of(bare.isPresent() ? word + ":1" : word);
    if (found.isEmpty() && word.contains(":")) {
      throw Circuits.unknown(word.substring(0, word.indexOf(':')));
    }
    return found.map(component -> around(component.request()));
  }

  private static Starter around(ComponentRequest request) {
    DesignModule part = new ComponentLibrary(1).module(request, Position.NONE);
    ModuleBuilder top = new ModuleBuilder(part.name());
    top.describe(request.component().description());
    part.inputs().forEach(top::input);
    part.outputs().forEach(top::output);
    String partName = request.component().label().replace('-', '_');
    top.part(partName, part, top.inputNets(), top.outputNets(), Position.NONE);
    StringWriter text = new StringWriter();
    JsonCircuitWriter.write(new Design(top.define()), text, new Diagnostics());
    return new Starter(part.name(), text.toString());
  }
}
