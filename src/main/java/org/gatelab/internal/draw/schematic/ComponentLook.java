package org.gatelab.internal.draw.schematic;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatelab.internal.draw.Svg;
import org.gatelab.internal.netlist.ComponentSpec;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Memory;

/** What a component's symbol says about it: its form, its title, and the meaning of its pins. */
final class ComponentLook {
  /** The outline of a part. */
  enum Form {
    BOX,
    FLIP_FLOP,
    MULTIPLEXER,
    DEMULTIPLEXER,
    ADDER
  }

  private ComponentLook() {}

  private static String kind(DesignModule module) {
    return module.component().map(ComponentSpec::kind).orElse("");
  }

  private static String parameter(DesignModule module, String name) {
    return module
        .component()
        .map(spec -> spec.parameters().get(name))
        .map(String::valueOf)
        .orElse("");
  }

  static Form form(DesignModule module) {
    return switch (kind(module)) {
      case "jk", "t", "sr" -> Form.FLIP_FLOP;
      case "mux" -> Form.MULTIPLEXER;
      case "demux" -> Form.DEMULTIPLEXER;
      case "adder", "subtractor" -> Form.ADDER;
      default -> Form.BOX;
    };
  }

  /** The heading of a box: a memory with its size, a component's kind, or a module's name. */
  static String title(DesignModule module) {
    String kind = kind(module);
    if (module.memory().isPresent()) {
      Memory memory = module.memory().get();
      return memory.kind().toUpperCase(Locale.ROOT) + " " + words(memory) + " × " + memory.bits();
    } else if (kind.isEmpty()) {
      return Svg.label(module.name());
    }
    String modulus = parameter(module, "modulus");
    String words =
        Stream.of(
                parameter(module, "signed").equals("true") ? "signed" : "",
                parameter(module, "mode"),
                kind.replace('-', ' ').replace("gray", "Gray"),
                parameter(module, "direction"),
                modulus.isEmpty() ? "" : "mod " + modulus)
            .filter(word -> !word.isEmpty())
            .collect(Collectors.joining(" "));
    return Svg.label(Character.toUpperCase(words.charAt(0)) + words.substring(1));
  }

  private static String words(Memory memory) {
    int thousands = memory.addressBits() / 10;
    return (memory.words() >> (10 * thousands)) + List.of("", "K", "M").get(thousands);
  }

  /** The sign inside an adder's outline. */
  static String sign(DesignModule module) {
    return kind(module).equals("adder") ? "+" : "−";
  }

  static boolean isClock(DesignModule module, String port) {
    return module.component().isPresent() && port.equals("clk");
  }

  static boolean isReset(DesignModule module, String port) {
    return module.component().isPresent() && List.of("reset", "rst", "set").contains(port);
  }

  static boolean hasFallingEdge(DesignModule module) {
    return module
        .memory()
        .map(Memory::fallingEdge)
        .orElse(parameter(module, "edge").equals("falling"));
  }
}
