package org.gatelab.internal.netlist;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.base.Text;

/**
 * Gathers the drivers and the pull of each shared net while a design is lowered. Each such net gets
 * one {@link CellType#RESOLVER}. Names are numbered as in {@link Lowering}.
 */
final class Resolvers {
  /** One shared net, by its outermost name. */
  static final class Resolver {
    final int name;
    final IntList drivers = new IntList();
    byte pull = Logic.Z;

    Resolver(int name) {
      this.name = name;
    }
  }

  /** For each name that has been joined to an outer one, that one: a union-find forest. */
  final Map<Integer, Integer> joinedTo = new HashMap<>();

  /** Pairs of a name, and the flat net of one of its drivers. */
  private final IntList drivers = new IntList();

  void addDriver(int name, int net) {
    drivers.add(name);
    drivers.add(net);
  }

  /** Makes two shared names one net. */
  void join(int name, int other) {
    int first = root(name);
    int second = root(other);
    if (first != second) {
      joinedTo.put(Math.max(first, second), Math.min(first, second));
    }
  }

  private int root(int name) {
    int root = name;
    for (Integer outer = joinedTo.get(root); outer != null; outer = joinedTo.get(root)) {
      root = outer;
    }
    if (root != name) {
      joinedTo.put(name, root);
    }
    return root;
  }

  /** The shared nets of all the scopes, once every driver and join is known. */
  List<Resolver> all(List<Scope> scopes, Diagnostics diagnostics) {
    Map<Integer, Resolver> byRoot = new LinkedHashMap<>();
    for (Scope scope : scopes) {
      SharedNets shared = scope.module.shared;
      for (int net = shared.nets.nextSetBit(0); net >= 0; net = shared.nets.nextSetBit(net + 1)) {
        Resolver resolver = byRoot.computeIfAbsent(root(scope.firstName + net), Resolver::new);
        byte pull = shared.pulls.getOrDefault(net, resolver.pull);
        if (resolver.pull != Logic.Z && resolver.pull != pull) {
          diagnostics.error(
              DiagnosticCode.TWO_DRIVERS,
              scope.position(),
              Text.quoted(scope.prefix() + scope.module.netName(net))
                  + " is pulled both up and down",
              "keep one pull on each net, counting those inside the parts");
        }
        resolver.pull = pull;
      }
    }
    for (int i = 0; i < drivers.size(); i += 2) {
      Objects.requireNonNull(byRoot.get(root(drivers.get(i)))).drivers.add(drivers.get(i + 1));
    }
    return List.copyOf(byRoot.values());
  }
}
