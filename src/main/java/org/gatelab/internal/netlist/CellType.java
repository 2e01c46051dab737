package org.gatelab.internal.netlist;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * What a cell computes. A cell is a flip-flop, or a gate in the wide sense of {@link #isGate}.
 *
 * <p>Code that gives a cell its meaning switches over all of these constants, in a switch
 * expression without a {@code default}. A new constant therefore fails to compile until each such
 * place handles it.
 */
public enum CellType {
  AND,
  OR,
  XOR,
  NAND,
  NOR,
  XNOR,
  NOT,
  BUF,
  DFF,

  /** A tri-state driver: its data while its enable is 1, and Z while that is 0. */
  TRIBUF,

  /**
   * Gives a shared net its value from those of its drivers, in no time. {@link Lowering} adds one
   * for each such net, so that every net of a netlist has one driver. No module holds one.
   */
  RESOLVER,

  /** One bit of the word that a {@link Memory} reads. It stands only in a memory's own module. */
  MEMORY;

  /** The types that a user can write. */
  public static final List<CellType> NAMED =
      Arrays.stream(values()).filter(type -> type != RESOLVER && type != MEMORY).toList();

  /** The type with this name, in any letter case. */
  public static Optional<CellType> named(String name) {
    for (CellType type : NAMED) {
      if (type.name().equalsIgnoreCase(name)) {
        return Optional.of(type);
      }
    }
    return Optional.empty();
  }

  /** Whether a change of any input passes without waiting for a clock: all but a flip-flop. */
  public boolean isGate() {
    return switch (this) {
      case AND, OR, XOR, NAND, NOR, XNOR, NOT, BUF, TRIBUF, RESOLVER, MEMORY -> true;
      case DFF -> false;
    };
  }

  /** Whether this is one of the eight logic gates, which turn 0s and 1s into a 0 or a 1. */
  public boolean isLogic() {
    return switch (this) {
      case AND, OR, XOR, NAND, NOR, XNOR, NOT, BUF -> true;
      case DFF, TRIBUF, RESOLVER, MEMORY -> false;
    };
  }

  /** Whether the gate takes exactly one input. */
  public boolean isUnary() {
    return base() == BUF;
  }

  /** Whether the gate gives the complement of its {@link #base} function. */
  public boolean inverts() {
    return base() != this;
  }

  /** The type without its inversion: AND for NAND, and so on. */
  public CellType base() {
    return switch (this) {
      case NAND -> AND;
      case NOR -> OR;
      case XNOR -> XOR;
      case NOT -> BUF;
      case AND, OR, XOR, BUF, DFF, TRIBUF, RESOLVER, MEMORY -> this;
    };
  }

  /** The gate that gives the opposite result for the same inputs. */
  public CellType complement() {
    return switch (this) {
      case AND -> NAND;
      case OR -> NOR;
      case XOR -> XNOR;
      case BUF -> NOT;
      case NAND, NOR, XNOR, NOT -> base();
      case DFF, TRIBUF, RESOLVER, MEMORY -> throw notAGate();
    };
  }

  /**
   * Whether a rising input can move the output one way only, unlike in an XOR. That way is down if
   * the gate {@link #inverts}, and otherwise up.
   */
  public boolean isUnate() {
    return switch (this) {
      case AND, OR, NAND, NOR, NOT, BUF, RESOLVER -> true;
      case XOR, XNOR, TRIBUF, MEMORY -> false;
      case DFF -> throw notAGate();
    };
  }

  /** The error for code that handles only gates and was given a cell of this type. */
  public IllegalArgumentException notAGate() {
    return new IllegalArgumentException(this + " is not a logic gate");
  }
}
