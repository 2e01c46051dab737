package org.gatelab.internal.components;

import static org.gatelab.internal.components.ComponentParameter.ADDRESS_BITS;
import static org.gatelab.internal.components.ComponentParameter.AMOUNT_BITS;
import static org.gatelab.internal.components.ComponentParameter.ATOMIC;
import static org.gatelab.internal.components.ComponentParameter.BITS;
import static org.gatelab.internal.components.ComponentParameter.DATA;
import static org.gatelab.internal.components.ComponentParameter.DELAY;
import static org.gatelab.internal.components.ComponentParameter.DIRECTION;
import static org.gatelab.internal.components.ComponentParameter.EDGE;
import static org.gatelab.internal.components.ComponentParameter.INIT;
import static org.gatelab.internal.components.ComponentParameter.MODE;
import static org.gatelab.internal.components.ComponentParameter.MODULUS;
import static org.gatelab.internal.components.ComponentParameter.PRODUCT_BITS;
import static org.gatelab.internal.components.ComponentParameter.SELECT_BITS;
import static org.gatelab.internal.components.ComponentParameter.SIGNED;
import static org.gatelab.internal.components.ComponentParameter.STYLE;
import static org.gatelab.internal.components.ComponentParameter.WORD_BITS;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.gray.designs.BuiltInDesign;

/** The kinds of component, with their names and parameters. Ports depend on the parameters. */
public enum Component {
  JK("A JK flip-flop: j sets, k clears, and both toggle.", "jk-flip-flop", "jkff"),
  T("A T flip-flop: it toggles while t is 1.", "t-flip-flop", "tff"),
  SR("A clocked SR flip-flop: s sets, r clears, and s wins.", "sr-flip-flop", "srff", "rs"),
  LATCH("Follows d while en is 1, and holds while en is 0.", "d-latch"),
  REGISTER("Stores d at the clock's edge.", "reg"),
  COUNTER("A synchronous binary counter."),
  SHIFT_REGISTER("Moves its bits one place at the clock's edge, and takes in sin.", "shift-reg"),
  MUX("Passes on the input that s selects.", "multiplexer", "multiplexor"),
  DEMUX("Passes d to the output that s selects; the others are 0.", "demultiplexer"),
  DECODER("Sets the one bit of y that s selects."),
  PRIORITY_ENCODER("Gives the number of the highest bit of d that is 1.", "encoder"),
  HALF_ADDER("Adds two bits."),
  FULL_ADDER("Adds two bits and a carry."),
  ADDER("Adds two numbers.", "add"),
  SUBTRACTOR("Subtracts b from a, by adding its complement.", "subtracter", "sub"),
  COMPARATOR("Tells whether a is less than, equal to or greater than b.", "compare"),
  MULTIPLIER("An array multiplier: it adds a shifted copy of a for each 1 in b.", "mul"),
  DIVIDER("A restoring array divider: long division of a by b.", "div"),
  SHIFTER("A barrel shifter: a row of multiplexers for each bit of amount.", "barrel-shifter"),
  ROM("A read-only memory."),
  RAM("A memory that is written at the clock's edge, and read at any time."),
  BINARY_TO_GRAY(BuiltInDesign.BINARY_TO_GRAY.description()),
  GRAY_TO_BINARY(BuiltInDesign.GRAY_TO_BINARY.description()),
  GRAY_TO_BINARY_TREE(BuiltInDesign.GRAY_TO_BINARY_TREE.description()),
  PIPELINE(BuiltInDesign.PIPELINE.description()),
  PIPELINE_RIPPLE(BuiltInDesign.PIPELINE_RIPPLE.description()),
  DIRECT_MINTERM(BuiltInDesign.DIRECT_MINTERM.description()),
  DIRECT_REFLECTED(BuiltInDesign.DIRECT_REFLECTED.description());

  /** The widest multiplier and divider, whose gates grow with the square of the width. */
  private static final int MAX_ARRAY_BITS = 256;

  private static final int MAX_DECODER_BITS = 16;

  private final String description;

  @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
  private final List<String> aliases;

  Component(String description, String... aliases) {
    this.description = description;
    this.aliases = List.of(aliases);
  }

  /**
   * The component with this name or alias. Letter case, hyphens, underscores and spaces are free.
   */
  public static Optional<Component> named(String name) {
    String wanted = folded(name);
    for (Component component : values()) {
      if (folded(component.name()).equals(wanted)
          || component.aliases.stream().map(Component::folded).anyMatch(wanted::equals)) {
        return Optional.of(component);
      }
    }
    return Optional.empty();
  }

