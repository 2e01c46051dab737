package org.gatelab.internal.gray.designs;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Spelling;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.netlist.ModuleBuilder;
import org.gatelab.internal.netlist.Netlist;

/** The built-in designs, which a user writes as {@code NAME:BITS}. */
public enum BuiltInDesign {
  BINARY_TO_GRAY(Job.ENCODER, 4096, "Each Gray bit is the XOR of two neighbouring binary bits."),
  GRAY_TO_BINARY(
      Job.DECODER, 4096, "Each binary bit is the XOR of its Gray bit and the binary bit above."),
  GRAY_TO_BINARY_TREE(
      Job.DECODER,
      4096,
      "A parallel-prefix tree finds the XOR of all the Gray bits from the top down to each bit."),
  PIPELINE(Job.GENERATOR, 64, "A synchronous binary counter feeds the binary-to-Gray converter."),
  PIPELINE_RIPPLE(Job.GENERATOR, 64, "A ripple counter feeds the binary-to-Gray converter."),
  DIRECT_MINTERM(
      Job.GENERATOR,
      12,
      "The register holds the code word, and its decoded minterms select the next word of Theorem 1."),
  DIRECT_REFLECTED(
      Job.GENERATOR,
      64,
      "The register holds the code word, and a parity flip-flop helps to pick the one bit that toggles.");

  /** What a design, or a circuit that is compared with one, is for. */
  public enum Job {
    ENCODER,
    DECODER,
    GENERATOR,
    ADDER;

    /** The word that JSON uses. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Job job;
  private final int maxBits;
  private final String description;

  BuiltInDesign(Job job, int maxBits, String description) {
    this.job = job;
    this.maxBits = maxBits;
    this.description = description;
  }

  /** The design with this label. */
  public static Optional<BuiltInDesign> named(String label) {
    for (BuiltInDesign design : values()) {
      if (design.label().equals(label)) {
        return Optional.of(design);
      }
    }
    return Optional.empty();
  }

  /** The error for a label that is no design's. */
  public static InputException unknown(String label) {
    return new InputException(
        DiagnosticCode.UNKNOWN_DESIGN,
        "there is no built-in design " + Text.quoted(label),
        Spelling.hint(label, labels(), "the designs are " + String.join(", ", labels())));
  }

  /** The labels of all the designs. */
  public static List<String> labels() {
    return Arrays.stream(values()).map(BuiltInDesign::label).toList();
  }

  /** The name that users type, such as {@code binary-to-gray}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public Job job() {
    return job;
  }

  /** The widest that the design is built. */
  public int maxBits() {
    return maxBits;
  }

  /** One sentence on how it works. */
  public String description() {
    return description;
  }

  /** The circuit at a width, or an {@link InputException} that gives the range of widths. */
  public Netlist build(int bits) {
    return build(bits, 0);
  }

  /** The same circuit, but a generator powers up as if it had had {@code start} clock pulses. */
  public Netlist build(int bits, long start) {
    if (bits < 1 || bits > maxBits) {
      throw badWidth(bits);
    }
    ModuleBuilder builder = new ModuleBuilder(label().replace('-', '_') + "_" + bits);
    builder.describe(description);
    switch (this) {
      case BINARY_TO_GRAY -> new Converters(builder, bits).encoder();
      case GRAY_TO_BINARY -> new Converters(builder, bits).chain();
      case GRAY_TO_BINARY_TREE -> new Converters(builder, bits).tree();
      case PIPELINE -> new Generators(builder, bits, start).pipeline();
      case PIPELINE_RIPPLE -> new Generators(builder, bits, start).ripplePipeline();
      case DIRECT_MINTERM -> new Generators(builder, bits, start).minterms();
      case DIRECT_REFLECTED -> new Generators(builder, bits, start).reflected();
    }
    return builder.build();
  }

  /** The error for a width at which the design is not built. */
  public InputException badWidth(int bits) {
    String message = label() + " is built from 1 to " + Text.grouped(maxBits) + " bits";
    if (this != DIRECT_MINTERM || bits < 1) {
      return new InputException(
          DiagnosticCode.BAD_WIDTH, message + ", not " + bits, "try " + label() + ":4");
    }
    // An AND for each minterm, and for each bit a NOT and an OR.
    String gates = bits < Long.SIZE - 1 ? Text.grouped((1L << bits) + 2L * bits) : "over 2^" + bits;
    return new InputException(
        DiagnosticCode.BAD_WIDTH,
        message
            + ": it doubles with each bit, and at "
            + bits
            + " it would have "
            + gates
            + " gates",
        "direct-reflected gives the same words up to " + DIRECT_REFLECTED.maxBits + " bits");
  }
}
