package org.gatelab.internal.format.digital;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.capture.BlockLogic;
import org.gatelab.internal.format.capture.Meaning;
import org.gatelab.internal.format.capture.Meaning.PortKind;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Logic;

/**
 * Says what each of Digital's own elements does. Each takes one step there, and so it does here.
 */
final class DigitalMeanings {
  /** How long a Reset is active at power-up. */
  private static final int RESET_STEPS = 50;

  private static final Meaning NOTHING = new Meaning.Decoration();

  private final VisualElement element;
  private final DigitalAttributes attributes;
  private final Supplier<StoredWords.Words> contents;

  private DigitalMeanings(VisualElement element, Supplier<StoredWords.Words> contents) {
    this.element = element;
    this.contents = contents;
    attributes = element.attributes();
  }

  /** The meaning of an element that {@link SymbolTable} knows, or an {@link ElementRefusal}. */
  static Meaning of(VisualElement element, Supplier<StoredWords.Words> contents) {
    return new DigitalMeanings(element, contents).meaning();
  }

  private Meaning meaning() {
    return switch (element.kind()) {
      case "In" ->
          new Meaning.Terminal(
              PortKind.INPUT, element.label(), Logic.Z, Logic.Z, false, attributes.inputDefault());
      case "Clock" -> new Meaning.Terminal(PortKind.INPUT, element.label(), Logic.Z);
      case "Out" -> new Meaning.Terminal(PortKind.OUTPUT, element.label(), Logic.Z);
      case "Button", "ButtonLED" -> new Meaning.Terminal(PortKind.BUTTON);
      case "DipSwitch" -> dipSwitch();
      case "LED" -> new Meaning.Terminal(PortKind.LED);
      case "RGBLED", "PolarityAwareLED", "LightBulb", "Seven-Seg-Hex", "SixteenSeg", "LedMatrix" ->
          new Meaning.Terminal(PortKind.DISPLAY);
      case "Seven-Seg" -> sevenSegments();
      case "Const" -> new Meaning.Constant(attributes.word(DigitalKey.VALUE));
      case "Ground" -> new Meaning.Constant(BigInteger.ZERO);
      case "VDD" ->
          new Meaning.Constant(
              BigInteger.ONE.shiftLeft(attributes.bits()).subtract(BigInteger.ONE));
      case "PullUp" -> new Meaning.Pull(true);
      case "PullDown" -> new Meaning.Pull(false);
      case "Tunnel" -> tunnel();
      case "Splitter" -> SplitterEnd.joins(attributes);
      case "BitExtender" -> signExtender();
      case "And", "Or", "XOr", "NAnd", "NOr", "XNOr", "Not" ->
          new Meaning.Gate(CellType.named(element.kind()).orElseThrow(), false);
      case "Delay" -> new Meaning.Gate(CellType.BUF, false);
      case "Driver", "DriverInvSel" -> new Meaning.Gate(CellType.TRIBUF, false);
      // It reads its pins, so that a chip whose supply is left open gets a warning.
      case "PowerSupply" -> block(1, block -> List.of("VDD", "GND").forEach(block::word));
      case "PinControl" -> block(1, DigitalMeanings::pinControl);
      case "BusSplitter" ->
          new Meaning.Approximate(
              block(1, DigitalMeanings::busSplitter),
              "passes on a bit that nothing drives as x here, and as Z in Digital",
              "if that matters, switch it only towards a bus while its other side is driven");
      case "Multiplexer" -> arithmetic(DigitalArithmetic::multiplexer);
      case "Demultiplexer" -> arithmetic(DigitalArithmetic::demultiplexer);
      case "Decoder" -> arithmetic(DigitalArithmetic::decoder);
      case "BitSelector" -> arithmetic(DigitalArithmetic::bitSelector);
      case "PriorityEncoder" -> arithmetic(DigitalArithmetic::priorityEncoder);
      case "Add" -> arithmetic(DigitalArithmetic::add);
      case "Sub" -> arithmetic(DigitalArithmetic::subtract);
      case "Mul" -> arithmetic(DigitalArithmetic::multiply);
      case "Div" -> arithmetic(DigitalArithmetic::divide);
      case "Neg" -> arithmetic(DigitalArithmetic::negate);
      case "Comparator" -> arithmetic(DigitalArithmetic::compare);
      case "BarrelShifter" -> arithmetic(DigitalArithmetic::shift);
      case "BitCount" -> arithmetic(DigitalArithmetic::countBits);
      case "RS_FF_AS" ->
          new Meaning.Approximate(
              flipFlop(DigitalFlipFlops::latch),
              "holds 0 after S and R fall together here, and a random value in Digital",
              "this matters only if S and R can be 1 at once");
      case "RS_FF" ->
          new Meaning.Approximate(
              flipFlop(DigitalFlipFlops::setReset),
              "stores 1 when S and R are both 1 here, and a random value in Digital",
              "this matters only if S and R can be 1 at one edge");
      case "JK_FF" -> flipFlop(DigitalFlipFlops::jk);
      case "JK_FF_AS" -> flipFlop(DigitalFlipFlops::jkWithSetAndClear);
      case "D_FF" -> flipFlop(DigitalFlipFlops::data);
      case "D_FF_AS" -> flipFlop(DigitalFlipFlops::dataWithSetAndClear);
      case "T_FF" -> flipFlop(DigitalFlipFlops::toggle);
      case "Register" -> flipFlop(DigitalFlipFlops::register);
      case "Counter" -> flipFlop(DigitalFlipFlops::counter);
      case "CounterPreset" -> flipFlop(DigitalFlipFlops::counterWithPreset);
      case "Reset" ->
          new Meaning.Approximate(
              block(RESET_STEPS, block -> new DigitalFlipFlops(block, attributes).powerUpPulse()),
              "is active for the first "
                  + RESET_STEPS
                  + " gate delays here, and in Digital until the circuit has come to rest",
              "let the first row give each input its default value");
      case "Stop" ->
          new Meaning.Approximate(
              NOTHING,
              "does nothing here, and ends the simulation in Digital",
              "this matters only for the rows after it has become active");
      case "LookUpTable" -> memory(DigitalMemories::lookUpTable);
      case "ROM" -> memory(DigitalMemories::rom);
      case "ROMDualPort" -> memory(DigitalMemories::romWithTwoPorts);
      case "RAMDualPort", "EEPROMDualPort" -> memory(DigitalMemories::ram);
      case "RAMSinglePort" -> memory(DigitalMemories::ramOnBus);
      case "BlockRAMDualPort" -> memory(DigitalMemories::blockRam);
      case "EEPROM" -> memory(DigitalMemories::eeprom);
      case "RegisterFile" -> withSeveralAddresses(DigitalMemories::registerFile);
      case "RAMDualAccess" -> withSeveralAddresses(DigitalMemories::ramWithSecondReader);
      case "RAMAsync" -> writtenOnLevel(DigitalMemories::ramWithoutClock);
      case "RAMSinglePortSel" -> writtenOnLevel(DigitalMemories::ramWithChipSelect);
      case "NotConnected",
          "Probe",
          "Break",
          "ScopeTrigger",
          "Data",
          "AsyncSeq",
          "Testcase",
          "GenericCode",
          "GenericInitCode",
          "Text",
          "Rectangle" ->
          NOTHING;
      default -> throw new IllegalStateException(element.kind() + " has a symbol and no meaning");
    };
  }

