package org.gatelab.internal.format.verilog;

import java.util.Optional;
import java.util.Set;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.reading.ModuleLookup;
import org.jspecify.annotations.Nullable;

/** What to say about the Verilog that is not gate-level. */
final class Refusals {
  private static final Set<String> SYSTEM_VERILOG =
      Set.of("logic", "bit", "int", "always_ff", "always_comb", "always_latch", "typedef", "enum");

  /** The keywords of what gatelab does not read, and Yosys does. */
  private static final Set<String> BEHAVIOURAL =
      Set.of(
          "generate",
          "genvar",
          "for",
          "while",
          "repeat",
          "case",
          "casex",
          "casez",
          "function",
          "task",
          "integer",
          "signed");

  /** The end of each hint to which {@link YosysAdvice} adds the command. */
  private static final String YOSYS = "Yosys turns it into gates that gatelab reads";

  private Refusals() {}

  /** For what gatelab does not model at all. */
  static VerilogError unsupported(Position at, String what, String hint) {
    return refusal(DiagnosticCode.UNSUPPORTED, at, what, Phrase.of(hint));
  }

  private static VerilogError refusal(DiagnosticCode code, Position at, String what, Phrase hint) {
    return new VerilogError(code, at, "gatelab does not read " + what, hint);
  }

  /** For what Yosys can turn into gates. */
  static VerilogError behavioural(Position at, String what) {
    return refusal(DiagnosticCode.UNSUPPORTED_BEHAVIOUR, at, what, Phrase.of(YOSYS));
  }

  /** For an operator that works on nets, in an expression of {@code width} bits. */
  static VerilogError arithmetic(Position at, String operator, int width) {
    String what = "arithmetic on nets (" + Text.quoted(operator) + ")";
    boolean plus = operator.equals("+");
    if (!plus && !operator.equals("*")) {
      return behavioural(at, what);
    } else if (width == 1) {
      return unsupported(
          at,
          what,
          "OR is written | and AND is written &; in Verilog + adds, so in one bit 1 + 1 is 0");
    }
    return refusal(
        DiagnosticCode.UNSUPPORTED_BEHAVIOUR,
        at,
        what,
        Phrase.of(
            (plus
                    ? "OR is written |; if you mean an adder, "
                    : "AND is written &; if you mean a multiplier, ")
                + YOSYS));
  }

  /** What follows such a hint, in place of the command, if the design has tri-state logic. */
  static Phrase despiteTriState(Position triState) {
    return Phrase.of(
        ", but it drops tri-state logic such as that at "
            + triState
            + "; keep that in this file, move the rest to a module in a file of its own, and run"
            + " gatelab on that file for the command; then ",
        ModuleLookup.addAsLibrary("the result"));
  }

  static boolean awaitsCommand(Diagnostic diagnostic) {
    return diagnostic.code() == DiagnosticCode.UNSUPPORTED_BEHAVIOUR
        || isOfSystemVerilog(diagnostic);
  }

  static boolean isOfSystemVerilog(Diagnostic diagnostic) {
    return diagnostic.code() == DiagnosticCode.UNSUPPORTED_SYSTEM_VERILOG;
  }

  /** Whether this token starts a construct that is refused without sending the user to Yosys. */
  static boolean isBeyondYosys(Token token) {
    return of(token).isPresent() && !BEHAVIOURAL.contains(token.text());
  }

  /** Whether a name is more likely a keyword of SystemVerilog. */
  static boolean isSystemVerilog(Token token) {
    return token.kind() == Token.Kind.NAME && SYSTEM_VERILOG.contains(token.text());
  }

  static VerilogError systemVerilog(Token word) {
    return refusal(
        DiagnosticCode.UNSUPPORTED_SYSTEM_VERILOG,
        word.at(),
        "SystemVerilog (" + word.shown() + ")",
        Phrase.of(YOSYS));
  }

  /** The refusal of the construct that starts with this token, if it is one that Verilog has. */
  static Optional<VerilogError> of(Token token) {
    return switch (token.kind()) {
      case KEYWORD -> Optional.ofNullable(ofKeyword(token));
      case DIRECTIVE -> Optional.of(ofDirective(token));
      case SYSTEM ->
          Optional.of(
              unsupported(
                  token.at(),
                  "the system task or function " + token.shown(),
                  "move it to a test bench, which is a module without ports"));
      default -> Optional.empty();
    };
  }

  private static @Nullable VerilogError ofKeyword(Token word) {
    Position at = word.at();
    return switch (word.text()) {
      case "nmos",
          "pmos",
          "cmos",
          "rnmos",
          "rpmos",
          "rcmos",
          "tran",
          "tranif0",
          "tranif1",
          "rtran",
          "rtranif0",
          "rtranif1",
          "trireg" ->
          unsupported(
              at,
              "circuits of transistors (" + word.shown() + ")",
              "write this module with gates, or a flip-flop as: always @(posedge clk) q <= d;");
      case "triand", "trior", "wand", "wor" ->
          unsupported(
              at,
              "wired logic (" + word.shown() + ")",
              "combine the drivers with a gate; a wired AND is also a tri1 net with: bufif0 (y, 1'b0, a);");
      case "strong0", "strong1", "weak0", "weak1", "pull0", "pull1", "highz0", "highz1" ->
          unsupported(
              at,
              "drive strengths",
              "leave the strengths out; for a weak value, use pullup or pulldown");
      case "defparam" ->
          unsupported(
              at, "'defparam'", "set the parameter at the instance: adder #(.N(4)) u (...);");
      case "specify", "specparam" ->
          unsupported(at, "'specify' blocks", "put each delay on a gate: and #2 (y, a, b);");
      case "primitive" ->
          unsupported(at, "user-defined primitives", "write it as a module with gates or assign");
      case "real",
          "realtime",
          "time",
          "event",
          "forever",
          "fork",
          "wait",
          "force",
          "release",
          "disable",
          "deassign" ->
          unsupported(at, word.shown(), "move it to a test bench, which is a module without ports");
      default -> BEHAVIOURAL.contains(word.text()) ? behavioural(at, word.shown()) : null;
    };
  }

  private static VerilogError ofDirective(Token directive) {
    if (directive.text().equals("include")) {
      return refusal(
          DiagnosticCode.UNSUPPORTED,
          directive.at(),
          "`include",
          Phrase.of("take this line out, and ", ModuleLookup.addAsLibrary("the file")));
    }
    return new VerilogError(
        DiagnosticCode.UNKNOWN_MACRO,
        directive.at(),
        directive.shown() + " is no directive that gatelab reads, and no macro without arguments",
        "define it above: `define NAME value; in a constant such as 1'b0, use an apostrophe");
  }
}
