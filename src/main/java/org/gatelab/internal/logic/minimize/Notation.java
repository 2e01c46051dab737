package org.gatelab.internal.logic.minimize;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.gatelab.internal.logic.Cube;
import org.gatelab.internal.logic.expr.Expressions;
import org.gatelab.internal.logic.minimize.XorForm.Parity;

/** Writes formulas as a textbook does, and so that {@link Expressions} reads them back. */
public final class Notation {
  /** Letters that can stand side by side: without n and o they spell no operator, such as "and". */
  private static final Pattern LETTER = Pattern.compile("[\\p{L}&&[^nNoO]](?:[0-9]*|\\[[0-9]+])");

  private final List<String> names;
  private final boolean product;
  private final String and;
  private final String xor;

  Notation(List<String> variables, boolean product, boolean unicode) {
    names = variables.stream().map(Expressions::spelling).toList();
    this.product = product;
    and = variables.stream().allMatch(name -> LETTER.matcher(name).matches()) ? "" : " ";
    xor = unicode ? " ⊕ " : " ^ ";
  }

  /** A product of literals, or in a product of sums the sum that is 0 on the cube. */
  public String term(Cube cube) {
    if (cube.mask() == 0) {
      return product ? "0" : "1";
    } else if (!product) {
      return product(XorForm.factors(cube));
    }
    String sum =
        XorForm.factors(cube.opposite()).stream()
            .map(this::factor)
            .collect(Collectors.joining(" + "));
    return cube.literals() == 1 ? sum : "(" + sum + ")";
  }

  /** The sum of the terms, or their product. */
  public String formula(List<Cube> terms) {
    if (terms.isEmpty()) {
      return product ? "1" : "0";
    }
    return terms.stream().map(this::term).collect(Collectors.joining(product ? and : " + "));
  }

  /** A form with XOR. */
  public String formula(XorForm form) {
    String sum = form.products().stream().map(this::product).collect(Collectors.joining(" + "));
    if (form.parity().mask() == 0) {
      return sum;
    }
    String all = variables(form.parity().mask());
    if (!sum.isEmpty()) {
      all += xor + (form.products().size() == 1 ? sum : "(" + sum + ")");
    }
    return form.parity().inverted() ? "(" + all + ")'" : all;
  }

  private String product(List<Parity> factors) {
    return factors.stream().map(this::factor).collect(Collectors.joining(and));
  }

  private String factor(Parity parity) {
    String variables = variables(parity.mask());
    return (Integer.bitCount(parity.mask()) == 1 ? variables : "(" + variables + ")")
        + (parity.inverted() ? "'" : "");
  }

  private String variables(int mask) {
    StringJoiner joined = new StringJoiner(xor);
    for (int i = 0; i < names.size(); i++) {
      if ((mask >> (names.size() - 1 - i) & 1) != 0) {
        joined.add(names.get(i));
      }
    }
    return joined.toString();
  }
}
