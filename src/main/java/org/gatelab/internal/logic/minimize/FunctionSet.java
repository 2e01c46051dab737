package org.gatelab.internal.logic.minimize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Spelling;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.logic.Minterms;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.structure.Levels;

/** What a circuit is to compute: its ports, and a function for each bit of a row of outputs. */
public record FunctionSet(List<Port> inputs, List<Port> outputs, List<BooleanFunction> functions) {
  /**
   * The truth tables of a circuit without state. If it has too many inputs for one table, each
   * function has just those that are wired to its output.
   *
   * @param chosen the names of output ports or bits; all outputs if it is empty
   */
  public static FunctionSet of(Netlist netlist, List<String> chosen, Budget budget) {
    if (!Levels.isCombinational(netlist)) {
      throw new InputException(
          DiagnosticCode.HAS_STATE,
          Position.of(netlist.position().file()),
          "this circuit has flip-flops or a loop, so its outputs are no function of its inputs alone",
          "minimise its next-state table instead, with the present state as inputs");
    }
    List<Port> outputs = chosen.isEmpty() ? netlist.outputs() : choose(netlist.outputs(), chosen);
    List<String> names = Port.bitNames(outputs);
    int[] nets = Port.nets(outputs);
    List<List<Integer>> supports = new ArrayList<>();
    for (int i = 0; i < nets.length; i++) {
      supports.add(support(netlist, nets[i]));
      Minterms.requireSize(
          supports.get(i).size(),
          "the output " + Text.quoted(names.get(i)),
          Position.of(netlist.position().file()));
    }
    return tabulate(netlist, outputs, supports, budget);
  }

  /** One output bit of a circuit without state, over input bits that include all that feed it. */
  public static FunctionSet over(Netlist netlist, int bit, List<Integer> inputs, Budget budget) {
    String name = Port.bitNames(netlist.outputs()).get(bit);
    Port output = Port.bit(name, 0, netlist.outputNet(bit), Position.NONE);
    return tabulate(netlist, List.of(output), List.of(inputs), budget);
  }

  private static FunctionSet tabulate(
      Netlist netlist, List<Port> outputs, List<List<Integer>> supports, Budget budget) {
    if (!netlist.isPlainLogic()) {
      throw new InputException(
          DiagnosticCode.UNSUPPORTED,
          Position.of(netlist.position().file()),
          "this circuit has tri-state drivers or a memory, and only logic gates can be minimised",
          "save its truth table with 'gatelab table', and minimise that");
    }
    List<String> names = Port.bitNames(outputs);
    List<String> inputNames = Port.bitNames(netlist.inputs());
    int[] nets = Port.nets(outputs);
    List<Minterms> ones = Tabulation.of(netlist, nets, supports, budget);
    List<BooleanFunction> functions = new ArrayList<>();
    for (int i = 0; i < nets.length; i++) {
      List<String> variables = supports.get(i).stream().map(inputNames::get).toList();
      functions.add(
          new BooleanFunction(
              names.get(i), variables, ones.get(i), new Minterms(variables.size())));
    }
    return new FunctionSet(netlist.inputs(), outputs, functions);
  }

  /** Just the outputs, or bits of outputs, with these names. */
  public FunctionSet only(List<String> chosen) {
    List<Port> ports = choose(outputs, chosen);
    List<String> names = Port.bitNames(ports);
    return new FunctionSet(
        inputs, ports, functions.stream().filter(one -> names.contains(one.name())).toList());
  }

  private static List<Integer> support(Netlist netlist, int net) {
    IntStream bits =
        netlist.inputBits() <= Minterms.MAX_VARIABLES
            ? IntStream.range(0, netlist.inputBits())
            : netlist.cone(net).stream().map(netlist::inputBit).filter(bit -> bit >= 0);
    return bits.boxed().toList();
  }

  /** The ports that are named, and as ports of their own the bits that are. */
  private static List<Port> choose(List<Port> ports, List<String> names) {
    Set<String> left = new LinkedHashSet<>(names);
    List<Port> chosen = new ArrayList<>();
    for (Port port : ports) {
      boolean whole = left.remove(port.name());
      if (whole) {
        chosen.add(port);
      }
      for (int i = 0; i < port.width(); i++) {
        if (left.remove(port.bitName(i)) && !whole) {
          chosen.add(Port.bit(port.bitName(i), 0, port.nets()[i], port.position()));
        }
      }
    }
    if (!left.isEmpty()) {
      String name = left.iterator().next();
      String all =
          "the outputs are " + Text.list(ports.stream().map(Port::declaration).toList(), 12);
      throw new InputException(
          DiagnosticCode.UNKNOWN_NAME,
          "there is no output " + Text.quoted(name),
          Spelling.hint(name, Port.bitNames(ports), all));
    }
    return chosen;
  }

  /** Whether a circuit with these ports gives every specified value, tried on every input word. */
  public boolean isMetBy(Netlist netlist, Budget budget) {
    Map<String, Integer> bits = inputBits();
    List<List<Integer>> supports =
        functions.stream().map(f -> f.variables().stream().map(bits::get).toList()).toList();
    for (int i = 0; i < supports.size(); i++) {
      if (!supports.get(i).containsAll(support(netlist, netlist.outputNet(i)))) {
        return false;
      }
    }
    List<Minterms> actual = Tabulation.of(netlist, netlist.outputNets(), supports, budget);
    return IntStream.range(0, functions.size())
        .allMatch(
            i ->
                Arrays.equals(
                    actual.get(i).without(functions.get(i).dontCares()).words(),
                    functions.get(i).ones().words()));
  }

  /** The place of each variable in a row of inputs. */
  Map<String, Integer> inputBits() {
    Map<String, Integer> bits = new HashMap<>();
    Port.bitNames(inputs).forEach(name -> bits.put(name, bits.size()));
    return bits;
  }
}
