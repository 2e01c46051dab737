package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Writes modules of behavioural Verilog in which nothing is ever x, and no latch is needed. */
final class RandomBehaviour {
  private static final List<String> BINARY =
      List.of(
          "+", "+", "-", "-", "*", "&", "|", "^", "<", "<=", ">", ">=", "==", "!=", "&&", "||",
          "<<", ">>", ">>>");

  private final Random random;
  private final boolean forYosys;
  private List<String> operands = List.of();
  private List<String> targets = List.of();
  private List<String> arrows = List.of("=");
  private boolean mayCall;
  private int loops;
  private int labels;

  private RandomBehaviour(long seed, boolean forYosys) {
    random = new Random(seed);
    this.forYosys = forYosys;
  }

  /** With {@code forYosys}, it has no power, no jump and no loop whose end depends on a net. */
  static String module(String name, long seed, boolean clocked, boolean forYosys) {
    return new RandomBehaviour(seed, forYosys).module(name, clocked);
  }

  private String module(String name, boolean clocked) {
    StringBuilder text = new StringBuilder("module " + name + "(" + (clocked ? "input clk, " : ""));
    text.append("input [3:0] a, b, input signed [3:0] c, input [1:0] s, input e,\n")
        .append("  output reg [5:0] y, output reg signed [4:0] z, output [7:0] u, output [3:0] g")
        .append(clocked ? ", output reg [5:0] q, output reg signed [4:0] r);\n" : ");\n")
        .append("localparam [2:0] P = 5; localparam signed [3:0] N = -3; integer i, j; genvar k;\n")
        .append("wire [0:7] up = {a, b}; wire [9:2] high = {c, a};\n");
    operands = List.of("p", "n", "p[1]", "f", "P");
    targets = List.of("f", "f[2:1]", "f[p[1:0]]");
    text.append(
            "function [4:0] f(input [3:0] p, input signed [2:0] n); integer i, j; begin f = p;\n")
        .append(statement(2))
        .append("end endfunction\n");
    mayCall = true;
    List<String> nets =
        new ArrayList<>(
            List.of(
                "a",
                "b",
                "c",
                "c",
                "s",
                "e",
                "a[s]",
                "c[3:1]",
                "up[s +: 3]",
                "high[s + 4 -: 3]",
                "P",
                "N"));
    if (clocked) {
      text.append(
          "reg [3:0] m [0:3]; initial begin q = 1; r = -2; for (i = 0; i < 4; i = i + 1) m[i] = 3 * i; end\n");
      nets.addAll(List.of("q", "r", "m[s]", "m[a[1:0]]"));
    }
    operands = nets;
    text.append("assign u = " + expression(3) + ";\n");
    operands = Stream.concat(nets.stream(), Stream.of("k", "a[k]", "b[3 - k]")).toList();
    text.append(
        "generate for (k = 0; k < 4; k = k + 1) begin : each assign g[k] = "
            + expression(2)
            + "; end endgenerate\n");
    operands = Stream.concat(nets.stream(), Stream.of("y", "z", "u")).toList();
    // Yosys 0.23 gets a write to a moving part of a signed variable wrong.
    targets =
        List.of("y", "z", "y[4:2]", "y[s]", "{z[1:0], y[5]}", forYosys ? "y[s +: 2]" : "z[s +: 2]");
    text.append(
        "always @(*) begin y = {a, s}; z = c ^ b ^ e;\n" + statement(3) + statement(2) + "end\n");
    if (clocked) {
      targets = List.of("q", "r", "q[3:1]", "q[s]", "m[b[1:0]]", "m[s][2:1]");
      arrows = forYosys || random.nextBoolean() ? List.of("<=") : List.of("<=", "=");
      // Nothing that another block makes from these registers is read once = may have changed them.
      operands = nets;
      text.append(
          "always @(posedge clk) begin : clocked integer i, j;\n"
              + (forYosys ? "if (e) m[0] <= a;\n" : "")
              + statement(3)
              + statement(2)
              + "end\n");
    }
    return text.append("endmodule\n").toString();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String constant() {
    return pick(List.of("%d", "%d", "4'd%d", "4'sd%d", "6'd%d", "-%d"))
        .replace("%d", "" + random.nextInt(10));
  }

  private String expression(int depth) {
    if (depth == 0 || random.nextInt(8) == 0) {
      return random.nextInt(5) == 0 ? "(" + constant() + ")" : pick(operands);
    }
    String left = expression(depth - 1);
    String right = expression(depth - 1);
    return switch (random.nextInt(16)) {
      case 0 -> "(" + pick(List.of("-", "~", "!", "^", "&", "|")) + left + ")";
      case 1 -> "(" + expression(depth - 1) + " ? " + left + " : " + right + ")";
      case 2 -> pick(List.of("$signed(", "$unsigned(")) + left + ")";
      case 3 -> "{" + pick(operands.subList(0, 3)) + ", " + pick(operands.subList(0, 3)) + "}";
      case 4 ->
          "(" + left + pick(List.of(" / (", " % (")) + pick(operands.subList(0, 3)) + " | 2'sd1))";
      case 5 -> mayCall ? "f(" + left + ", " + right + ")" : left;
      case 6 -> "(" + left + " + " + right + " + " + pick(operands) + ")";
      case 7 ->
          "("
              + left
              + pick(List.of(" * 4", " / 2", " % 8", " / 3", forYosys ? " * 3" : " ** 2"))
              + ")";
      default -> {
        String operator = pick(BINARY);
        boolean small =
            operator.equals("*") || operator.startsWith("<<") || operator.startsWith(">>");
        yield "("
            + left
            + " "
            + operator
            + " "
            + (small ? pick(operands.subList(0, 3)) : right)
            + ")";
      }
    };
  }

  private String statement(int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(forYosys ? 7 : 9)) {
      case 0, 1 -> pick(targets) + " " + pick(arrows) + " " + expression(2) + ";\n";
      case 2 -> "begin " + statement(depth - 1) + statement(depth - 1) + "end\n";
      case 3, 4 ->
          "begin if ("
              + expression(2)
              + ") "
              + statement(depth - 1)
              + (random.nextBoolean() ? "else " + statement(depth - 1) : "")
              + "end\n";
      case 5 -> cases(depth);
      case 6 -> loop(depth, "", "");
      case 7 -> loop(depth, " && " + expression(1), "");
      default -> {
        String label = "block" + labels++;
        String jump = "if (" + expression(1) + ") disable " + label + ";\n";
        yield "begin : " + label + " " + loop(depth, "", jump) + statement(0) + "end\n";
      }
    };
  }

