package org.gatelab.internal.operations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.CauseTracer;
import org.gatelab.internal.sim.CauseTracer.Change;
import org.gatelab.internal.sim.Listener;
import org.gatelab.internal.sim.Trace;
import org.gatelab.internal.sim.run.UnknownOrigin;
import org.jspecify.annotations.Nullable;

/** Finds a net's last change up to a step, and follows it back to an input or to power-up. */
public final class Explainer {
  /** One change in a chain, with the changes that brought it about, one for each net. */
  public record Link(Change change, List<Change> causes) {}

  /**
   * Why a net has its value.
   *
   * @param chain its last change, then the first cause of that, and so on
   * @param origins where the value comes from, if it is X
   * @param wayOut how to give a value to state that is X since power-up, or empty
   * @param drivers if the net is shared, the value on the own net of each of its drivers
   */
  public record Explanation(
      byte value,
      List<Link> chain,
      List<UnknownOrigin> origins,
      String wayOut,
      Map<Integer, Byte> drivers) {}

  private final Netlist netlist;
  private final int net;
  private final long time;
  private final Map<Integer, Byte> drivers = new LinkedHashMap<>();
  private byte value = Logic.X;
  private @Nullable Trace rowOfChange;
  private int change;

  Explainer(Netlist netlist, int net, long time) {
    this.netlist = netlist;
    this.net = net;
    this.time = time;
    int cell = netlist.driver(net);
    if (cell >= 0 && netlist.type(cell) == CellType.RESOLVER) {
      Arrays.stream(netlist.inputsOf(cell)).forEach(own -> drivers.put(own, Logic.X));
    }
  }

  /** Looks through the next row. */
  void add(Trace row) {
    if (rowOfChange == null) {
      value = row.initial(net);
    }
    if (!drivers.isEmpty() && row.phases().get(0).time() <= time) {
      drivers.replaceAll((own, before) -> row.initial(own));
    }
    for (int i = 0; i < row.size() && row.time(i) <= time; i++) {
      drivers.replace(row.net(i), row.value(i));
      if (row.net(i) == net) {
        rowOfChange = row;
        change = i;
        value = row.value(i);
      }
    }
  }

  boolean isUnknown() {
    return value == Logic.X;
  }

  /** Whether a change has been found, and the last one is to 0, 1 or Z. */
  boolean hasKnownValue() {
    return rowOfChange != null && !isUnknown();
  }

  /** A listener that passes on only what happens up to the step in question. */
  Listener untilStep(Listener listener) {
    return new Listener() {
      @Override
      public void start(byte[] values) {
        listener.start(values);
      }

      @Override
      public void phase(long row, long step) {
        if (step <= time) {
          listener.phase(row, step);
        }
      }

      @Override
      public void change(long step, int changed, byte to) {
        if (step <= time) {
          listener.change(step, changed, to);
        }
      }
    };
  }

  Explanation explanation(List<UnknownOrigin> origins, String wayOut) {
    List<Link> chain = new ArrayList<>();
    if (rowOfChange != null) {
      CauseTracer tracer = new CauseTracer(netlist);
      tracer.start(RowRecorder.initial(rowOfChange, netlist.netCount()));
      RowRecorder.play(rowOfChange, change, tracer);
      for (Change at = tracer.latest(net); at != null; ) {
        Set<Integer> named = new HashSet<>();
        List<Change> causes =
            tracer.causes(at).stream().filter(cause -> named.add(cause.net())).toList();
        chain.add(new Link(at, causes));
        at = causes.isEmpty() ? null : causes.get(0);
      }
    }
    return new Explanation(value, chain, origins, wayOut, drivers);
  }
}
