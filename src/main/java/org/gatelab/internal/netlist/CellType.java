package org.gatelab.internal.netlist;

import java.util.List;
import java.util.Optional;

/** What a cell computes. A cell is a gate or a flip-flop. */
public enum CellType {
  AND,
  OR,
  XOR,
  NAND,
  NOR,
  XNOR,
  NOT,
  BUF,
  DFF;

  /** The type with this name, in any letter case. */
  public static Optional<CellType> named(String name) {
    for (CellType type : ALL) {
      if (type.name().equalsIgnoreCase(name)) {
        return Optional.of(type);
      }
    }
    return Optional.empty();
  }

  private static final List<CellType> ALL = List.of(values());

  /** Whether this is anything but a flip-flop. */
  public boolean isGate() {
    return this != DFF;
  }

  /** Whether the gate takes exactly one input. */
  public boolean isUnary() {
    return this == NOT || this == BUF;
  }

  /** Whether the gate gives the complement of its {@link #base} function. */
  public boolean inverts() {
    return this == NAND || this == NOR || this == XNOR || this == NOT;
  }

  /** The type without its inversion: AND, OR, XOR, BUF or DFF. */
  public CellType base() {
    return switch (this) {
      case NAND -> AND;
      case NOR -> OR;
      case XNOR -> XOR;
      case NOT -> BUF;
      default -> this;
    };
  }
}
