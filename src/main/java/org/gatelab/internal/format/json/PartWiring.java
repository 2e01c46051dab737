package org.gatelab.internal.format.json;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Spelling;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.PortIndex;
import org.gatelab.internal.netlist.CircuitBuilder;
import org.gatelab.internal.netlist.Definition;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;

/** Connects the ports of one part: first its outputs, and its inputs once all nets are known. */
final class PartWiring {
  private static final int MOST_LISTED = 12;

  private final ModuleText.Part part;
  private final Definition used;
  private final NetResolver nets;
  private final Diagnostics diagnostics;
  private final Map<ModuleText.Link, int[]> inputLinks = new LinkedHashMap<>();
  private final int[] in;
  private final int[] out;
  private boolean faulty;

  PartWiring(ModuleText.Part part, Definition used, NetResolver nets, Diagnostics diagnostics) {
    this.part = part;
    this.used = used;
    this.nets = nets;
    this.diagnostics = diagnostics;
    in = new int[used.inputBits()];
    out = new int[used.outputBits()];
    Arrays.fill(in, CircuitBuilder.OPEN);
    Arrays.fill(out, CircuitBuilder.OPEN);
  }

  /** Declares the nets that the part drives. A name that is both input and output is the input. */
  void connectOutputs(PortIndex ports) {
    for (ModuleText.Link link : part.links()) {
      Optional<int[]> inputBits = ports.inputBits(link.key());
      Optional<int[]> outputBits = ports.outputBits(link.key());
      if (inputBits.isPresent()) {
        inputLinks.put(link, inputBits.get());
      } else if (outputBits.isPresent()) {
        connect(link, outputBits.get(), nets.driven(link.value(), outputBits.get().length), out);
      } else {
        reportUnknown(link);
      }
    }
  }

  /** Adds the part to the module, and tells whether all its connections were sound. */
  boolean addTo(CircuitBuilder builder, String name) {
    inputLinks.forEach((link, bits) -> connect(link, bits, nets.read(link.value()), in));
    if (faulty) {
      Arrays.setAll(in, bit -> in[bit] == CircuitBuilder.OPEN ? Netlist.ZERO : in[bit]);
    }
    builder.part(name, used, in, out, part.position());
    return !faulty;
  }

  private void connect(ModuleText.Link link, int[] bits, int[] outer, int[] side) {
    String owner = "the port " + Text.quoted(link.key()) + " of " + Text.quoted(used.name());
    if (!nets.fits(link.value(), outer.length, owner, bits.length, link.position())) {
      faulty = true;
      return;
    }
    for (int i = 0; i < bits.length; i++) {
      if (side[bits[i]] != CircuitBuilder.OPEN) {
        diagnostics.error(
            "duplicate-key",
            link.position(),
            owner + " is connected twice",
            "connect each bit once");
      }
      side[bits[i]] = outer[i];
    }
  }

  private void reportUnknown(ModuleText.Link link) {
    faulty = true;
    List<Port> ports = Stream.concat(used.inputs().stream(), used.outputs().stream()).toList();
    String all = Text.list(ports.stream().map(Port::declaration).toList(), MOST_LISTED);
    diagnostics.error(
        "unknown-port",
        link.position(),
        Text.quoted(used.name()) + " has no port " + Text.quoted(link.key()),
        Spelling.hint(
            link.key(),
            ports.stream().map(Port::name).toList(),
            "the part's port goes before the colon; its ports are " + Text.printable(all)));
  }
}
