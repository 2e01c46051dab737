package org.gatelab.internal.components;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.gatelab.internal.gray.code.GrayCode;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.Netlist;

/** Makes a Gray design into a component, which has a part's position, delay, edge and init. */
final class GrayParts {
  private GrayParts() {}

  /** Copies the design's cells. A generator's {@code init} is its code word at power-up. */
  static void copy(Sketch s, ComponentRequest request) {
    Optional<BigInteger> word = request.init();
    DesignModule design =
        request
            .component()
            .grayDesign()
            .orElseThrow()
            .build(request.bits(), word.map(GrayCode::decode).orElse(BigInteger.ZERO).longValue())
            .design()
            .top();
    IntUnaryOperator copied = net -> GatePlan.isConstant(net) ? net : s.net(design.netName(net));
    for (int index = 0; index < design.cellCount(); index++) {
      DesignModule.Cell cell = design.cell(index);
      int out = copied.applyAsInt(cell.out());
      if (cell.type().isGate()) {
        s.builder.gate(
            cell.type(), out, Arrays.stream(cell.in()).map(copied).toArray(), s.options());
        continue;
      }
      int clock = copied.applyAsInt(cell.in()[Netlist.PIN_CLOCK]);
      s.builder.flipFlop(
          out,
          copied.applyAsInt(cell.in()[Netlist.PIN_D]),
          clock,
          s.bit("rst"),
          Netlist.ZERO,
          request.isFalling() && clock == s.bit("clk"),
          s.options().withInit(word.isPresent() ? cell.options().init() : Logic.X));
    }
    for (DesignModule.Wire wire : design.wires()) {
      s.wire(copied.applyAsInt(wire.net()), copied.applyAsInt(wire.source()));
    }
  }
}
