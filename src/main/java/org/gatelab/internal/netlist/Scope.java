package org.gatelab.internal.netlist;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.gatelab.internal.base.Position;
import org.jspecify.annotations.Nullable;

/** The top module, or one use of a module as a part, within a flat {@link Netlist}. */
public final class Scope {
  final DesignModule module;
  final int firstName;
  final List<Scope> children = new ArrayList<>(0);

  private final @Nullable Scope parent;
  private final String name;
  private final Position position;
  private final int firstCell;
  private final int[] netOfName;

  Scope(
      @Nullable Scope parent,
      String name,
      DesignModule module,
      Position position,
      int firstName,
      int firstCell,
      int[] netOfName) {
    this.parent = parent;
    this.name = name;
    this.module = module;
    this.position = position;
    this.firstName = firstName;
    this.firstCell = firstCell;
    this.netOfName = netOfName;
  }

  /** The part's name, or the circuit's at the top. */
  public String name() {
    return name;
  }

  /** The module of which this is an instance. */
  public DesignModule module() {
    return module;
  }

  /** The name of that module. */
  public String moduleName() {
    return module.name;
  }

  /** The language of that module. */
  public Language language() {
    return module.language();
  }

  /** Where the part is written. */
  public Position position() {
    return position;
  }

  public Optional<Scope> parent() {
    return Optional.ofNullable(parent);
  }

  /** The parts directly inside, in the order of {@link DesignModule#parts}. */
  public List<Scope> children() {
    return Collections.unmodifiableList(children);
  }

  /** What stands before the names in this scope: empty at the top, or like {@code "add.low."}. */
  public String prefix() {
    return parent == null ? "" : parent.prefix() + name + ".";
  }

  /** The first of this scope's own cells, which are numbered consecutively. */
  public int firstCell() {
    return firstCell;
  }

  /** The number of its own cells, without those of its parts. */
  public int cellCount() {
    return module.cells.size();
  }

  /** The number of net names in this scope, counting ports and wires. */
  public int nameCount() {
    return module.names.size() - 2;
  }

  /** The {@code i}th net name, without the prefix. */
  public String netName(int i) {
    return module.names.get(i + 2);
  }

  /** The flat net that the {@code i}th name stands for. */
  public int net(int i) {
    return flat(i + 2);
  }

  /** The flat net that a net of the module stands for in this instance. */
  public int flat(int local) {
    return netOfName[firstName + local];
  }

  /** The module's inputs, on flat nets. */
  public List<Port> inputs() {
    return flat(module.inputs);
  }

  /** The module's outputs, on flat nets. */
  public List<Port> outputs() {
    return flat(module.outputs);
  }

  private List<Port> flat(List<Port> ports) {
    List<Port> flat = new ArrayList<>();
    for (Port p : ports) {
      int[] nets = new int[p.width()];
      for (int i = 0; i < nets.length; i++) {
        nets[i] = flat(p.nets()[i]);
      }
      flat.add(p.on(nets));
    }
    return List.copyOf(flat);
  }

  /** The net that a name such as {@code low.carry} stands for, seen from this scope. */
  OptionalInt find(String path) {
    int local = module.names.find(path);
    if (local != NameTable.ABSENT) {
      return OptionalInt.of(flat(local));
    }
    for (Scope child : children) {
      if (path.startsWith(child.name) && path.startsWith(".", child.name.length())) {
        OptionalInt found = child.find(path.substring(child.name.length() + 1));
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return OptionalInt.empty();
  }
}