  private String cases(int depth) {
    boolean wild = random.nextBoolean();
    String subject = pick(operands.subList(0, 3));
    StringBuilder text = new StringBuilder(wild ? "casez (" : "case (");
    text.append(subject).append(subject.endsWith("]") ? ")\n" : "[1:0])\n");
    for (int arms = 1 + random.nextInt(5); arms > 0; arms--) {
      List<String> digits = wild ? List.of("0", "1", "?") : List.of("0", "1");
      String label = "2'b" + pick(digits) + pick(digits);
      text.append(random.nextInt(8) == 0 ? pick(operands) : label)
          .append(random.nextInt(4) == 0 ? ", " + random.nextInt(5) : "")
          .append(" : " + statement(depth - 1));
    }
    return text.append(random.nextBoolean() ? "default: " + statement(depth - 1) : "")
        .append("endcase\n")
        .toString();
  }

  private String loop(int depth, String condition, String jump) {
    if (loops == 2) {
      return statement(0);
    }
    String counter = loops++ == 0 ? "i" : "j";
    List<String> outside = operands;
    operands =
        Stream.concat(outside.stream(), Stream.of(counter, outside.get(0) + "[" + counter + "]"))
            .toList();
    String body = statement(depth - 1);
    operands = outside;
    loops--;
    return "for (@ = 0; @ < 3".replace("@", counter)
        + condition
        + "; @ = @ + 1) begin ".replace("@", counter)
        + body
        + jump
        + "end\n";
  }
}
