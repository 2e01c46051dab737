package org.gatelab.internal.logic.expr;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.logic.expr.Token.Kind;
import org.gatelab.internal.netlist.CircuitBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.structure.Levels;
import org.gatelab.internal.structure.Structure;

/** Makes one circuit of several equations, which may read each other's results in any order. */
final class Assembler {
  private static final String USUAL_NAME = "f";

  private final Source source;
  private final CircuitBuilder builder;
  private final Vocabulary names = new Vocabulary();
  private final Vocabulary inputs = new Vocabulary();
  private final Vocabulary outputs = new Vocabulary();
  private final Wiring wiring;

  /** The bits that have an equation, each with the left side of it. */
  private final Map<String, Token> defined = new LinkedHashMap<>();

  Assembler(Source source, List<Signal> inputSignals) {
    this.source = source;
    builder = new CircuitBuilder("expression", source.at(1, 1), new Diagnostics());
    wiring = new Wiring(builder, names);
    for (Signal input : inputSignals) {
      builder.input(input.shape());
      inputs.add(input);
      names.add(input);
    }
  }

  /** A circuit whose outputs are the left sides. */
  Netlist withOwnOutputs(List<Statement> statements) {
    String name = USUAL_NAME;
    while (builder.hasNet(name)) {
      name += "_";
    }
    connect(statements, Optional.of(name));
    Signal.group(defined.keySet()).forEach(output -> builder.output(output.shape()));
    return build();
  }

  /** A circuit with these outputs. Any other left side is a helper, which must be read. */
  Equations withOutputs(List<Statement> statements, List<Port> ports) {
    for (Port port : ports) {
      builder.output(port);
      outputs.add(Signal.of(port));
      names.add(Signal.of(port));
    }
    connect(statements, ports.size() == 1 ? Optional.of(ports.get(0).name()) : Optional.empty());
    Set<Token> used = new HashSet<>();
    wiring.read.keySet().stream().map(defined::get).filter(Objects::nonNull).forEach(used::add);
    for (Token target : defined.values()) {
      if (!used.contains(target) && outputs.find(target, true).isEmpty()) {
        throw outputs.unknown(target, "output");
      }
    }
    List<String> bits = Port.bitNames(ports);
    BitSet given = new BitSet();
    for (int bit = 0; bit < bits.size(); bit++) {
      given.set(bit, defined.containsKey(bits.get(bit)));
      builder.excuse(builder.net(bits.get(bit)));
    }
    return new Equations(build(), given);
  }

  private void connect(List<Statement> statements, Optional<String> onlyOutput) {
    List<Token> targets = new ArrayList<>();
    Set<String> fresh = new LinkedHashSet<>();
    for (Statement statement : statements) {
      Token target =
          statement
              .target()
              .orElseGet(
                  () -> implied(statement, statements.size() == 1 ? onlyOutput : Optional.empty()));
      targets.add(target);
      if (outputs.find(target, true).isEmpty()) {
        refuseInput(target, inputs.find(target, false).isPresent());
        FreeVariables.addBits(fresh, target);
      }
    }
    Signal.group(fresh).forEach(names::add);
    for (int i = 0; i < targets.size(); i++) {
      assign(targets.get(i), Parser.parse(names.split(statements.get(i).body())));
    }
    wiring.read.forEach(
        (bit, reader) -> {
          if (!builder.isDriven(builder.net(bit))) {
            throw reader.error(
                "expression-undefined",
                Text.quoted(bit) + " is read here, but is no input and has no equation",
                "give it one; the equation of a new bus must come before its first use");
          }
        });
  }

  private static Token implied(Statement statement, Optional<String> name) {
    Token first = statement.body().get(0);
    String hint = "start it with the output's name, as in 'y = a ^ b'";
    return new Token(
        Kind.QUOTED,
        name.orElseThrow(
            () ->
                first.error(
                    "expression-syntax",
                    "this expression does not say which output it gives",
                    hint)),
        first.position(),
        List.of());
  }

  private static void refuseInput(Token target, boolean isInput) {
    if (isInput) {
      throw target.error(
          "two-drivers",
          target.shown() + " is an input, so it cannot have an equation",
          "put the output on the left of '='");
    }
  }

  private void assign(Token target, Expr value) {
    List<String> bits = outputs.find(target, true).orElseGet(() -> freshBits(target, value));
    int[] nets = wiring.nets(value, bits.size());
    for (int i = 0; i < nets.length; i++) {
      int net = builder.net(bits.get(i), target.position());
      refuseInput(target, builder.isInput(net));
      if (defined.put(bits.get(i), target) != null) {
        throw target.error(
            "two-drivers", Text.quoted(bits.get(i)) + " has two equations", "keep one of them");
      }
      builder.wire(net, nets[i], target.position());
    }
  }

  /** A new name without indices is as wide as its value. */
  private List<String> freshBits(Token target, Expr value) {
    if (target.indices().isEmpty() && wiring.width(value) > 1) {
      Limit.EQUATION_BITS.check((long) defined.size() + wiring.width(value), target.position());
      names.add(new Signal(target.text(), true, wiring.width(value) - 1, 0));
    }
    return names.bits(target);
  }

  private Netlist build() {
    Netlist netlist = builder.build();
    if (Levels.gateOrder(netlist).isEmpty()) {
      int net = Structure.of(netlist).loops().get(0)[0];
      Position place = netlist.options(netlist.driver(net)).position();
      throw new InputException(
          "expression-loop",
          source.at(place.line(), place.column()),
          "the result of this operation depends on itself",
          "equations cannot hold state; give the new value another name, as in 'next = s + q'");
    }
    return netlist;
  }
}
