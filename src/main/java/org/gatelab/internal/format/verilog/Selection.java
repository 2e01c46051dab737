package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.format.verilog.Expression.Selector;
import org.gatelab.internal.format.verilog.Symbol.Bounds;
import org.gatelab.internal.format.verilog.Symbols.Span;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Netlist;

/**
 * The bits that a name and its brackets stand for. An index with nets in it makes a multiplexer
 * when it is read, and a decoder when it is written. Outside the bounds, reading gives x and
 * writing does nothing.
 */
final class Selection {
  /** Takes the bits that are written to one span. */
  interface Sink {
    void write(Span span, int[] bits, int condition);
  }

  private final Expression reference;
  private final Evaluator evaluator;
  private final Symbol symbol;
  private final List<IndexValue> indices = new ArrayList<>(1);
  private final int width;

  Selection(Expression reference, Evaluator evaluator) {
    this.reference = reference;
    this.evaluator = evaluator;
    symbol = evaluator.symbols.find(reference.base());
    width = widthOf(reference, symbol, evaluator.symbols);
    for (Selector selector : reference.selectors()) {
      indices.add(index(selector, indices.size()));
    }
  }

  /** The width of a reference to {@code symbol}, which needs no index to be worked out. */
  static int widthOf(Expression reference, Symbol symbol, Symbols scope) {
    List<Selector> selectors = reference.selectors();
    if (selectors.isEmpty()) {
      return symbol.width();
    }
    int count = selectors.size();
    if (count > symbol.shape.dimensions().size()
        || selectors.subList(0, count - 1).stream().anyMatch(one -> !one.separator().isEmpty())) {
      throw badSelect(
          symbol,
          reference,
          count == 1 ? "has no " + shown(selectors.get(0)) : "cannot be selected so often",
          count == 1
              ? "declare it with a range, as in wire [3:0] w;"
              : "give one index for each range, and a part such as [3:0] only in the last");
    }
    long width =
        (Math.abs(extent(selectors.get(count - 1), scope)) + 1) * symbol.shape.width(count);
    Limit.BUS_WIDTH.check(width, reference.at());
    return (int) width;
  }

  private static String shown(Selector selector) {
    return selector.first() instanceof Expression.Literal first && selector.separator().isEmpty()
        ? "[" + first.value() + "]"
        : "bits to select";
  }

  private static long extent(Selector selector, Symbols scope) {
    return switch (selector.separator()) {
      case "" -> 0;
      case ":" -> (long) scope.integer(selector.second()) - scope.integer(selector.first());
      case "+:" -> scope.integer(selector.second()) - 1L;
      default -> 1L - scope.integer(selector.second());
    };
  }

  private IndexValue index(Selector selector, int dimension) {
    Symbols scope = evaluator.symbols;
    Expression first = selector.first();
    Bounds bounds = symbol.shape.dimensions().get(dimension);
    long extent = extent(selector, scope);
    IndexValue index =
        new IndexValue(
            evaluator.own(first),
            ExpressionType.of(first, scope).signed(),
            bounds,
            extent,
            symbol.shape.width(dimension + 1));
    boolean plain = selector.separator().equals(":");
    boolean empty = selector.separator().length() == 2 && scope.integer(selector.second()) < 1;
    if (empty || (FourState.isKnown(index.bits()) && !isInside(index, index.value()))) {
      outside(selector, index, empty);
    } else if (plain && bounds.place(index.value()) < bounds.place(index.value() + extent)) {
      throw badSelect(
          symbol,
          reference,
          "is selected in the other direction",
          "write ["
              + (index.value() + extent)
              + ":"
              + index.value()
              + "]; to reverse bits, list them in { }");
    }
    return index;
  }

  /** An index that is written out is a mistake. One from a variable is too, but Verilog goes on. */
  private void outside(Selector selector, IndexValue index, boolean empty) {
    Symbols scope = evaluator.symbols;
    String separator = selector.separator();
    String rest = separator.isEmpty() ? "" : separator + scope.integer(selector.second());
    String problem = "has no [" + index.value() + rest + "]";
    if (empty || ConstantProbe.isFixed(selector.first(), scope)) {
      throw badSelect(symbol, reference, problem, "keep within that range");
    }
    scope.context.warnOnce(
        DiagnosticCode.BAD_SELECT,
        reference.at(),
        declaredAs(symbol) + problem,
        "keep within that range; outside it, Verilog reads x and writes nothing");
  }

  private static boolean isInside(IndexValue index, long value) {
    long low = index.lowestPlace(value);
    return low >= 0 && low + index.count() <= index.bounds().width();
  }

  private static String declaredAs(Symbol symbol) {
    return symbol.name.shown() + " is declared as " + symbol.shape + ", and ";
  }

  private static VerilogError badSelect(
      Symbol symbol, Expression reference, String problem, String hint) {
    return new VerilogError(
        DiagnosticCode.BAD_SELECT, reference.at(), declaredAs(symbol) + problem, hint);
  }

  /** The one span of a reference whose indices are constant. */
  Span span() {
    int from = 0;
    for (IndexValue index : indices) {
      if (!FourState.isKnown(index.bits()) || !isInside(index, index.value())) {
        throw badSelect(symbol, reference, "this index is not in it", "keep within that range");
      }
      from += (int) index.lowestPlace(index.value()) * index.stride();
    }
    return new Span(symbol, from, width);
  }

