package org.gatelab.internal.format.logisim;

import static org.gatelab.internal.format.logisim.PartLogic.ONE;
import static org.gatelab.internal.format.logisim.PartLogic.ZERO;
import static org.gatelab.internal.format.logisim.PartLogic.resized;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.gatelab.internal.components.Component;
import org.gatelab.internal.format.capture.BlockLogic;
import org.gatelab.internal.format.capture.Meaning;
import org.gatelab.internal.format.capture.Meaning.PortKind;
import org.gatelab.internal.format.reading.ModuleLookup;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Logic;

/** What each kind of built-in part does. */
final class LogisimMeanings {
  /** A name that VHDL allows: a letter first, and no underscore at the end or after another. */
  private static final Pattern PLAIN_LABEL = Pattern.compile("(?!.*__)[A-Za-z]\\w*(?<!_)");

  private final LogisimPart part;
  private final Predicate<String> isAttached;
  private final ModuleLookup lookup;

  /**
   * For one part.
   *
   * @param isAttached whether anything touches the part's pin of some name
   */
  LogisimMeanings(LogisimPart part, Predicate<String> isAttached, ModuleLookup lookup) {
    this.lookup = lookup;
    this.part = part;
    this.isAttached = isAttached;
  }

  /**
   * What the part does.
   *
   * @param id what a pin is called where its circuit is a sub-circuit
   * @param openIsError whether the file's options make an open input spoil a gate's output
   */
  Meaning meaning(String id, boolean openIsError) {
    return switch (part.kind()) {
      case "Pin" -> pin(id);
      case "Clock" -> new Meaning.Terminal(PortKind.SHARED_CLOCK);
      case "Button" ->
          new Meaning.Terminal(PortKind.BUTTON, "", Logic.of(part.is("press", "passive")));
      case "DipSwitch" -> new Meaning.Terminal(PortKind.SWITCH);
      case "LED" -> new Meaning.Terminal(PortKind.LED);
      case "RGBLED", "RGBLed", "LedBar", "DotMatrix", "7-Segment Display", "Hex Digit Display" ->
          new Meaning.Terminal(PortKind.DISPLAY);
      case "Probe", "NoConnect" -> new Meaning.Decoration();
      case "Constant" -> new Meaning.Constant(part.word("value"));
      case "Power" ->
          new Meaning.Constant(BigInteger.ONE.shiftLeft(part.width()).subtract(BigInteger.ONE));
      case "Ground" -> new Meaning.Constant(BigInteger.ZERO);
      case "Pull Resistor" -> new Meaning.Pull(part.is("pull", "1"));
      case "Splitter" -> SplitterLayout.meaning(part);
      case "Tunnel" -> tunnel();
      case "Controlled Buffer", "Controlled Inverter" -> new Meaning.Gate(CellType.TRIBUF, false);
      case "Buffer" -> gate(CellType.BUF, openIsError);
      case "NOT Gate" -> gate(CellType.NOT, openIsError);
      case "AND Gate" -> gate(CellType.AND, openIsError);
      case "OR Gate" -> gate(CellType.OR, openIsError);
      case "NAND Gate" -> gate(CellType.NAND, openIsError);
      case "NOR Gate" -> gate(CellType.NOR, openIsError);
      case "XOR Gate", "Odd Parity" -> gate(CellType.XOR, openIsError);
      case "XNOR Gate", "Even Parity" -> gate(CellType.XNOR, openIsError);
      case "Bit Extender" -> instant(LogisimMeanings::extend);
      case "Multiplexer" -> instant(PlexerLogic::multiplex);
      case "Demultiplexer" -> instant(PlexerLogic::demultiplex);
      case "Decoder" -> instant(PlexerLogic::decode);
      case "Priority Encoder" -> instant(PlexerLogic::encode);
      case "BitSelector" -> instant(PlexerLogic::selectBits);
      case "Adder" -> instant(CalculatorLogic::add);
      case "Subtractor" -> instant(CalculatorLogic::subtract);
      case "Multiplier" -> instant(CalculatorLogic::multiply);
      case "Divider" -> CalculatorLogic.divider(part, isAttached.test("upper"));
      case "Negator" -> instant(CalculatorLogic::negate);
      case "Comparator" -> instant(CalculatorLogic::compare);
      case "Shifter" -> instant(CalculatorLogic::shift);
      case "BitAdder" -> instant(CalculatorLogic::countOnes);
      case "BitFinder" -> instant(CalculatorLogic::findBit);
      case "D Flip-Flop", "D Latch" -> RegisterLogic.dataFlipFlop(part);
      case "T Flip-Flop" -> RegisterLogic.flipFlop(part, Component.T, "t");
      case "J-K Flip-Flop" -> RegisterLogic.flipFlop(part, Component.JK, "j", "k");
      case "S-R Flip-Flop", "S-R Latch" -> RegisterLogic.setResetFlipFlop(part);
      case "Register" -> RegisterLogic.register(part);
      case "Shift Register" -> RegisterLogic.shiftRegister(part);
      case "Counter" -> CounterLogic.counter(part);
      case "ROM" -> LogisimMemories.rom(part, lookup);
      case "RAM" -> LogisimMemories.ram(part, isAttached.test("oe"), lookup);
      default -> throw new IllegalArgumentException(part.kind());
    };
  }

