package org.gatelab.internal.netlist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gatelab.internal.netlist.ModuleBuilder.OPEN;

import java.nio.file.Path;
import java.util.List;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.draw.schematic.Geometry;
import org.gatelab.internal.draw.schematic.Layout;
import org.gatelab.internal.draw.schematic.SchematicSvg;
import org.gatelab.internal.draw.schematic.Sheet;
import org.gatelab.internal.format.Loading;
import org.gatelab.internal.netlist.Coordinates.Kind;
import org.gatelab.internal.netlist.Coordinates.Owner;
import org.gatelab.internal.operations.TabulateRequest;
import org.gatelab.internal.verify.Reference;
import org.gatelab.internal.verify.Verification;
import org.gatelab.internal.verify.Verifier;
import org.gatelab.internal.verify.VerifyOptions;
import org.gatelab.internal.verify.result.Finding;
import org.junit.jupiter.api.Test;

class DesignTest {
  private static List<String> buses(String file, String text) {
    DesignModule top = Loading.text(file, text.replace('\'', '"')).design().top();
    return top.buses().stream().map(bus -> bus.range().toString()).toList();
  }

  @Test
  void everyReaderKeepsItsInnerBuses() {
    assertThat(
            buses(
                "c.json",
                """
                {'inputs': ['a[1:0]'], 'outputs': ['y[0]'],
                 'wires': {'up[2:3]': 'a', 'both': ['a', 'up'], 'y[0]': 0, 'gap[0]': 0, 'gap[2]': 1}}
                """))
        .containsExactlyInAnyOrder("up[2:3]", "both[3:0]");
    assertThat(
            buses(
                "c.v",
                "module m(input a, output y); wire [1:8] t; not (t[3], a); buf (y, t[3]); endmodule"))
        .containsExactly("t[1:8]");
    assertThat(
            buses(
                "c.json",
                """
                {'creator': 'Yosys', 'modules': {'m': {
                  'ports': {'a': {'direction': 'input', 'bits': [2, 3]}, 'y': {'direction': 'output', 'bits': [3]}},
                  'cells': {}, 'netnames': {'t': {'bits': [2, 3], 'offset': 4, 'upto': 1}}}}}
                """))
        .containsExactly("t[4:5]");
    assertThat(
            buses(
                "c.blif",
                """
                .model m
                .inputs a
                .outputs y
                .names a t[1]
                0 1
                .names t[1] t[2]
                0 1
                .names t[2] y
                0 1
                .end
                """))
        .containsExactly("t[2:1]");
  }

  @Test
  void eachNetAndCellLeadsBackToItsPlace() {
    Netlist netlist = Loading.file(Path.of("circuits/ripple_adder_4.json"));
    assertThat(netlist.design().modules())
        .extracting(DesignModule::name)
        .containsExactly("ripple_adder_4", "full_adder");
    for (int cell = 0; cell < netlist.cellCount(); cell++) {
      Netlist.Origin origin = netlist.originOfCell(cell);
      DesignModule.Cell written = origin.scope().module().cell(origin.index());
      assertThat(origin.scope().name()).isEqualTo("bit" + cell / 5);
      assertThat(origin.scope().flat(written.out())).isEqualTo(netlist.output(cell));
      assertThat(written.options().position().line()).isEqualTo(19 + cell % 5);
    }
    Netlist.Origin inner = netlist.originOfNet(netlist.findNet("bit2.p").orElseThrow());
    assertThat(inner.scope().prefix() + inner.scope().module().netName(inner.index()))
        .isEqualTo("bit2.p");
    assertThat(inner.scope().module().netPosition(inner.index()).line()).isEqualTo(19);
  }

  @Test
  void aFlattenedDesignLowersToTheSameCircuit() {
    Netlist adder = Loading.file(Path.of("circuits/ripple_adder_4.json"));
    Netlist again = Design.flattened(adder).lower(new Diagnostics());
    assertThat(again.design().modules()).hasSize(1);
    assertThat(again.findNet("bit2.p")).isPresent().isEqualTo(adder.findNet("bit2.p"));
    assertThat(Loading.outputs(again, "011000111")).isEqualTo("01010");
  }

  /** A gate and a part with an open input each, and an output that nothing drives. */
  private static Design unfinished() {
    Position at = Position.NONE;
    ModuleBuilder inverter = new ModuleBuilder("inverter");
    inverter.gate(CellType.NOT, inverter.output("y", at), inverter.input("a", at));
    ModuleBuilder top = new ModuleBuilder("top");
    top.gate(CellType.AND, top.output("g", at), top.input("a", at), OPEN);
    top.part("u", inverter.define(), new int[] {OPEN}, new int[] {top.output("p", at)}, at);
    top.output("none", at);
    top.place(new Owner(Kind.PART, "u"), new Coordinates(30, 40));
    top.place(new Owner(Kind.CELL, "g"), new Coordinates(10, 20));
    return new Design(top.define());
  }

  @Test
  void anUnfinishedDesignIsAnErrorUnlessItIsLoweredAsSuch() {
    Design design = unfinished();
    assertThat(Loading.errors(() -> design.lower(new Diagnostics())))
        .extracting(error -> error.message().toString())
        .containsExactlyInAnyOrder(
            "nothing drives 'g.in2'",
            "nothing drives 'none'",
            "the input 'a' of the part 'u' is not connected");
    Netlist netlist = design.lowerUnfinished(new Diagnostics());
    assertThat(Loading.simulated(netlist, "0", "1")).isEqualTo("0xx xxx");
    Geometry drawn = Layout.of(Sheet.of(netlist), Budget.UNLIMITED);
    assertThat(new SchematicSvg(netlist, drawn).render())
        .contains("g.in2 = x", "none = x", "inverter");
  }

  @Test
  void anUnfinishedCircuitGetsNoVerdictAndNoTruthTable() {
    Netlist netlist = unfinished().lowerUnfinished(new Diagnostics());
    Reference itself = new Reference.OfCircuit("itself", netlist);
    Verification result =
        Verifier.verify(
            "top", netlist, itself, VerifyOptions.DEFAULT, Budget.UNLIMITED, new Diagnostics());
    assertThat(result.finding()).isInstanceOf(Finding.Refused.class);
    assertThat(Loading.errors(() -> new TabulateRequest(netlist, List.of()).run(b -> b, b -> {})))
        .extracting(error -> error.message().toString())
        .contains("nothing drives 'none'");
  }

  @Test
  void coordinatesAreKept() {
    DesignModule top = unfinished().lowerUnfinished(new Diagnostics()).design().top();
    assertThat(top.coordinates(new Owner(Kind.PART, "u"))).contains(new Coordinates(30, 40));
    assertThat(top.coordinates(new Owner(Kind.CELL, "g"))).contains(new Coordinates(10, 20));
    assertThat(top.coordinates(new Owner(Kind.OUTPUT, "g"))).isEmpty();
  }

  @Test
  void wiresAreFollowedToTheirOriginEvenRoundALoop() {
    ModuleBuilder builder = new ModuleBuilder("m");
    int[] n = builder.bus("n", 0, 4, Position.NONE);
    for (int[] wire : new int[][] {{0, 1}, {1, 2}, {3, 4}, {4, 3}}) {
      builder.wire(n[wire[0]], n[wire[1]], Position.NONE);
    }
    assertThat(builder.define().wireOrigins()).containsExactly(0, 1, n[2], n[2], n[2], n[3], n[3]);
  }
}
