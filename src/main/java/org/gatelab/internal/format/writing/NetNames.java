package org.gatelab.internal.format.writing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.CircuitFormat;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.netlist.Slice;

/**
 * Gives every port and net of a circuit a name of its own that a format allows. Ports are served
 * first, so they keep their names where they can. A bus's bits are named {@code bus[i]}, and no
 * other net gets such a name or the name of the bus.
 */
public final class NetNames {
  /**
   * Nets that stand side by side in a connection: several neighbouring bits of one bus, from left
   * to right, or else just {@code net}.
   */
  public record Run(int net, Optional<Slice> slice) {}

  /** A net's place in a port or a bus, counted from the left. */
  private record Bit(Port vector, int place) {
    Slice slice(int length) {
      return new Slice(vector.name(), vector.index(place), vector.index(place + length - 1));
    }
  }

  private final List<Port> originalInputs;
  private final List<Port> originalOutputs;
  private final UniqueNames unique;

  /** For each name that a port took, the name in the circuit that it stands for. */
  private final Map<String, String> owners = new HashMap<>();

  private final List<Port> inputs = new ArrayList<>();
  private final List<Port> outputs = new ArrayList<>();
  private final List<Port> buses = new ArrayList<>();
  private final Map<Integer, Bit> bits = new HashMap<>();
  private final String[] names;

  /**
   * Names a module's ports, buses and nets, in linear time.
   *
   * @param legal turns any text into a name that the format allows, and still allows with {@code
   *     _1} added; quoting that does not change a name's identity is best left to the writer
   * @param outputMayNameInput whether an output can have the name of the input that it shows
   */
  public NetNames(DesignModule module, UnaryOperator<String> legal, boolean outputMayNameInput) {
    this(
        module.inputs(),
        module.outputs(),
        module.netCount(),
        legal,
        outputMayNameInput,
        module::isBidirectional);
    module.buses().forEach(bus -> buses.add(claim(bus.asPort())));
    nameOtherNets(module::netName);
  }

  /** The same for a format that is written straight from the flat circuit. */
  public NetNames(Netlist netlist, UnaryOperator<String> legal, boolean outputMayNameInput) {
    this(
        netlist.inputs(),
        netlist.outputs(),
        netlist.netCount(),
        legal,
        outputMayNameInput,
        port -> false);
    nameOtherNets(netlist::netName);
  }

  private NetNames(
      List<Port> in,
      List<Port> out,
      int nets,
      UnaryOperator<String> legal,
      boolean outputMayNameInput,
      Predicate<Port> bidirectional) {
    originalInputs = in;
    originalOutputs = out;
    unique = new UniqueNames(legal);
    names = new String[nets];
    Map<String, String> ofBidirectional = new HashMap<>();
    for (Port port : in) {
      inputs.add(claim(port));
      if (bidirectional.test(port)) {
        ofBidirectional.put(port.name(), inputs.get(inputs.size() - 1).name());
      }
    }
    if (!outputMayNameInput) {
      owners.clear();
    }
    for (Port port : out) {
      String name = ofBidirectional.get(port.name());
      outputs.add(name == null ? claim(port) : port.named(name));
    }
  }

  private void nameOtherNets(IntFunction<String> original) {
    for (int net = Netlist.ONE + 1; net < names.length; net++) {
      if (names[net] == null) {
        names[net] = fresh(original.apply(net));
      }
    }
  }

  private Port claim(Port port) {
    String stem = unique.legal.apply(port.name());
    Port renamed = port.named(stem);
    while (!isFree(renamed, port)) {
      renamed = port.named(unique.suffixed(stem));
    }
    own(renamed.name(), port.name());
    for (int i = 0; i < port.width(); i++) {
      own(renamed.bitName(i), port.bitName(i));
      int net = port.nets()[i];
      if (net > Netlist.ONE && names[net] == null) {
        names[net] = renamed.bitName(i);
        bits.put(net, new Bit(renamed, i));
      }
    }
    return renamed;
  }

  private boolean isFree(Port renamed, Port port) {
    return isFree(renamed.name(), port.name())
        && IntStream.range(0, port.width())
            .allMatch(i -> isFree(renamed.bitName(i), port.bitName(i)));
  }

  private boolean isFree(String name, String original) {
    return !unique.taken.contains(name) || original.equals(owners.get(name));
  }

  private void own(String name, String original) {
    unique.taken.add(name);
    owners.put(name, original);
  }

  /** The inputs under their new names. */
  public List<Port> inputs() {
    return Collections.unmodifiableList(inputs);
  }

  /** The outputs under their new names. See {@link #aliases} for bits that need a connection. */
  public List<Port> outputs() {
    return Collections.unmodifiableList(outputs);
  }

  /** The inner buses under their new names, in the order of {@link DesignModule#buses}. */
  public List<Port> buses() {
    return Collections.unmodifiableList(buses);
  }

  /** Divides the nets of a connection into runs. */
  public List<Run> runs(int[] nets) {
    List<Run> runs = new ArrayList<>();
    int start = 0;
    while (start < nets.length) {
      Bit first = bits.get(nets[start]);
      int length = 1;
      while (first != null
          && start + length < nets.length
          && new Bit(first.vector(), first.place() + length)
              .equals(bits.get(nets[start + length]))) {
        length++;
      }
      runs.add(
          new Run(
              nets[start],
              first == null || length == 1 ? Optional.empty() : Optional.of(first.slice(length))));
      start += length;
    }
    return runs;
  }

  /** The name of a net. A constant is given one when it is first asked for. */
  public String of(int net) {
    if (names[net] == null) {
      names[net] = fresh(net == Netlist.ZERO ? "const0" : "const1");
    }
    return names[net];
  }

  /** The output bits that are a constant or a second name of a net, each with that net. */
  public Map<String, Integer> aliases() {
    Map<String, Integer> aliases = new LinkedHashMap<>();
    for (Port port : outputs) {
      for (int i = 0; i < port.width(); i++) {
        if (!port.bitName(i).equals(names[port.nets()[i]])) {
          aliases.put(port.bitName(i), port.nets()[i]);
        }
      }
    }
    return aliases;
  }

  /** A legal name like {@code stem} that nothing else has, for a helper net or an instance. */
  public String fresh(String stem) {
    return unique.fresh(stem);
  }

  /** Warns once of the inputs, and once of the outputs, that could not keep their names. */
  public void warnOfRenamedPorts(CircuitFormat format, Diagnostics diagnostics) {
    warn(originalInputs, inputs, format, diagnostics);
    warn(originalOutputs, outputs, format, diagnostics);
  }

  private static void warn(
      List<Port> before, List<Port> after, CircuitFormat format, Diagnostics diagnostics) {
    int[] renamed =
        IntStream.range(0, before.size())
            .filter(i -> !before.get(i).name().equals(after.get(i).name()))
            .toArray();
    if (renamed.length > 0) {
      Port first = before.get(renamed[0]);
      diagnostics.warning(
          DiagnosticCode.PORT_RENAMED,
          first.position(),
          "in "
              + format.title()
              + " the port "
              + Text.quoted(first.name())
              + " becomes "
              + Text.quoted(after.get(renamed[0]).name())
              + (renamed.length > 1
                  ? ", and likewise " + Text.grouped(renamed.length - 1L) + " more"
                  : ""),
          Phrase.of("pair the ports with ", Setting.MATCH.with("position"))
              .then(" when you compare the two files"));
    }
  }
}