  private Meaning instant(Consumer<PartLogic> logic) {
    return PartLogic.of(part, stepsInLogisim(), logic);
  }

  /** How long Logisim takes for a part that holds no value. */
  private int stepsInLogisim() {
    return switch (part.kind()) {
      case "Multiplexer", "Demultiplexer", "Decoder", "Priority Encoder", "BitSelector" -> 3;
      case "Adder", "Negator", "Comparator" -> part.width() + 2;
      case "Subtractor" -> part.width() + 4;
      case "Multiplier" -> part.width() * (part.width() + 2);
      case "Shifter" -> 3 * part.width();
      default -> 1;
    };
  }

  private Meaning pin(String id) {
    if (part.isOutputPin()) {
      return new Meaning.Terminal(PortKind.OUTPUT, id, Logic.Z);
    }
    boolean threeState = part.flag("tristate") || part.is("behavior", "tristate");
    boolean up = part.is("pull", "up") || part.is("behavior", "pullup");
    boolean hasPull =
        up
            || part.is("pull", "down")
            || part.is("behavior", "pulldown")
            || (!threeState && part.flag("twoStatePullsDown"));
    byte whenOpen =
        hasPull && !(threeState && part.flag("pullsOnlyChanges")) ? Logic.of(up) : Logic.Z;
    byte whenUnwired = !hasPull && part.flag("unwiredIsZero") ? Logic.ZERO : whenOpen;
    return new Meaning.Terminal(PortKind.INPUT, id, whenOpen, whenUnwired, hasPull);
  }

  private Meaning tunnel() {
    String typed = part.text("label");
    String name = typed.trim();
    boolean keepsBlanks = part.flag("renamesOddLabels") && !PLAIN_LABEL.matcher(name).matches();
    return typed.isBlank()
        ? new Meaning.Decoration()
        : new Meaning.Tunnel(keepsBlanks ? typed : name);
  }

  private Meaning gate(CellType type, boolean openIsError) {
    List<String> all =
        type.isUnary()
            ? List.of("in")
            : IntStream.range(0, part.number("inputs")).mapToObj(i -> "in" + i).toList();
    boolean exactlyOne = part.is("xor", "1");
    if (part.is("out", "01") && !openIsError) {
      return new Meaning.Gate(type, exactlyOne);
    }
    List<String> attached = all.stream().filter(isAttached).toList();
    if (attached.isEmpty() || (openIsError && attached.size() < all.size())) {
      // Logisim gives its error value, whatever the other inputs are. An open pin gives X here.
      String open = all.stream().filter(isAttached.negate()).findFirst().orElseThrow();
      return new Meaning.Block(
          "error", 1, block -> block.drive("out", unknown(block, block.word(open))));
    }
    // With that option, Logisim forgets to let a buffer's or an inverter's output float.
    if (part.is("out", "01") || (openIsError && type.isUnary())) {
      return new Meaning.Gate(type, exactlyOne);
    } else if (part.width() > 1) {
      throw new UnreadablePart("only a gate of one bit can have an output that floats");
    }
    return instant(logic -> openGate(logic, type, attached));
  }

  /** X for each bit of an open word, by way of a gate, so that it is not taken for Z. */
  private static int[] unknown(BlockLogic block, int[] open) {
    return Arrays.stream(open).map(bit -> block.gates().gate(CellType.AND, bit, bit)).toArray();
  }

  /** A gate that drives only one of the two levels, and is Z in place of the other. */
  private static void openGate(PartLogic logic, CellType type, List<String> inputs) {
    int[] in = inputs.stream().mapToInt(logic.block()::bit).toArray();
    int plain;
    if (logic.part().is("xor", "1")) {
      plain =
          logic.or(
              IntStream.range(0, in.length)
                  .map(i -> logic.equal(in, BigInteger.ONE.shiftLeft(i)))
                  .toArray());
    } else {
      plain = type.isUnary() ? in[0] : logic.block().gates().gate(type.base(), in);
    }
    boolean drivesOne = logic.part().is("out", "Z1");
    logic
        .block()
        .driveWhile(
            drivesOne == type.inverts() ? logic.not(plain) : plain, "out", drivesOne ? ONE : ZERO);
  }

  private static void extend(PartLogic logic) {
    int[] in = logic.block().word("in");
    int fill =
        switch (logic.part().text("type")) {
          case "one" -> ONE;
          case "sign" -> in[in.length - 1];
          case "input" -> logic.block().bit("fill");
          default -> ZERO;
        };
    logic.block().drive("out", resized(in, logic.part().number("out_width"), fill));
  }
}
