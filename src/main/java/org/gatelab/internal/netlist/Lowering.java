package org.gatelab.internal.netlist;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.DesignModule.Part;

/**
 * Turns a {@link Design} into a {@link Netlist}: expands the parts, and merges the names of each
 * net. Every name in every scope gets a number; scopes are laid out level by level, so that outer
 * names come before inner ones.
 */
final class Lowering {
  private static final int UNRESOLVED = -1;
  private static final int ON_PATH = -2;

  final List<Scope> scopes = new ArrayList<>();
  byte[] kinds;
  int[] delays;
  int[] firstPin;
  int[] pins;

  /** For each resolver, which are the last cells, its net's value while nothing drives it. */
  byte[] pulls = new byte[0];

  /** For each net, the number of the name that it is known by. */
  final IntList nameOfNet = new IntList();

  private final DesignModule top;
  private final Diagnostics diagnostics;
  private final int[] netOfName;
  private final Resolvers resolvers = new Resolvers();

  /** For each name, the name that it takes its value from, or {@code UNRESOLVED}. */
  private final int[] source;

  Lowering(DesignModule top, Diagnostics diagnostics) {
    this.top = top;
    this.diagnostics = diagnostics;
    kinds = new byte[(int) top.size.cells];
    delays = new int[kinds.length];
    firstPin = new int[kinds.length + 1];
    pins = new int[(int) top.size.pins];
    netOfName = new int[(int) top.size.names];
    source = new int[netOfName.length];
    Arrays.fill(netOfName, UNRESOLVED);
    Arrays.fill(source, UNRESOLVED);
  }

  Netlist run() {
    layOut();
    newNet(Netlist.ZERO);
    newNet(Netlist.ONE);
    for (int input : top.inputNets) {
      newDriver(input, top.isBidirectional(input));
    }
    for (Scope scope : scopes) {
      connect(scope);
    }
    addResolvers();
    IntList path = new IntList();
    for (Scope scope : scopes) {
      for (int local = 0; local < scope.module.names.size(); local++) {
        resolve(scope, local, path);
      }
    }
    int pin = 0;
    int cell = 0;
    for (Scope scope : scopes) {
      CellList own = scope.module.cells;
      for (int i = 0; i < own.size(); i++) {
        for (int local : own.in(i)) {
          pins[pin++] = scope.flat(local);
        }
        kinds[cell] = own.kind(i);
        delays[cell++] = own.delay(i);
        firstPin[cell] = pin;
      }
    }
    return new Netlist(this);
  }

  private void layOut() {
    scopes.add(new Scope(null, top.name, top, top.position(), 0, 0, netOfName));
    int names = top.names.size();
    int cellCount = top.cells.size();
    for (int i = 0; i < scopes.size(); i++) {
      Scope outer = scopes.get(i);
      for (Part part : outer.module.parts()) {
        DesignModule used = part.module();
        Scope inner =
            new Scope(outer, part.name(), used, part.position(), names, cellCount, netOfName);
        outer.children.add(inner);
        scopes.add(inner);
        names += used.names.size();
        cellCount += used.cells.size();
      }
    }
  }

  private void newNet(int name) {
    netOfName[name] = nameOfNet.size();
    nameOfNet.add(name);
  }

  /** The net of an input or a cell. If it drives a shared name, that stands for another net. */
  private void newDriver(int name, boolean shared) {
    if (shared) {
      resolvers.addDriver(name, nameOfNet.size());
      nameOfNet.add(name);
    } else {
      newNet(name);
    }
  }

  /** Appends a cell for each shared net to those of the scopes. */
  private void addResolvers() {
    List<Resolvers.Resolver> all = resolvers.all(scopes, diagnostics);
    if (all.isEmpty()) {
      return;
    }
    resolvers.joinedTo.forEach((name, outer) -> source[name] = outer);
    int cell = kinds.length;
    int pin = pins.length;
    kinds = Arrays.copyOf(kinds, cell + all.size());
    delays = Arrays.copyOf(delays, kinds.length);
    firstPin = Arrays.copyOf(firstPin, kinds.length + 1);
    pins = Arrays.copyOf(pins, pin + all.stream().mapToInt(one -> one.drivers.size()).sum());
    pulls = new byte[all.size()];
    for (int i = 0; i < all.size(); i++) {
      newNet(all.get(i).name);
      pulls[i] = all.get(i).pull;
      for (int driver : all.get(i).drivers.toArray()) {
        pins[pin++] = driver;
      }
      kinds[cell++] = CellList.kind(CellType.RESOLVER, false, Logic.X);
      firstPin[cell] = pin;
    }
  }

  private void connect(Scope scope) {
    DesignModule module = scope.module;
    int base = scope.firstName;
    netOfName[base + Netlist.ZERO] = Netlist.ZERO;
    netOfName[base + Netlist.ONE] = Netlist.ONE;
    for (int cell = 0; cell < module.cells.size(); cell++) {
      int out = module.cells.out(cell);
      newDriver(base + out, module.isShared(out));
    }
    for (int i = 0; i < module.wires.length; i += 2) {
      source[base + module.wires[i]] = base + module.wires[i + 1];
    }
    for (int p = 0; p < module.parts().size(); p++) {
      Part part = module.parts().get(p);
      int inner = scope.children.get(p).firstName;
      for (int i = 0; i < part.in().length; i++) {
        if (part.in()[i] != ModuleBuilder.OPEN) {
          source[inner + part.module().inputNets[i]] = base + part.in()[i];
        }
      }
      for (int i = 0; i < part.out().length; i++) {
        int joined = part.module().shared.joinedBy(i);
        if (part.out()[i] != ModuleBuilder.OPEN && joined != SharedNets.NONE) {
          resolvers.join(base + part.out()[i], inner + joined);
        } else if (part.out()[i] != ModuleBuilder.OPEN) {
          source[base + part.out()[i]] = inner + part.module().outputNets[i];
        }
      }
    }
  }

  /** Follows a name to its driver, and gives every name on the way that driver's net. */
  private void resolve(Scope scope, int local, IntList path) {
    int name = scope.firstName + local;
    int end = name;
    while (netOfName[end] == UNRESOLVED && source[end] != UNRESOLVED) {
      netOfName[end] = ON_PATH;
      path.add(end);
      end = source[end];
    }
    if (netOfName[end] == ON_PATH) {
      diagnostics.error(
          DiagnosticCode.WIRE_LOOP,
          scope.module.netPosition(local),
          "the wires behind "
              + Text.quoted(scope.prefix() + scope.module.names.get(local))
              + " form a loop, so nothing drives it",
          "connect one of them to an input or to the output of a gate");
      netOfName[end] = Netlist.ZERO;
    } else if (netOfName[end] == UNRESOLVED) {
      newNet(end);
    }
    int net = netOfName[end];
    while (!path.isEmpty()) {
      netOfName[path.pop()] = net;
    }
    // A driven net is known by its outermost name. An undriven one keeps the name at the fault.
    boolean driven = net < 2 + top.inputNets.length + kinds.length;
    if (driven && nameOfNet.get(net) >= scope.firstName + scope.module.names.size()) {
      nameOfNet.set(net, name);
    }
  }
}
