package org.gatelab.internal.format.reading;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Spelling;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;

/** The connections of one part, made port by port under the names that the used module gives. */
public final class PartPins {
  private static final int MAX_LISTED = 12;

  private final DesignModule used;
  private final PortIndex ports;
  private final Diagnostics diagnostics;
  private final int[] in;
  private final int[] out;
  private boolean faulty;

  /** A use of a module with nothing connected yet. */
  public PartPins(DesignModule used, ModuleLookup lookup) {
    this.used = used;
    ports = lookup.ports(used);
    diagnostics = lookup.diagnostics();
    in = new int[used.inputBits()];
    out = new int[used.outputBits()];
    Arrays.fill(in, ModuleBuilder.OPEN);
    Arrays.fill(out, ModuleBuilder.OPEN);
  }

  public DesignModule module() {
    return used;
  }

  /**
   * Whether a port, bit or slice is an output, or bidirectional. An output that has the name of an
   * input counts as that input.
   */
  public boolean isOutput(String port) {
    return ports.inputBits(port).isEmpty() && ports.outputBits(port).isPresent();
  }

  /** The number of bits of a port, bit or slice; 0 if there is none of this name. */
  public int width(String port) {
    return bits(port).length;
  }

  private int[] bits(String port) {
    return ports.inputBits(port).or(() -> ports.outputBits(port)).orElse(new int[0]);
  }

  /** A port as messages name it. */
  public String describe(String port) {
    return "the port " + Text.quoted(port) + " of " + Text.quoted(used.name());
  }

  /** Connects nets, from the most significant, or reports why they do not fit. */
  public void connect(String port, int[] nets, Position at) {
    int[] bits = bits(port);
    if (bits.length == 0) {
      reportUnknown(port, at);
    } else if (bits.length != nets.length) {
      diagnostics.error(
          DiagnosticCode.WIDTH_MISMATCH,
          at,
          describe(port) + " has " + Text.count(bits.length, "bit"),
          "connect one net to each bit, not "
              + Text.count(nets.length, "net")
              + (used.component().isPresent()
                  ? "; a parameter such as \"bits\" sets a component's widths"
                  : ""));
    } else {
      int[] side = isOutput(port) ? out : in;
      for (int i = 0; i < bits.length; i++) {
        if (side[bits[i]] != ModuleBuilder.OPEN) {
          diagnostics.error(
              DiagnosticCode.DUPLICATE_KEY,
              at,
              describe(port) + " is connected twice",
              "connect each bit once");
        }
        side[bits[i]] = nets[i];
      }
      return;
    }
    markFaulty();
  }

  /** Notes that an error was reported, so that the inputs left open cause no more. */
  public void markFaulty() {
    faulty = true;
  }

  /** Adds the part to a module, and tells whether all its connections were sound. */
  public boolean addTo(ModuleBuilder builder, String name, Position at) {
    if (!faulty && used.component().isPresent()) {
      used.inputs().forEach(port -> requireConnected(port, name, at));
    }
    if (faulty) {
      Arrays.setAll(in, bit -> in[bit] == ModuleBuilder.OPEN ? Netlist.ZERO : in[bit]);
    }
    builder.part(name, used, in, out, at);
    return !faulty;
  }

  /** An open input of a component is a mistake even where it reaches no output. */
  private void requireConnected(Port port, String part, Position at) {
    int[] open =
        IntStream.range(0, port.width())
            .filter(i -> in[port.offset() + i] == ModuleBuilder.OPEN)
            .toArray();
    if (open.length > 0) {
      String input = open.length == port.width() ? port.declaration() : port.bitName(open[0]);
      diagnostics.error(
          DiagnosticCode.UNDRIVEN,
          at,
          "the input "
              + Text.quoted(input)
              + " of the part "
              + Text.quoted(part)
              + " is not connected",
          "connect it to a net or to a constant");
      markFaulty();
    }
  }

  private void reportUnknown(String port, Position at) {
    List<Port> all = Stream.concat(used.inputs().stream(), used.outputs().stream()).toList();
    String listed =
        Text.printable(
            Text.list(all.stream().map(Port::declaration).distinct().toList(), MAX_LISTED));
    diagnostics.error(
        DiagnosticCode.UNKNOWN_PORT,
        at,
        Text.quoted(used.name()) + " has no port " + Text.quoted(port),
        Spelling.hint(
            port,
            all.stream().map(Port::name).toList(),
            "the part's own port comes first; its ports are " + listed));
  }
}
