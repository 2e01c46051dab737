package org.gatelab.internal.logic.minimize;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gatelab.internal.logic.Cube;

/**
 * A function as the XOR of some variables and a sum of products, whose factors may be XORs too.
 *
 * @param parity the variables of the outer XOR, and whether the whole is inverted
 * @param products what else goes into that XOR; nothing if the list is empty
 */
public record XorForm(XorForm.Parity parity, List<List<XorForm.Parity>> products) {
  /** The XOR of the variables in a mask, or its complement. With one variable it is a literal. */
  public record Parity(int mask, boolean inverted) {}

  /** The literals of a term, from the first variable. */
  static List<Parity> factors(Cube term) {
    List<Parity> factors = new ArrayList<>();
    for (int rest = term.mask(); rest != 0; rest ^= Integer.highestOneBit(rest)) {
      int variable = Integer.highestOneBit(rest);
      factors.add(new Parity(variable, (term.value() & variable) == 0));
    }
    return factors;
  }

  /** How many times a variable is written in it. */
  public int literals() {
    return Stream.concat(Stream.of(parity), products.stream().flatMap(List::stream))
        .mapToInt(factor -> Integer.bitCount(factor.mask()))
        .sum();
  }
}