  int[] read() {
    Constant value = symbol.value;
    ArrayMemory memory = symbol.memory;
    if (evaluator.symbols.routine != null
        && evaluator.variables instanceof PlannedVariables planned) {
      planned.readsInCalls.add(reference.at());
    }
    if (value != null) {
      return read(value::bits, 0, 0);
    } else if (memory != null && evaluator.variables instanceof PlannedVariables variables) {
      int[] word = memory.read(address(memory), variables, reference.at());
      return read((from, count) -> Arrays.copyOfRange(word, from, from + count), 1, 0);
    }
    return read(
        (from, count) -> evaluator.variables.read(new Span(symbol, from, count), reference.at()),
        0,
        0);
  }

  private IndexValue address(ArrayMemory memory) {
    if (indices.isEmpty() || indices.get(0).count() > 1) {
      throw memory.misfit(ArrayMemory.Form.BITS);
    }
    return indices.get(0);
  }

  private interface BitSource {
    int[] bits(int from, int count);
  }

  /** Applies the indices from {@code level} on, to the element that starts at {@code base}. */
  private int[] read(BitSource source, int level, int base) {
    if (level == indices.size()) {
      return source.bits(base, width);
    }
    IndexValue index = indices.get(level);
    if (FourState.isConstant(index.bits())) {
      return FourState.isKnown(index.bits())
          ? readAt(source, level, base, index.value())
          : FourState.filled(FourState.X, width);
    }
    PlannedOperators operators = (PlannedOperators) evaluator.operators;
    IndexValue.Ways ways = ways(index, operators);
    int[][] words = new int[ways.values().length][];
    Arrays.setAll(words, way -> readAt(source, level, base, ways.values()[way]));
    return Arrays.stream(operators.mux(ways.select(), words))
        .map(bit -> operators.choose(ways.possible(), bit, FourState.X))
        .toArray();
  }

  private IndexValue.Ways ways(IndexValue index, PlannedOperators operators) {
    IndexValue.Ways ways = index.ways(operators, reference.at());
    long bits = (long) ways.values().length * width;
    Limit.ARRAY_BITS.check(bits / 2, reference.at());
    evaluator.symbols.context.work.spend(bits, reference.at());
    return ways;
  }

  private int[] readAt(BitSource source, int level, int base, long value) {
    IndexValue index = indices.get(level);
    long low = index.lowestPlace(value);
    if (isInside(index, value)) {
      return read(source, level + 1, base + (int) low * index.stride());
    }
    int[] bits = FourState.filled(FourState.X, width);
    overlap(
        index,
        low,
        (from, offset, count) ->
            System.arraycopy(source.bits(base + from, count), 0, bits, offset, count));
    return bits;
  }

  /** Hears where the bits of a part-select lie that are within the bounds. */
  private interface Overlap {
    void at(int from, int offset, int count);
  }

  private static void overlap(IndexValue index, long low, Overlap inside) {
    long first = Math.max(low, 0);
    long end = Math.min(low + index.count(), index.bounds().width());
    if (first < end) {
      int stride = index.stride();
      inside.at((int) first * stride, (int) (first - low) * stride, (int) (end - first) * stride);
    }
  }

  void write(int[] bits, Sink sink) {
    int[] stored = symbol.type.stored(bits);
    ArrayMemory memory = symbol.memory;
    if (memory != null && evaluator.operators instanceof PlannedOperators operators) {
      IndexValue address = address(memory);
      write(memory.wordAt(address), stored, sink, 1, 0, address.inRange(operators));
    } else {
      write(symbol, stored, sink, 0, 0, Netlist.ONE);
    }
  }

  private void write(Symbol target, int[] bits, Sink sink, int level, int base, int condition) {
    if (condition == Netlist.ZERO) {
      return;
    } else if (level == indices.size()) {
      sink.write(new Span(target, base, width), bits, condition);
      return;
    }
    IndexValue index = indices.get(level);
    long[] values = {};
    int[] chosen = {condition};
    if (FourState.isKnown(index.bits())) {
      values = new long[] {index.value()};
    } else if (!FourState.isConstant(index.bits())) {
      PlannedOperators operators = (PlannedOperators) evaluator.operators;
      IndexValue.Ways ways = ways(index, operators);
      values = ways.values();
      int enabled = operators.gate(CellType.AND, condition, ways.possible());
      chosen =
          Arrays.stream(operators.decoded(ways.select()))
              .map(line -> operators.gate(CellType.AND, enabled, line))
              .toArray();
    }
    for (int way = 0; way < values.length; way++) {
      int when = chosen[way];
      long low = index.lowestPlace(values[way]);
      if (isInside(index, values[way])) {
        write(target, bits, sink, level + 1, base + (int) low * index.stride(), when);
      } else {
        overlap(
            index,
            low,
            (from, offset, count) ->
                sink.write(
                    new Span(target, base + from, count),
                    Arrays.copyOfRange(bits, offset, offset + count),
                    when));
      }
    }
  }
}
