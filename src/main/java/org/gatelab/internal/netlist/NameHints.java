package org.gatelab.internal.netlist;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gatelab.internal.base.Text;

/** Says what an undriven name was meant to be, where that is more than a misspelling. */
final class NameHints {
  private static final Pattern INVERTED = Pattern.compile("[~!/¬](.+)|(.+)['’]");

  private NameHints() {}

  static Optional<String> hint(String name, Scope scope) {
    DesignModule module = scope.module;
    Matcher inverted = INVERTED.matcher(name);
    if (inverted.matches()) {
      String plain = inverted.group(inverted.group(1) == null ? 2 : 1);
      if (module.names.find(plain) != NameTable.ABSENT) {
        return Optional.of(
            "a name is no expression; invert " + Text.quoted(plain) + " with a NOT gate");
      }
    }
    if (name.contains(",") || module.inputs.stream().anyMatch(port -> port.name().contains(","))) {
      return Optional.of("a name in quotes is one net; list several as [\"a\", \"b\"]");
    }
    if (scope.children.stream().anyMatch(part -> name.startsWith(part.name() + "."))) {
      return Optional.of("a part is reached only through its ports; connect one to a net here");
    }
    return Slice.parseNumbered(name)
        .flatMap(bit -> ofBit(bit.bus().replaceFirst("_$", ""), bit.left(), module.inputs));
  }

  private static Optional<String> ofBit(String bus, int index, List<Port> inputs) {
    for (Port port : inputs) {
      if (port.bus() && port.name().equals(bus)) {
        String bit = bus + "[" + index + "]";
        return Optional.of(
            Port.bitNames(List.of(port)).contains(bit)
                ? "did you mean " + Text.quoted(bit) + "?"
                : "the input " + Text.quoted(port.declaration()) + " has no bit " + index);
      } else if (!port.bus() && port.name().startsWith(bus + "[") && port.name().contains("..")) {
        return Optional.of(
            "a bus is declared with a colon: " + Text.quoted(port.name().replace("..", ":")));
      }
    }
    return meantAsWidth(bus, inputs);
  }

  /** For the author of an input {@code a[4]} who took 4 for its width. */
  private static Optional<String> meantAsWidth(String bus, List<Port> inputs) {
    List<String> bits =
        inputs.stream().map(Port::name).filter(name -> name.startsWith(bus + "[")).toList();
    int width = Slice.parseNumbered(bits.size() == 1 ? bits.get(0) : "").map(Slice::left).orElse(0);
    return width < 2
        ? Optional.empty()
        : Optional.of(
            Text.quoted(bits.get(0))
                + " is one bit; for a bus of "
                + width
                + " bits, write "
                + Text.quoted(bus + "[" + (width - 1) + ":0]"));
  }
}