  private Meaning dipSwitch() {
    boolean on = attributes.flag(DigitalKey.SWITCHED_ON);
    Optional<BigInteger> start = Optional.of(on ? BigInteger.ONE : BigInteger.ZERO);
    return new Meaning.Terminal(PortKind.SWITCH, "", Logic.of(on), Logic.of(on), false, start);
  }

  private Meaning sevenSegments() {
    Meaning display = new Meaning.Terminal(PortKind.DISPLAY);
    return attributes.flag(DigitalKey.COMMON_PIN)
        ? new Meaning.Approximate(
            display,
            "is drawn as if its common pin were always active, and Digital darkens it otherwise",
            "the common pin is the highest bit of the display's output")
        : display;
  }

  /** A tunnel without a name joins nothing. */
  private Meaning tunnel() {
    String name = attributes.text(DigitalKey.NET_NAME).trim();
    return name.isEmpty() ? NOTHING : new Meaning.Tunnel(name);
  }

  /** It takes no time in Digital, so it is only wiring. */
  private Meaning signExtender() {
    int narrow = attributes.count(DigitalKey.INPUT_BITS);
    int wide = attributes.count(DigitalKey.OUTPUT_BITS);
    if (wide <= narrow) {
      throw new ElementRefusal("its output must be wider than its input");
    }
    return new Meaning.Splitter(
        IntStream.range(0, wide)
            .mapToObj(bit -> new Meaning.Join(0, Math.min(bit, narrow - 1), 1, bit))
            .toList());
  }

  private static void pinControl(BlockLogic block) {
    block.driveWhile(block.bit("oe"), "pin", block.word("wr"));
    block.drive("rd", block.choose(block.bit("oe"), block.word("wr"), block.word("pin")));
  }

  /** The bus drives the single bits while OE is 1, and they drive the bus while it is 0. */
  private static void busSplitter(BlockLogic block) {
    int[] bus = block.word("D");
    int[] singles = IntStream.range(0, bus.length).map(bit -> block.bit("D" + bit)).toArray();
    for (int bit = 0; bit < bus.length; bit++) {
      block.driveWhile(block.bit("OE"), "D" + bit, bus[bit]);
    }
    block.driveWhile(block.gates().not(block.bit("OE")), "D", singles);
  }

  private Meaning withSeveralAddresses(Consumer<DigitalMemories> logic) {
    if (!DigitalMemories.isSmall(attributes)) {
      throw new ElementRefusal(
          "a memory that has several addresses is built from flip-flops, and may hold at most "
              + Text.count(1 << DigitalMemories.MAX_UNROLLED_ADDRESS, "word")
              + " and "
              + Text.count(DigitalMemories.MAX_UNROLLED_BITS, "bit"));
    }
    return memory(logic);
  }

  private Meaning writtenOnLevel(Consumer<DigitalMemories> logic) {
    return DigitalMemories.isSmall(attributes)
        ? memory(logic)
        : new Meaning.Approximate(
            memory(logic),
            "stores a word only when a write ends here, and all through the write in Digital",
            "end each write before the address changes");
  }

  private Meaning arithmetic(Consumer<DigitalArithmetic> logic) {

    return block(1, block -> logic.accept(new DigitalArithmetic(block, attributes)));
  }

  private Meaning flipFlop(Consumer<DigitalFlipFlops> logic) {
    return block(1, block -> logic.accept(new DigitalFlipFlops(block, attributes)));
  }

  private Meaning memory(Consumer<DigitalMemories> logic) {
    StoredWords.Words words = contents.get();
    return new Meaning.Block(
        List.of(attributes.logicSettings(), words.identity()),
        1,
        block -> logic.accept(new DigitalMemories(block, element, words.image())));
  }

  private Meaning block(int steps, Consumer<BlockLogic> logic) {
    return new Meaning.Block(attributes.logicSettings(), steps, logic);
  }
}
