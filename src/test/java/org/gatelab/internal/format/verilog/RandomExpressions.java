package org.gatelab.internal.format.verilog;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Seeded modules of random expressions, with few brackets so that precedence matters. */
final class RandomExpressions {
  private static final List<String> LEAVES =
      List.of(
          "a", "b", "u", "d", "w", "u", "d", "w", "u[2]", "d[1]", "u[2:1]", "d[2:4]", "w[7:4]",
          "w[3+:2]", "w[6-:3]", "d[2+:2]", "d[4-:3]", "P[1]", "P[3:2]");
  private static final List<String> SIZED =
      List.of("1'b0", "1'b1", "3'd5", "4'hC", "6'o52", "2'sb10", "5 'b 1_0110", "P");
  private static final List<String> UNSIZED = List.of("0", "1", "6", "'hF0", "N", "(-3)");
  private static final List<String> UNARY =
      List.of("~", "~", "!", "&", "|", "^", "~&", "~|", "~^", "^~");
  private static final List<String> BINARY =
      List.of("&", "|", "^", "&", "|", "^", "~^", "^~", "&&", "||", "==", "!=");
  private static final List<String> ON_CONSTANTS =
      List.of("+", "-", "*", "<", "<=", ">", ">=", "==", "&", "|", "^", "&&");

  private final Random random;

  private RandomExpressions(long seed) {
    random = new Random(seed);
  }

  /** One output of a random width for each expression. */
  static String module(long seed, int count) {
    RandomExpressions source = new RandomExpressions(seed);
    StringBuilder header =
        new StringBuilder("module m(input a, b, input [2:0] u, input [1:4] d, input [8:2] w");
    StringBuilder body = new StringBuilder(");\nparameter [3:0] P = 9; parameter N = -5;\n");
    for (int i = 0; i < count; i++) {
      int width = i % 10 == 0 ? 36 : 1 + source.random.nextInt(9);
      header.append(", output [").append(width).append(":1] y").append(i);
      String value = i % 5 == 0 ? source.constant(3) : source.expression(1 + i % 4, false);
      body.append("assign y").append(i).append(" = ").append(value).append(";\n");
    }
    return header.append(body).append("endmodule\n").toString();
  }

  /** Inside braces Verilog allows no number without a size. */
  private String expression(int depth, boolean sized) {
    if (depth == 0) {
      return pick(random.nextInt(5) > 0 ? LEAVES : sized || random.nextBoolean() ? SIZED : UNSIZED);
    }
    Supplier<String> inner = () -> expression(random.nextInt(depth / 2, depth), sized);
    return switch (random.nextInt(10)) {
      case 0 -> pick(UNARY) + "(" + inner.get() + ")";
      case 1 -> pick(UNARY) + expression(0, sized) + " " + pick(BINARY) + " " + inner.get();
      case 2 -> inner.get() + " ? " + inner.get() + " : " + inner.get();
      case 3 -> "{" + expression(depth - 1, true) + ", " + expression(depth - 1, true) + "}";
      case 4 -> "{" + random.nextInt(1, 4) + "{" + expression(depth - 1, true) + "}}";
      case 5 ->
          "(" + inner.get() + ")" + pick(List.of(" << ", " >> ", " >>> ")) + random.nextInt(4);
      default -> inner.get() + " " + pick(BINARY) + " " + inner.get();
    };
  }

  private String constant(int depth) {
    if (depth == 0) {
      return pick(random.nextBoolean() ? SIZED : UNSIZED);
    }
    return switch (random.nextInt(6)) {
      case 0 -> pick(List.of("-", "~", "!", "+")) + "(" + constant(depth - 1) + ")";
      case 1 ->
          "("
              + constant(depth - 1)
              + pick(List.of(" / 3", " % 3", " ** 2", " >>> 1", " << 2"))
              + ")";
      default -> constant(depth - 1) + " " + pick(ON_CONSTANTS) + " " + constant(depth - 1);
    };
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
