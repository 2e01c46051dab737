package org.gatelab.internal.format.verilog;

import java.util.List;
import java.util.function.Consumer;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Position;

/** Ends work on one item of a module. Reading goes on with the next, to find more mistakes. */
final class VerilogError extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final DiagnosticCode code;
  private final transient Position at;
  private final String what;
  private final transient Phrase hint;

  VerilogError(DiagnosticCode code, Position at, String what, String hint) {
    this(code, at, what, Phrase.of(hint));
  }

  VerilogError(DiagnosticCode code, Position at, String what, Phrase hint) {
    super(what, null, false, false);
    this.code = code;
    this.at = at;
    this.what = what;
    this.hint = hint;
  }

  /** Works on each thing, reports the mistakes that this meets, and says if there were none. */
  static <T> boolean reportEach(List<T> things, Consumer<T> work, Diagnostics diagnostics) {
    boolean sound = true;
    for (T thing : things) {
      try {
        work.accept(thing);
      } catch (VerilogError mistake) {
        mistake.reportTo(diagnostics);
        sound = false;
      }
    }
    return sound;
  }

  void reportTo(Diagnostics diagnostics) {
    diagnostics.error(code, at, what, hint);
  }

  boolean is(DiagnosticCode kind) {
    return code == kind;
  }

  /** The same error with another hint, if it is one of something that gatelab does not read. */
  VerilogError withUnsupportedHint(String other) {
    return is(DiagnosticCode.UNSUPPORTED) ? new VerilogError(code, at, what, other) : this;
  }
}
