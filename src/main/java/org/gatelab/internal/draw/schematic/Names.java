package org.gatelab.internal.draw.schematic;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Scope;
import org.gatelab.internal.netlist.Slice;

/** The names that join the pins of a sheet: the nets of one module, or the flat nets themselves. */
record Names(IntUnaryOperator netOf, IntFunction<String> textOf, IntPredicate isShared) {
  private static final int MAX_LABEL_LENGTH = 16;

  static Names of(Scope scope) {
    return new Names(scope::flat, scope.module()::netName, scope.module()::isShared);
  }

  static Names flat(Netlist netlist) {
    return new Names(net -> net, netlist::netName, net -> isResolved(netlist, net));
  }

  /** Whether a flat net is a shared one. */
  static boolean isResolved(Netlist netlist, int net) {
    return netlist.driver(net) >= 0 && netlist.type(netlist.driver(net)) == CellType.RESOLVER;
  }

  /** Whether a name is short, and was given by a person rather than made up by a program. */
  static boolean isWorthShowing(String text) {
    return text.length() <= MAX_LABEL_LENGTH && !text.contains("$") && !text.startsWith("_");
  }

  String text(int name) {
    return textOf.apply(name);
  }

  boolean shared(int name) {
    return name != Sheet.UNUSED && isShared.test(name);
  }

  /** The bus and the index of a name such as {@code t[3]}. */
  Optional<Slice> bit(int name) {
    return name == Sheet.UNUSED ? Optional.empty() : Slice.parseBit(text(name));
  }

  /** The slice that these names are, if they are neighbouring bits of one bus. */
  Optional<Slice> slice(List<Integer> names) {
    Optional<Slice> first = bit(names.get(0));
    Optional<Slice> last = bit(names.get(names.size() - 1));
    if (first.isEmpty() || last.isEmpty()) {
      return Optional.empty();
    }
    Slice slice = new Slice(first.get().bus(), first.get().left(), last.get().left());
    boolean fits =
        slice.width() == names.size()
            && IntStream.range(0, names.size())
                .allMatch(
                    i ->
                        names.get(i) != Sheet.UNUSED
                            && text(names.get(i)).equals(slice.bitName(i)));
    return fits ? Optional.of(slice) : Optional.empty();
  }

  /** A pin on these names, whose bits count down to 0 unless the names say otherwise. */
  Draft.Bits pin(List<Integer> names) {
    Slice range = slice(names).orElse(new Slice("", names.size() - 1, 0));
    List<Integer> nets =
        names.stream().map(name -> name == Sheet.UNUSED ? name : netOf.applyAsInt(name)).toList();
    return new Draft.Bits(names, nets, range.left(), range.right());
  }

  Draft.Bits pin(int name) {
    return pin(List.of(name));
  }
}
