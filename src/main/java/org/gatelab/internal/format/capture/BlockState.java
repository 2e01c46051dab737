package org.gatelab.internal.format.capture;

import java.math.BigInteger;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.gatelab.internal.logic.lowering.AsyncControls;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.gatelab.internal.netlist.CellOptions;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;

/** The flip-flops of a block, which are built once all their inputs are planned. */
final class BlockState implements BlockLogic.State {
  private final int[] q;
  private final BigInteger init;
  private final AsyncControls[] controls;
  private int[] d;
  private int clock = Netlist.ZERO;
  private boolean falling;

  BlockState(GatePlan plan, int[] q, BigInteger init) {
    this.q = q;
    this.init = init;
    d = new int[q.length];
    controls =
        IntStream.of(q).mapToObj(net -> new AsyncControls(plan)).toArray(AsyncControls[]::new);
  }

  @Override
  public int[] q() {
    return q.clone();
  }

  @Override
  public void clocked(int[] next, int edgeOf, boolean onFalling) {
    d = next.clone();
    clock = edgeOf;
    falling = onFalling;
  }

  @Override
  public void force(int active, int[] word) {
    for (int bit = 0; bit < q.length; bit++) {
      controls[bit].force(active, word[bit]);
    }
  }

  /** The values on all the pins of the flip-flops. */
  int[] inputs() {
    return IntStream.range(0, q.length).flatMap(bit -> IntStream.of(pins(bit))).toArray();
  }

  private int[] pins(int bit) {
    return new int[] {d[bit], clock, controls[bit].reset(), controls[bit].set()};
  }

  void build(ModuleBuilder builder, IntUnaryOperator netOf, CellOptions options) {
    for (int bit = 0; bit < q.length; bit++) {
      int[] in = IntStream.of(pins(bit)).map(netOf).toArray();
      CellOptions own = options.withInit(Logic.of(init.testBit(bit)));
      builder.flipFlop(q[bit], in[0], in[1], in[2], in[3], falling, own);
    }
  }
}
