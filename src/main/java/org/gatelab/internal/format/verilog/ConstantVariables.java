package org.gatelab.internal.format.verilog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.format.verilog.Symbols.Span;

/**
 * Variables that hold constants. As it stands, this class knows only those of functions, and so
 * serves where a constant is needed.
 */
class ConstantVariables implements Variables {
  private final Map<Symbol, int[]> values = new LinkedHashMap<>();

  /** The assignments with {@code <=} that have not happened yet. */
  private final List<Runnable> deferred = new ArrayList<>();

  /** Throws if this symbol cannot be read or written here. */
  void checkUse(Symbol symbol, Position at) {
    if (!symbol.inCall) {
      throw new VerilogError(
          DiagnosticCode.UNSUPPORTED,
          at,
          "a constant is needed here, but " + symbol.name.shown() + " is a net or a variable",
          "use a parameter; a net may choose inside an always block, with ?:, or as in a[i +: 4]");
    }
  }

  @Override
  public int[] read(Span span, Position at) {
    checkUse(span.symbol(), at);
    return held(span);
  }

  /** The same without any check. A wire that has no value is z. */
  int[] held(Span span) {
    int[] all = values.get(span.symbol());
    return all == null
        ? FourState.filled(span.symbol().unset(), span.width())
        : Arrays.copyOfRange(all, span.from(), span.from() + span.width());
  }

  @Override
  public void write(Span span, int[] bits, int condition, Update update) {
    checkUse(span.symbol(), update.at());
    if (update.statement().blocking()) {
      store(span, bits);
    } else {
      defer(() -> store(span, bits), update);
    }
  }

  /** Keeps an assignment with {@code <=} for {@link #applyDeferred}. */
  void defer(Runnable assignment, Update update) {
    deferred.add(assignment);
  }

  void applyDeferred() {
    deferred.forEach(Runnable::run);
    deferred.clear();
  }

  void store(Span span, int[] bits) {
    int[] all =
        values.computeIfAbsent(
            span.symbol(), symbol -> FourState.filled(symbol.unset(), symbol.width()));
    System.arraycopy(bits, 0, all, span.from(), bits.length);
  }

  @Override
  public void forget(Symbol symbol) {
    values.remove(symbol);
  }

  /** The symbols that have been given a value, in the order of the first time. */
  Set<Symbol> assigned() {
    return values.keySet();
  }
}
