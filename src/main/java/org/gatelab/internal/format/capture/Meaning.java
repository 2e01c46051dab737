package org.gatelab.internal.format.capture;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.gatelab.internal.netlist.CellType;
import org.gatelab.internal.netlist.Logic;

/** What an element does, apart from where it stands and how it looks. */
public sealed interface Meaning {
  /** The kinds of port. The ports of a circuit are listed kind by kind, in this order. */
  enum PortKind {
    INPUT,
    BUTTON,
    /** All of these in a circuit and its sub-circuits are one input. */
    SHARED_CLOCK,
    SWITCH,
    OUTPUT,
    LED,
    DISPLAY;

    public boolean isInput() {
      return compareTo(OUTPUT) < 0;
    }

    /** Whether a circuit has this port as a sub-circuit too. */
    public boolean isPin() {
      return this == INPUT || this == OUTPUT;
    }
  }

  /**
   * A port, named after the element's label. Its bits are those of the element's pins, the first
   * pin the least significant. Optional pins at the end are left out if nothing is attached.
   *
   * @param id the name of the pin that stands for it where its circuit is a sub-circuit
   * @param whenOpen the {@link Logic} value that an input of a sub-circuit has if nothing outside
   *     drives it; a button or a switch in a sub-circuit always has it
   * @param whenUnwired the same if nothing outside even touches it
   * @param hasPull whether its program also gives it a value while the drivers outside let go
   * @param start what its program gives an input at power-up, or empty for Z
   */
  record Terminal(
      PortKind kind,
      String id,
      byte whenOpen,
      byte whenUnwired,
      boolean hasPull,
      Optional<BigInteger> start)
      implements Meaning {
    public Terminal(PortKind kind, String id, byte whenOpen, byte whenUnwired, boolean hasPull) {
      this(kind, id, whenOpen, whenUnwired, hasPull, Optional.of(BigInteger.ZERO));
    }

    public Terminal(PortKind kind, String id, byte whenOpen) {
      this(kind, id, whenOpen, whenOpen, false);
    }

    /** A port that no other circuit can connect to, and that is 0 at rest. */
    public Terminal(PortKind kind) {
      this(kind, "", Logic.ZERO);
    }
  }

  /** Joins its pin to those of all tunnels with the same name in its circuit. */
  record Tunnel(String name) implements Meaning {}

  /** Makes bits of its pins one net. */
  record Splitter(List<Join> joins) implements Meaning {}

  /** Two bits of a splitter that are one net. Pins go by their index, and bit 0 is the lowest. */
  record Join(int pin, int bit, int otherPin, int otherBit) {}

  /** Gives each bit on its pin a value while nothing drives it. */
  record Pull(boolean up) implements Meaning {}

  /** Drives its pin with a value, which is cut to the pin's width. */
  record Constant(BigInteger value) implements Meaning {}

  /**
   * A gate for each bit of its one output pin, built as it is drawn. An input with nothing attached
   * is left out. A {@link CellType#TRIBUF} has its data and then its enable of one bit, and a
   * bubble on its output inverts the data.
   *
   * @param exactlyOne whether an XOR or an XNOR asks for exactly one 1, and not for an odd number
   */
  record Gate(CellType type, boolean exactlyOne) implements Meaning {}

  /**
   * Anything else that is built from components, flip-flops and gates. It switches as one.
   *
   * @param settings all that {@code logic} depends on beside the element's kind and pins, as a
   *     value with {@code equals}; elements that are alike share one module
   * @param steps how many gate delays it takes in its program; here only flip-flops and memories
   *     take that long, and all else one step
   */
  record Block(Object settings, int steps, Consumer<BlockLogic> logic) implements Meaning {}

  /** A use of another circuit. Each pin has the {@link Terminal#id} of its port for a name. */
  record Subcircuit(Supplier<CapturedCircuit> circuit) implements Meaning {}

  /** Something that is only drawn, such as a note or a probe. */
  record Decoration() implements Meaning {}

  /**
   * Something that gatelab cannot build. It is an error only if the chosen circuit uses it.
   *
   * @param reason follows its name and place, as in "transistors are not gates"
   */
  record Unsupported(String reason) implements Meaning {}

  /**
   * An element that is built, but does not act just as in its program. A warning says so if the
   * chosen circuit uses it.
   *
   * @param difference follows its name and place, as in "starts at 0 here, and at random in
   *     Digital"
   */
  record Approximate(Meaning built, String difference, String hint) implements Meaning {}
}