  /** The same, with an error in {@code diagnostics} that lists the names if there is none. */
  public static Optional<Component> find(String name, Position at, Diagnostics diagnostics) {
    Optional<Component> found = named(name);
    if (found.isEmpty()) {
      boolean styled = folded(name).endsWith(ADDER.label());
      diagnostics.error(
          DiagnosticCode.UNKNOWN_COMPONENT,
          at,
          "there is no component " + Text.quoted(name),
          styled
              ? "write \"adder\", whose parameter style is " + STYLE.accepted()
              : ArgumentCheck.choices(name, labels(), "the components are "));
    }
    return found;
  }

  /** The labels of all the components. */
  public static List<String> labels() {
    return Arrays.stream(values()).map(Component::label).toList();
  }

  /** A name without the differences that do not matter. */
  static String folded(String name) {
    return name.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "").replace(" ", "");
  }

  /** The name that gatelab writes, such as {@code shift-register}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Other names that are accepted. */
  public List<String> aliases() {
    return aliases;
  }

  /** One sentence on what it does. */
  public String description() {
    return description;
  }

  /** Whether it is stored as words, and not built from gates. */
  public boolean isMemory() {
    return this == ROM || this == RAM;
  }

  /** Whether it holds a value in flip-flops or in a latch, and is no Gray design. */
  public boolean isStorage() {
    return EnumSet.range(JK, SHIFT_REGISTER).contains(this);
  }

  /** The Gray design that it is, if any. */
  public Optional<BuiltInDesign> grayDesign() {
    return BuiltInDesign.named(label());
  }

  /** The parameter that BITS stands for in {@code NAME:BITS}, unless it is always one bit wide. */
  public Optional<ComponentParameter> width() {
    return parameters().stream()
        .findFirst()
        .filter(first -> first.name().matches("bits|selectBits"));
  }

  /** Its parameters, in the order in which to write them. */
  public List<ComponentParameter> parameters() {
    ComponentParameter arrayBits = ComponentParameter.bits(1, MAX_ARRAY_BITS);
    return switch (this) {
      case JK, T, SR -> List.of(EDGE, INIT, DELAY, ATOMIC);
      case LATCH -> List.of(BITS, INIT, DELAY);
      case REGISTER -> List.of(BITS, EDGE, INIT, DELAY, ATOMIC);
      case COUNTER -> List.of(BITS, MODULUS, EDGE, INIT, DELAY, ATOMIC);
      case SHIFT_REGISTER -> List.of(BITS, DIRECTION, EDGE, INIT, DELAY, ATOMIC);
      case MUX, DEMUX -> List.of(BITS, SELECT_BITS, DELAY, ATOMIC);
      case DECODER ->
          List.of(
              ComponentParameter.count(
                  SELECT_BITS.name(), 1, 1, MAX_DECODER_BITS, SELECT_BITS.description()),
              DELAY,
              ATOMIC);
      case PRIORITY_ENCODER -> List.of(ComponentParameter.bits(2, BITS.max()), DELAY, ATOMIC);
      case HALF_ADDER, FULL_ADDER -> List.of(DELAY, ATOMIC);
      case ADDER, SUBTRACTOR -> List.of(BITS, STYLE, DELAY, ATOMIC);
      case COMPARATOR -> List.of(BITS, SIGNED, DELAY, ATOMIC);
      case MULTIPLIER -> List.of(arrayBits, SIGNED, PRODUCT_BITS, DELAY, ATOMIC);
      case DIVIDER -> List.of(arrayBits, SIGNED, DELAY, ATOMIC);
      case SHIFTER -> List.of(BITS, DIRECTION, MODE, AMOUNT_BITS, DELAY, ATOMIC);
      case ROM -> List.of(WORD_BITS, ADDRESS_BITS, DATA, DELAY);
      case RAM -> List.of(WORD_BITS, ADDRESS_BITS, DATA, EDGE, INIT, DELAY);
      case BINARY_TO_GRAY, GRAY_TO_BINARY, GRAY_TO_BINARY_TREE -> List.of(grayBits(), DELAY);
      case PIPELINE, PIPELINE_RIPPLE, DIRECT_MINTERM, DIRECT_REFLECTED ->
          List.of(grayBits(), EDGE, INIT, DELAY);
    };
  }

  private ComponentParameter grayBits() {
    return ComponentParameter.bits(1, grayDesign().orElseThrow().maxBits());
  }

  /** Its parameter of this name, in any spelling. A decoder's {@code bits} are its select bits. */
  public Optional<ComponentParameter> parameter(String name) {
    String wanted = folded(name);
    return wanted.equals("bits")
        ? width()
        : parameters().stream().filter(known -> folded(known.name()).equals(wanted)).findFirst();
  }
}
