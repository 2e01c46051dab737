package org.gatelab.internal.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.gray.designs.BuiltInDesign;
import picocli.CommandLine.Command;

/** The text of {@code gatelab --help}. */
final class HelpOverview {
  private HelpOverview() {}

  static String text(Terminal terminal) {
    StringBuilder text = new StringBuilder();
    text.append("gatelab simulates digital circuits gate by gate, and checks them.\n\n");
    text.append("Usage: gatelab COMMAND [OPTIONS]\n\n");
    for (String name : Commands.NAMES) {
      Command about = Commands.create(name, terminal).getClass().getAnnotation(Command.class);
      text.append(String.format(Locale.ROOT, "  %-9s %s\n", name, about.description()[0]));
    }
    text.append(
        """

        A CIRCUIT is a file (JSON, Verilog, Logisim, Digital, .bench, BLIF or Yosys JSON),
        - for standard input, or a built-in design written NAME:BITS, as in gray-to-binary:8.
        The designs are
        """);
    text.append("  ").append(String.join(", ", BuiltInDesign.labels().subList(0, 3))).append(",\n");
    text.append("  ")
        .append(String.join(", ", BuiltInDesign.labels().subList(3, BuiltInDesign.values().length)))
        .append(".\n");
    List<String> components = new ArrayList<>(Component.labels());
    components.removeAll(BuiltInDesign.labels());
    text.append(
        "A component is written alike, as in adder:8 or mux:4,selectBits=2. The components are\n");
    text.append(Text.wrapped(String.join(", ", components) + ".").indent(2));
    return text.append(
            """

            Exit codes: 0 done, 1 the circuit is wrong, 2 the call or a file is wrong, 3 undecided.
            Start with 'gatelab compare'. 'gatelab COMMAND --help' shows a command's options and examples.
            """)
        .toString();
  }
}
