package org.gatelab.internal.format.verilog;

import java.util.Optional;
import java.util.Set;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.reading.ModuleLookup;
import org.jspecify.annotations.Nullable;

/** What to say about the Verilog that gatelab does not turn into gates. */
final class Refusals {
  /** The system tasks that end a simulation, and mean nothing to gates. */
  private static final Set<String> ENDING = Set.of("$finish", "$stop", "$fatal");

  static final String USE_ICARUS =
      "gatelab takes a bench only as timed inputs; run this one in Icarus Verilog: iverilog design.v bench.v && vvp a.out";

  private Refusals() {}

  /** For a test bench that does more than drive the inputs. */
  static VerilogError beyondBench(Position at, String does) {
    return unsupported(at, "a test bench that " + does, USE_ICARUS);
  }

  /** For what gatelab does not model at all. */
  static VerilogError unsupported(Position at, String what, String hint) {
    return refusal(DiagnosticCode.UNSUPPORTED, at, what, Phrase.of(hint));
  }

  private static VerilogError refusal(DiagnosticCode code, Position at, String what, Phrase hint) {
    return new VerilogError(code, at, "gatelab does not read " + what, hint);
  }

  /** For what Yosys may turn into gates. */
  static VerilogError behavioural(Position at, String what) {
    return refusal(DiagnosticCode.UNSUPPORTED, at, what, throughYosys());
  }

  private static Phrase throughYosys() {
    return Setting.YOSYS.ifOffered(
        Phrase.of("add ", Setting.YOSYS.named()).then(" to read the design through Yosys"),
        Phrase.of("on the command line, ", Setting.YOSYS.named())
            .then(" reads the design through Yosys"));
  }

  /** For a delay or an event inside the statements of a design. */
  static VerilogError waiting(Position at) {
    return unsupported(
        at,
        "waiting inside a block",
        "move stimulus to a test bench, which is a module without ports; write a flip-flop's delay as q <= #2 d");
  }

  static VerilogError systemCall(Expression.Call call) {
    return unsupported(
        call.at(),
        "the system task or function " + Text.quoted(call.name()) + " in this place",
        MemoryLoad.isOne(call)
            ? "move it to an initial block"
            : "move it to a test bench, which is a module without ports");
  }

  /** Whether a system task ends a simulation. */
  static boolean ends(Expression.Call call) {
    return ENDING.contains(call.name());
  }

  /** Deals with a system task in a design. */
  static void skipOrRefuse(Expression.Call call, Diagnostics diagnostics) {
    if (!ends(call)) {
      throw systemCall(call);
    }
    noteSkipped(call.name(), call.at(), diagnostics);
  }

  static void noteSkipped(String word, Position at, Diagnostics diagnostics) {
    diagnostics.note(
        DiagnosticCode.IGNORED,
        at,
        Text.quoted(word) + " is only for simulators, so it is skipped");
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
          refusal(
              DiagnosticCode.UNSUPPORTED,
              at,
              "'defparam'",
              Phrase.of(
                  "set the parameter at the instance, as in adder #(.N(4)) u (...); or ",
                  throughYosys()));
      case "specify", "specparam" ->
          unsupported(at, "'specify' blocks", "put each delay on a gate: and #2 (y, a, b);");
      case "primitive" ->
          unsupported(at, "user-defined primitives", "write it as a module with gates or assign");
      case "real", "realtime" ->
          unsupported(
              at,
              "variables of the type " + word.shown(),
              "gates have no fractions; use 'integer' or a vector");
      case "event", "fork", "force", "release", "deassign" ->
          unsupported(at, word.shown(), "move it to a test bench, which is a module without ports");
      default -> null;
    };
  }

  private static VerilogError ofDirective(Token directive) {
    String missing = directive.remarks().get(Preprocessor.MISSING_FILE);
    if (missing != null) {
      return new VerilogError(
          DiagnosticCode.NO_SUCH_FILE,
          directive.at(),
          "there is no file " + Text.quoted(missing) + " that this one may include",
          Phrase.of(
              "give its path from the folder of this file; or take this line out, and ",
              ModuleLookup.addAsLibrary("the file")));
    }
    return new VerilogError(
        DiagnosticCode.UNKNOWN_MACRO,
        directive.at(),
        directive.shown() + " is no directive that gatelab reads, and no macro that it can expand",
        "define it above: `define NAME value; in a constant such as 1'b0, use an apostrophe");
  }
}
