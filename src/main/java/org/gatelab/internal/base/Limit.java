package org.gatelab.internal.base;

/** The sizes past which input is refused. Each is checked before the memory is spent. */
public enum Limit {
  FILE_BYTES(1L << 30, "bytes in a circuit file"),
  TABLE_BYTES(1L << 36, "bytes in a table file"),
  TABLE_LINE(1 << 25, "characters in a line of a table"),
  JSON_WORD(50_000, "characters in a JSON key or number"),
  GATES(10_000_000, "gates and flip-flops after flattening"),
  GATE_INPUTS(100_000_000, "gate inputs after flattening"),
  NETS(40_000_000, "net names after flattening"),
  PARTS(5_000_000, "parts after flattening"),
  FAN_IN(65_535, "inputs on one gate"),
  BUS_WIDTH(65_536, "bits in a bus"),
  PORT_BITS(1_000_000, "port bits in one module"),
  DATA_WORDS(1 << 25, "words of data in all the memories of a circuit's files"),
  NESTING(200, "levels of nesting"),
  XML_ELEMENTS(2_000_000, "XML elements in a Logisim or Digital file"),
  COORDINATE(10_000_000, "units from the origin of a drawing"),
  DRAWN_BITS(5_000_000, "bits on the pins and wires of the drawings of a circuit"),
  DRAWN_POINTS(5_000_000, "pins and points of artwork in the drawings of a Logisim file"),
  DELAY(1_000_000, "steps of delay"),
  EQUATION_BITS(100_000, "bits that equations declare or define"),
  OPERAND_BITS(1_500_000, "bits in all the operands of equations"),
  MACRO_WORDS(1_000_000, "words from Verilog macros, beyond one for each byte of the file"),
  MODULE_VARIANTS(5_000, "further copies of Verilog modules for other values of parameters"),
  LOOP_PASSES(100_000, "passes of one Verilog loop"),
  OPEN_PASSES(1_024, "passes of a Verilog loop whose end depends on a net"),
  UNROLLED_BITS(50_000_000, "bits that the loops and functions of a Verilog file work on"),
  UNROLLED_GATES(1_000_000, "gates from the loops and functions of one Verilog block"),
  NESTED_CALLS(40, "Verilog calls inside each other; only constants can end a recursion"),
  ARRAY_BITS(262_144, "bits in a Verilog array that is no ROM or RAM"),
  SCRIPT_ROWS(1 << 21, "rows from one Digital test"),
  SCRIPT_BITS(50_000_000, "bits in the rows from one Digital test"),
  SCRIPT_STEPS(100_000_000, "steps of one Digital test; a 'while' may never end"),
  BENCH_BITS(100_000_000, "bits that a test bench works on; it may lack a $finish or a delay"),
  BENCH_TIME(1_000_000_000_000L, "steps of time in a test bench");

  private final long max;
  private final String unit;

  Limit(long max, String unit) {
    this.max = max;
    this.unit = unit;
  }

  /** The largest amount that is accepted. */
  public long max() {
    return max;
  }

  /** What is counted, as in "bits in a bus". */
  public String unit() {
    return unit;
  }

  /** Throws an {@link InputException} that names this limit if {@code amount} is past it. */
  public void check(long amount, Position position) {
    if (amount > max) {
      throw new InputException(
          DiagnosticCode.LIMIT,
          position,
          "this is past the limit of " + Text.grouped(max) + " " + unit,
          "check for a mistyped number, or split the work; docs/limits.md lists the limits");
    }
  }
}
