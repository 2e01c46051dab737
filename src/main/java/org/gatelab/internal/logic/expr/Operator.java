package org.gatelab.internal.logic.expr;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.gatelab.internal.netlist.CellType;
import org.jspecify.annotations.Nullable;

/**
 * The binary operators. One ladder serves textbooks and Verilog: where the two differ, the spelling
 * tells which is meant, so {@code +} binds more loosely than {@code &&} and {@code |} more tightly.
 */
enum Operator {
  IFF(1, CellType.XNOR, "<-> <=> ↔ ⇔ ≡"),
  IMPLIES(2, CellType.OR, "-> => → ⇒"),
  EITHER(3, CellType.OR, "||"),
  SUM(3, CellType.OR, "+"),
  DISJUNCTION(3, CellType.OR, "or ∨"),
  NOR(3, CellType.NOR, "nor ~| ↓ ⊽"),
  BOTH(4, CellType.AND, "&&"),
  OR(5, CellType.OR, "|"),
  XOR(6, CellType.XOR, "xor ^ ⊕ ⨁ ⊻"),
  XNOR(6, CellType.XNOR, "xnor ~^ ^~ ⊙"),
  AND(7, CellType.AND, "and & ∧"),
  NAND(7, CellType.NAND, "nand ~& ↑ ⊼"),
  EQUAL(8, CellType.XNOR, "=="),
  UNEQUAL(8, CellType.XOR, "!= ≠"),
  LEFT(9, CellType.BUF, "<<"),
  RIGHT(9, CellType.BUF, ">>"),
  PRODUCT(10, CellType.AND, "* . · ⋅ ∙ • ∗ ×");

  private static final Map<String, Operator> BY_SPELLING = new HashMap<>();

  static {
    for (Operator operator : values()) {
      for (String spelling : operator.spellings.split(" ", -1)) {
        BY_SPELLING.put(spelling, operator);
      }
    }
  }

  /** A higher level binds more tightly. */
  final int level;

  final CellType gate;
  private final String spellings;

  Operator(int level, CellType gate, String spellings) {
    this.level = level;
    this.gate = gate;
    this.spellings = spellings;
  }

  static @Nullable Operator spelt(String text) {
    return BY_SPELLING.get(text.toLowerCase(Locale.ROOT));
  }

  /** Whether books disagree on what a chain such as {@code a nand b nand c} means. */
  boolean needsBrackets() {
    return this == NAND || this == NOR || this == IMPLIES || this == EQUAL || this == UNEQUAL;
  }

  /** Whether a chain of this operator is one wide gate. */
  boolean isAssociative() {
    return !needsBrackets() && !gate.inverts() && !gate.isUnary();
  }
}
