package org.gatelab.internal.sim.packed;

import java.util.ArrayList;
import java.util.List;
import org.gatelab.internal.base.IntList;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.structure.Levels;

/**
 * Loop-free logic as a graph of two-input operations, which a {@link Program} compiles. Inverters
 * and buffers cost nothing, because edges are <em>literals</em>: twice the number of a node, plus
 * one for its complement. Node 0 is the constant 0, the inputs follow, and every later node comes
 * after its operands.
 */
public final class LogicGraph {
  enum Operation {
    ZERO,
    INPUT,
    AND,
    AND_NOT,
    OR,
    XOR
  }

  /** Functions of two nodes are truth tables of four bits. These two are the nodes themselves. */
  private static final int FIRST = 0b1010;

  private static final int SECOND = 0b1100;
  private static final int ALWAYS = 0b1111;

  private final int inputBits;
  private final List<Operation> operations = new ArrayList<>();
  private final IntList firsts = new IntList();
  private final IntList seconds = new IntList();

  public LogicGraph(int inputBits) {
    this.inputBits = inputBits;
    append(Operation.ZERO, 0, 0);
    for (int bit = 0; bit < inputBits; bit++) {
      append(Operation.INPUT, 0, 0);
    }
  }

  int inputBits() {
    return inputBits;
  }

  int size() {
    return operations.size();
  }

  /** The literal of an input bit. */
  public static int input(int bit) {
    return 2 * (bit + 1);
  }

  /** The input bit that a node is, if its operation is {@link Operation#INPUT}. */
  static int inputBit(int node) {
    return node - 1;
  }

  /** Whether a node has operands. */
  boolean isInner(int node) {
    return node > inputBits;
  }

  Operation operation(int node) {
    return operations.get(node);
  }

  int first(int node) {
    return firsts.get(node);
  }

  int second(int node) {
    return seconds.get(node);
  }

  /** Adds a circuit whose input {@code i} is the graph's {@code inputs[i]}; gives its outputs. */
  int[] add(Netlist netlist, int[] inputs) {
    netlist.requireFinished();
    int[] order = Levels.gateOrder(netlist).orElse(null);
    if (order == null || netlist.flipFlopCount() > 0 || !netlist.isPlainLogic()) {
      throw new IllegalArgumentException("the packed engine takes only logic gates without loops");
    }
    int[] literals = new int[netlist.netCount()];
    literals[Netlist.ONE] = 1;
    for (int bit = 0; bit < inputs.length; bit++) {
      literals[netlist.inputNet(bit)] = input(inputs[bit]);
    }
    for (int cell : order) {
      CellType type = netlist.type(cell);
      int literal = literals[netlist.input(cell, 0)];
      for (int pin = 1; pin < netlist.fanIn(cell); pin++) {
        literal = combine(WordOperation.of(type), literal, literals[netlist.input(cell, pin)]);
      }
      literals[netlist.output(cell)] = type.inverts() ? literal ^ 1 : literal;
    }
    int[] outputs = netlist.outputNets();
    for (int bit = 0; bit < outputs.length; bit++) {
      outputs[bit] = literals[outputs[bit]];
    }
    return outputs;
  }

  /**
   * The AND, OR or XOR of two literals. If both are functions of the same two nodes, the result is
   * one operation on those nodes, so that an XOR made of four NANDs costs as much as an XOR.
   */
  public int combine(WordOperation operation, int x, int y) {
    int a = x >>> 1;
    int b = y >>> 1;
    int later = Math.max(a, b);
    if (isInner(later) && isFunctionOf(Math.min(a, b), first(later), second(later))) {
      a = first(later);
      b = second(later);
    }
    int left = table(x, a, b);
    int right = table(y, a, b);
    return function((int) operation.apply(left, right), a, b);
  }

  private boolean isFunctionOf(int node, int a, int b) {
    return node == a
        || node == b
        || (first(node) == a && second(node) == b)
        || (first(node) == b && second(node) == a);
  }

  /** A literal's truth table over two nodes, of which it must be a function. */
  private int table(int literal, int a, int b) {
    int node = literal >>> 1;
    int plain;
    if (node == 0) {
      plain = 0;
    } else if (node == a || node == b) {
      plain = node == a ? FIRST : SECOND;
    } else {
      int left = first(node) == a ? FIRST : SECOND;
      int right = first(node) == a ? SECOND : FIRST;
      plain =
          switch (operation(node)) {
            case AND -> left & right;
            case AND_NOT -> left & ~right;
            case OR -> left | right;
            case XOR -> left ^ right;
            case ZERO, INPUT -> throw new IllegalStateException("a leaf has no operands");
          };
    }
    return (literal & 1) == 0 ? plain : plain ^ ALWAYS;
  }

  /** The literal for the function of two nodes that has this truth table. Adds at most one node. */
  private int function(int table, int a, int b) {
    int complement = table & 1;
    int node =
        switch (complement == 0 ? table : table ^ ALWAYS) {
          case 0 -> 0;
          case FIRST -> a;
          case SECOND -> b;
          case FIRST & SECOND -> append(Operation.AND, a, b);
          case FIRST & ~SECOND -> append(Operation.AND_NOT, a, b);
          case SECOND & ~FIRST -> append(Operation.AND_NOT, b, a);
          case FIRST | SECOND -> append(Operation.OR, a, b);
          default -> append(Operation.XOR, a, b);
        };
    return 2 * node + complement;
  }

  private int append(Operation operation, int a, int b) {
    operations.add(operation);
    firsts.add(a);
    seconds.add(b);
    return size() - 1;
  }

  /** The nodes that these literals need, depth first: that order keeps few values alive at once. */
  int[] needed(int[] literals) {
    boolean[] seen = new boolean[size()];
    IntList order = new IntList();
    IntList open = new IntList();
    for (int literal : literals) {
      open.add(literal >>> 1);
      while (!open.isEmpty()) {
        int node = open.pop();
        if (node < 0) {
          order.add(~node);
        } else if (!seen[node]) {
          seen[node] = true;
          open.add(~node);
          if (isInner(node)) {
            open.add(second(node));
            open.add(first(node));
          }
        }
      }
    }
    return order.toArray();
  }
}
