package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.verilog.PlannedVariables.Slot;
import org.gatelab.internal.format.verilog.Statement.Assignment;
import org.gatelab.internal.format.verilog.Statement.Wait;
import org.gatelab.internal.format.verilog.Symbols.Placed;

/**
 * A dual-port memory is written with a block for each port. Blocks that write one array at the same
 * edge, and only with {@code <=}, do the same as one block that holds them all. They may share
 * nothing but arrays, which is checked bit by bit while that block is run.
 */
final class WritePorts {
  private record Key(Symbols scope, Symbol array, Symbol clock, boolean falling) {}

  /** An assignment to an array. It is addressed unless all its indices are plain numbers. */
  private record Write(Key key, boolean addressed) {}

  /** One of the blocks that were joined, by its place among the items and in the file. */
  private record Writer(int item, Position at) {}

  private record Rivalry(Symbol array, Writer earlier, Writer later) {}

  private final IdentityHashMap<Statement, Writer> writers = new IdentityHashMap<>();
  private final Map<Slot, Writer> lastWriters = new HashMap<>();
  private final Set<Rivalry> warned = new HashSet<>();

  /** The same items, with such blocks joined in the place of the first. */
  List<Placed> joined(List<Placed> items) {
    Map<Key, List<Integer>> blocks = new HashMap<>();
    Set<Key> addressed = new HashSet<>();
    for (int item = 0; item < items.size(); item++) {
      for (Write write : writesOf(items.get(item))) {
        blocks.computeIfAbsent(write.key(), first -> new ArrayList<>()).add(item);
        if (write.addressed()) {
          addressed.add(write.key());
        }
      }
    }
    if (addressed.isEmpty()) {
      return items;
    }
    // Each item points to an earlier one of its group, and the first of a group to itself.
    int[] earlier = IntStream.range(0, items.size()).toArray();
    for (Key key : addressed) {
      int[] firsts =
          Objects.requireNonNull(blocks.get(key)).stream()
              .mapToInt(item -> firstOf(item, earlier))
              .sorted()
              .toArray();
      IntStream.of(firsts).forEach(first -> earlier[first] = firsts[0]);
    }
    Map<Integer, List<Integer>> groups = new LinkedHashMap<>();
    for (int item = 0; item < items.size(); item++) {
      groups.computeIfAbsent(firstOf(item, earlier), first -> new ArrayList<>(1)).add(item);
    }
    return groups.values().stream().map(group -> join(group, items)).toList();
  }

  private static int firstOf(int item, int[] earlier) {
    int first = item;
    while (earlier[first] != first) {
      first = earlier[first];
    }
    return first;
  }

  private Placed join(List<Integer> group, List<Placed> items) {
    Placed first = items.get(group.get(0));
    if (group.size() == 1) {
      return first;
    }
    List<Statement> bodies = new ArrayList<>();
    for (int item : group) {
      Item.Always block = (Item.Always) items.get(item).item();
      Writer writer = new Writer(item, block.keyword().at());
      block.body().flattened().forEach(statement -> writers.put(statement, writer));
      bodies.add(((Wait) block.body()).body());
    }
    Item.Always always = (Item.Always) first.item();
    Wait wait = (Wait) always.body();
    Wait all = new Wait(List.of(), wait.edges(), List.of(), new Statement.Block(bodies), wait.at());
    return new Placed(new Item.Always(always.keyword(), all), first.scope());
  }

  /** Hears of each bit that is assigned. One that joined blocks share must be in an array. */
  void check(Slot slot, Variables.Update update) {
    Writer later = writers.get(update.statement());
    if (later == null) {
      return;
    }
    Writer earlier = lastWriters.put(slot, later);
    if (earlier == null || earlier.equals(later)) {
      return;
    }
    ArrayMemory ram = slot.symbol().ram;
    Symbol shared = ram == null ? slot.symbol() : ram.array;
    if (shared.shape.unpacked() == 0) {
      throw StoredBit.inTwoBlocks(shared, update.at(), earlier.at());
    } else if (warned.add(new Rivalry(shared, earlier, later))) {
      update
          .scope()
          .diagnostics
          .warning(
              DiagnosticCode.RACE,
              later.at(),
              "this block writes "
                  + shared.name.shown()
                  + ", and so does that on line "
                  + earlier.at().line()
                  + "; if both write one word at once, this one wins here, and a simulator may choose the other",
              "write the array in one block, where the last assignment wins");
    }
  }

  /** What a block assigns to arrays, if it is of the kind that can be joined. */
  private static List<Write> writesOf(Placed placed) {
    if (!(placed.item() instanceof Item.Always always
        && always.body() instanceof Wait wait
        && wait.levels().isEmpty()
        && wait.edges().size() == 1
        && wait.edges().get(0).signal() instanceof Expression.Name name
        && name.block() == null)) {
      return List.of();
    }
    Symbols scope = placed.scope();
    Symbol clock = scope.known(name.name());
    List<Write> writes = new ArrayList<>();
    for (Statement statement : wait.flattened()) {
      if (clock == null
          || statement instanceof Statement.TaskCall
          || (statement instanceof Assignment set && set.blocking())) {
        return List.of();
      } else if (statement instanceof Assignment set) {
        for (Expression target : set.target().targets().toList()) {
          Symbol array = scope.known(target.base().name());
          if (array != null && array.shape.unpacked() > 0) {
            boolean addressed =
                target.selectors().stream()
                    .anyMatch(index -> !(index.first() instanceof Expression.Literal));
            writes.add(
                new Write(new Key(scope, array, clock, wait.edges().get(0).falling()), addressed));
          }
        }
      }
    }
    return writes;
  }
}
