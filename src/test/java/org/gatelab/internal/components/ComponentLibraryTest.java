package org.gatelab.internal.components;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gatelab.internal.components.Rig.request;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.ComponentSpec;
import org.gatelab.internal.netlist.Design;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Memory;
import org.gatelab.internal.netlist.MemoryImage;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.Port;
import org.gatelab.internal.structure.Cost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What the library promises to the readers that call it. */
class ComponentLibraryTest {
  private static final Position AT = new Position("top.json", 7, 3);

  private static ComponentRequest sample(Component kind) {
    return kind.width().map(width -> request(kind, width.name(), 5)).orElseGet(() -> request(kind));
  }

  @ParameterizedTest
  @EnumSource
  void aModuleHasThePortsThatItsRequestListsAndTellsWhatItIs(Component kind) {
    for (ComponentRequest request : Rig.variants(sample(kind))) {
      DesignModule module = new ComponentLibrary(1).module(request, AT);
      assertThat(
              Stream.concat(module.inputs().stream(), module.outputs().stream())
                  .map(Port::declaration))
          .containsExactlyElementsOf(
              request.ports().stream().map(ComponentPort::declaration).toList());
      assertThat(ComponentRequest.of(module)).contains(request);
    }
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"LATCH", "ROM", "RAM"})
  void everyCellHasThePartsPositionAndTheLoadsDelayAndIsOfUse(Component kind) {
    for (ComponentRequest request : Rig.variants(sample(kind))) {
      Netlist netlist =
          new Design(new ComponentLibrary(3).module(request, AT)).lower(new Diagnostics());
      BitSet used = netlist.cone(netlist.outputNets());
      for (int cell = 0; cell < netlist.cellCount(); cell++) {
        assertThat(netlist.options(cell).position()).isEqualTo(AT);
        assertThat(netlist.delay(cell)).isEqualTo(3);
        assertThat(netlist.netName(netlist.output(cell))).doesNotContain("$");
        // The paper's design decodes every minterm, and no bit needs the one that leads to 0.
        assertThat(used.get(netlist.output(cell)) || kind == Component.DIRECT_MINTERM)
            .as(netlist.cellName(cell))
            .isTrue();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "ADDER, 4, cin, 20", "ADDER, 4, -, 17", "REGISTER, 8, reset, 0", "REGISTER, 8, en, 33",
    "COUNTER, 4, -, 7", "COUNTER, 4, en, 8", "DECODER, 3, -, 11", "SHIFT_REGISTER, 8, -, 0"
  })
  void anOpenInputCostsNoGates(Component kind, int bits, String connected, int gates) {
    Netlist netlist =
        ComponentLibrary.circuit(request(kind, "bits", bits).connecting(connected::equals));
    assertThat(Cost.of(netlist).gates()).isEqualTo(gates);
  }

  @Test
  void equalRequestsShareAModuleHoweverTheyAreSpelt() {
    ComponentLibrary library = new ComponentLibrary(2);
    DesignModule first = library.module(request(Component.ADDER, "bits", 4), AT);
    ComponentRequest spelt =
        request(Component.ADDER, "Bits", 4L, "style", "Ripple_Carry", "delay", 2);
    assertThat(library.module(spelt, Position.NONE)).isSameAs(first);
    assertThat(library.module(spelt.connecting(name -> false), AT)).isNotSameAs(first);
    assertThat(first.parts())
        .extracting(DesignModule.Part::module)
        .containsOnly(library.module(request(Component.FULL_ADDER), AT));
    assertThat(first.component())
        .contains(new ComponentSpec("adder", Map.of("bits", 4, "delay", 2)));
  }

  @Test
  void aMemoryHasTheCallersWordsAndTheLoadsDelay() {
    MemoryImage words = new MemoryImage(10);
    ComponentRequest ram = request(Component.RAM, "bits", 12, "addressBits", 10, "edge", "falling");
    assertThat(new ComponentLibrary(4).memory(ram, words, AT).memory())
        .contains(new Memory(12, 10, true, true, 4, words));
  }

  @Test
  void noNameMeansTwoComponents() {
    for (Component kind : Component.values()) {
      assertThat(Component.named(kind.label().toUpperCase(Locale.ROOT))).contains(kind);
      kind.aliases().forEach(alias -> assertThat(Component.named(alias)).contains(kind));
      assertThat(CellType.named(kind.label())).isEmpty();
    }
  }

  @Test
  void eachMistakeIsReportedAtItsPlaceWithTheChoices() {
    Diagnostics diagnostics = new Diagnostics();
    List<ComponentArgument> arguments =
        List.of(
            new ComponentArgument("bits", new Position("f", 1, 1), 2.5, new Position("f", 1, 9)),
            new ComponentArgument(
                "style", new Position("f", 2, 1), "fast", new Position("f", 2, 9)),
            new ComponentArgument("dealy", new Position("f", 3, 1), 1, new Position("f", 3, 9)));
    assertThat(ComponentRequest.check(Component.ADDER, arguments, AT, diagnostics)).isEmpty();
    assertThat(diagnostics.all())
        .extracting(found -> found.position() + " " + found.hint())
        .containsExactly(
            "f:1:9 use a whole number from 1 to 4,096",
            "f:2:9 use ripple, look-ahead or prefix",
            "f:3:1 did you mean 'delay'? it takes bits, style, delay and atomic");
  }

  @ParameterizedTest
  @CsvSource({
    "REGISTER, init, 16, 0 to 15",
    "REGISTER, init, -1, from 0",
    "COUNTER, modulus, 17, 2 to 16",
    "COUNTER, modulus, 1, 2 to 16",
    "MULTIPLIER, productBits, 9, 1 to 8",
    "RAM, addressBits, 25, 1 to 24",
    "MUX, selectBits, 4294967297, 1 to 12"
  })
  void aValueOutOfRangeIsRefused(Component kind, String name, long value, String range) {
    assertThatThrownBy(() -> request(kind, "bits", 4, name, value))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(range);
  }

  @Test
  void sizesAreRefusedBeforeTheyAreBuilt() {
    assertThatThrownBy(() -> request(Component.MUX, "bits", 4096, "selectBits", 12))
        .hasMessageContaining("port bits");
  }

  @Test
  void manyLargeRequestsEndAtTheLimitOfAWholeCircuit() {
    ComponentLibrary library = new ComponentLibrary(1);
    assertThatThrownBy(
            () ->
                IntStream.rangeClosed(200, 256)
                    .forEach(bits -> library.module(request(Component.DIVIDER, "bits", bits), AT)))
        .hasMessageContaining("past the limit");
  }
}
