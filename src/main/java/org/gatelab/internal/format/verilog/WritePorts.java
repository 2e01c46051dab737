package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.format.verilog.Statement.Assignment;
import org.gatelab.internal.format.verilog.Statement.Wait;
import org.gatelab.internal.format.verilog.Symbols.Placed;

/**
 * A dual-port memory is written with a block for each port. Blocks that write one array at the same
 * edge, and only with {@code <=}, do the same as one block that holds them all.
 */
final class WritePorts {
  private record Key(Symbol array, Symbol clock, boolean falling) {}

  private WritePorts() {}

  /** The same items, with such blocks joined in the place of the first. */
  static List<Placed> joined(List<Placed> items) {
    List<Placed> result = new ArrayList<>(items.size());
    Map<Key, Integer> firstWriters = new HashMap<>();
    for (Placed placed : items) {
      Optional<Key> key = keyOf(placed);
      Integer place = key.map(found -> firstWriters.putIfAbsent(found, result.size())).orElse(null);
      if (place == null || !result.get(place).scope().equals(placed.scope())) {
        result.add(placed);
        continue;
      }
      Item.Always first = (Item.Always) result.get(place).item();
      Item.Always later = (Item.Always) placed.item();
      Wait wait = (Wait) first.body();
      Statement both = new Statement.Block(List.of(wait.body(), ((Wait) later.body()).body()));
      Wait joined = new Wait(List.of(), wait.edges(), List.of(), both, wait.at());
      result.set(place, new Placed(new Item.Always(first.keyword(), joined), placed.scope()));
      placed
          .scope()
          .diagnostics
          .warning(
              DiagnosticCode.RACE,
              later.keyword().at(),
              "this block writes "
                  + key.get().array().name.shown()
                  + ", and so does that on line "
                  + first.keyword().at().line()
                  + "; if both write one word at once, this one wins here, and a simulator may choose the other",
              "write the array in one block, where the last assignment wins");
    }
    return result;
  }

  /**
   * The first array that a block writes, with its edge, if it is of the kind that can be joined.
   */
  private static Optional<Key> keyOf(Placed placed) {
    if (!(placed.item() instanceof Item.Always always
        && always.body() instanceof Wait wait
        && wait.levels().isEmpty()
        && wait.edges().size() == 1
        && wait.edges().get(0).signal() instanceof Expression.Name name
        && name.block() == null)) {
      return Optional.empty();
    }
    Symbols scope = placed.scope();
    Symbol clock = scope.known(name.name());
    Symbol array = null;
    for (Statement statement : wait.flattened()) {
      if (statement instanceof Statement.TaskCall
          || (statement instanceof Assignment set && set.blocking())) {
        return Optional.empty();
      } else if (statement instanceof Assignment set
          && array == null
          && set.target().isReference()) {
        Symbol target = scope.known(set.target().base().name());
        boolean addressed =
            set.target().selectors().stream()
                .anyMatch(index -> !(index.first() instanceof Expression.Literal));
        array = addressed && target != null && target.shape.unpacked() > 0 ? target : null;
      }
    }
    return clock == null || array == null
        ? Optional.empty()
        : Optional.of(new Key(array, clock, wait.edges().get(0).falling()));
  }
}
