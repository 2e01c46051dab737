package org.gatelab.internal.format.digital;

import static org.gatelab.internal.format.capture.BlockWords.decode;
import static org.gatelab.internal.format.capture.BlockWords.port;
import static org.gatelab.internal.format.capture.BlockWords.select;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.components.ComponentRequest;
import org.gatelab.internal.format.capture.BlockLogic;
import org.gatelab.internal.logic.lowering.GatePlan;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.MemoryImage;
import org.gatelab.internal.netlist.Netlist;

/**
 * The logic of Digital's memories. gatelab's RAM has one address and writes on an edge. A memory
 * with more addresses, or one that writes on a level, is built from flip-flops if it is small.
 */
final class DigitalMemories {
  /** The most address bits of a memory that is built from flip-flops. */
  static final int MAX_UNROLLED_ADDRESS = 10;

  /** The most bits that such a memory holds. */
  static final int MAX_UNROLLED_BITS = 1 << 15;

  private final BlockLogic block;
  private final GatePlan gates;
  private final DigitalAttributes attributes;
  private final Function<ComponentRequest, MemoryImage> contents;
  private final Position at;
  private final int bits;

  DigitalMemories(
      BlockLogic block, VisualElement element, Function<ComponentRequest, MemoryImage> contents) {
    this.block = block;
    this.contents = contents;
    gates = block.gates();
    attributes = element.attributes();
    at = element.position();
    bits = attributes.bits();
  }

  static boolean isSmall(DigitalAttributes attributes) {
    int addressBits = attributes.count(DigitalKey.ADDRESS_BITS);
    return addressBits <= MAX_UNROLLED_ADDRESS
        && attributes.bits() << addressBits <= MAX_UNROLLED_BITS;
  }

  void lookUpTable() {
    int[] address =
        IntStream.range(0, attributes.count(DigitalKey.INPUTS))
            .map(input -> block.bit(Integer.toString(input)))
            .toArray();
    block.drive("out", memory(Component.ROM, Map.of(), Map.of("address", address)));
  }

  void rom() {
    readPort("A", "sel", "D");
  }

  void romWithTwoPorts() {
    readPort("A1", "s1", "D1");
    readPort("A2", "s2", "D2");
  }

  private void readPort(String address, String enable, String data) {
    int[] word = memory(Component.ROM, Map.of(), Map.of("address", block.word(address)));
    block.driveWhile(block.bit(enable), data, word);
  }

  void ram() {
    block.driveWhile(block.bit("ld"), "D", clockedRam("Din"));
  }

  void ramOnBus() {
    block.driveWhile(block.bit("ld"), "D", clockedRam("D"));
  }

  /** It gives the word that the address had just before the edge. */
  void blockRam() {
    Map<String, int[]> word = Map.of("d", clockedRam("Din"));
    block.drive(
        "D", port(flipFlops().clocked(Component.REGISTER, Map.of("bits", bits), word), "q"));
  }

  private int[] clockedRam(String data) {
    boolean falling = attributes.invertedInputs().contains("C");
    return ram(block.word("A"), block.word(data), block.bit("str"), block.bit("C"), falling);
  }

  void registerFile() {
    List<int[]> words = registers("Rw", "Din", "we");
    block.drive("Da", select(block, block.word("Ra"), words));
    block.drive("Db", select(block, block.word("Rb"), words));
  }

  void ramWithSecondReader() {
    List<int[]> words = registers("1A", "1Din", "str");
    block.driveWhile(block.bit("ld"), "1D", select(block, block.word("1A"), words));
    block.drive("2D", select(block, block.word("2A"), words));
  }

  private List<int[]> registers(String address, String data, String write) {
    List<int[]> words = new ArrayList<>();
    for (int chosen : decode(block, block.word(address), block.bit(write))) {
      Map<String, int[]> inputs = Map.of("d", block.word(data), "en", new int[] {chosen});
      words.add(port(flipFlops().clocked(Component.REGISTER, Map.of("bits", bits), inputs), "q"));
    }
    return words;
  }

  void ramWithoutClock() {
    int write = block.bit("we");
    int[] stored = writtenOnLevel(write);
    block.drive("Q", isSmall(attributes) ? stored : block.choose(write, block.word("D"), stored));
  }

  void ramWithChipSelect() {
    driveChipBus(writtenOnLevel(chipWrites()));
  }

  /** It takes the address when a write begins, and the data when it ends. */
  void eeprom() {
    int write = chipWrites();
    BlockLogic.State address = block.state(block.word("A").length, BigInteger.ZERO);
    address.clocked(block.word("A"), write, false);
    driveChipBus(writtenAtEnd(write, address.q()));
  }

  private int chipWrites() {
    return gates.gate(CellType.AND, block.bit("CS"), block.bit("WE"));
  }

  private void driveChipBus(int[] word) {
    int reads =
        gates.gate(CellType.AND, block.bit("CS"), block.bit("OE"), gates.not(block.bit("WE")));
    block.driveWhile(reads, "D", word);
  }

  /** The word at A, in a memory that stores D there for as long as {@code write} is 1. */
  private int[] writtenOnLevel(int write) {
    int[] address = block.word("A");
    if (!isSmall(attributes)) {
      return writtenAtEnd(write, delayed(address));
    }
    List<int[]> words = new ArrayList<>();
    for (int chosen : decode(block, address, write)) {
      // A latch does not see the glitches of a decoder that takes no time.
      Map<String, int[]> inputs = Map.of("d", block.word("D"), "en", new int[] {chosen});
      words.add(
          Objects.requireNonNull(
              block.component(Component.LATCH, Map.of("bits", bits), inputs).get("q")));
    }
    return select(block, address, words);
  }

  /**
   * The word at A, in a RAM that stores D at another address when {@code write} falls. The RAM gets
   * both one step late, so that they may change just as the write ends.
   */
  private int[] writtenAtEnd(int write, int[] target) {
    int writing = delayed(new int[] {write})[0];
    int[] address = block.choose(writing, target, block.word("A"));
    return ram(address, delayed(block.word("D")), Netlist.ONE, write, true);
  }

  private int[] delayed(int[] word) {
    BlockLogic.State copy = block.state(word.length, BigInteger.ZERO);
    copy.force(Netlist.ONE, word);
    return copy.q();
  }

  private int[] ram(int[] address, int[] data, int write, int clock, boolean falling) {
    return memory(
        Component.RAM,
        Map.of("edge", falling ? "falling" : "rising"),
        Map.of(
            "address", address, "d", data, "write", new int[] {write}, "clk", new int[] {clock}));
  }

  private int[] memory(Component kind, Map<String, ?> further, Map<String, int[]> inputs) {
    Map<String, Object> parameters = new HashMap<>(further);
    parameters.put("bits", bits);
    parameters.put("addressBits", port(inputs, "address").length);
    MemoryImage data = contents.apply(ComponentRequest.of(kind, parameters, at));
    return block.memory(kind, parameters, data, inputs);
  }

  private DigitalFlipFlops flipFlops() {
    return new DigitalFlipFlops(block, attributes);
  }
}
