package org.gatelab.internal.format.verilog;

import java.util.List;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.memory.MemoryFiller;
import org.gatelab.internal.format.memory.ReadMemFile;
import org.gatelab.internal.format.reading.ModuleLookup;
import org.gatelab.internal.format.reading.UsedFile;
import org.gatelab.internal.format.verilog.Symbol.Bounds;
import org.gatelab.internal.format.verilog.Symbols.Span;
import org.gatelab.internal.netlist.Memory;

/** Carries out {@code $readmemh} and {@code $readmemb}. */
final class MemoryLoad {
  /** For a file of data that is not found. */
  static final String PATH_HINT = "give its path from the folder of this Verilog file";

  private MemoryLoad() {}

  static boolean isOne(Expression.Call call) {
    return call.name().equals("$readmemh") || call.name().equals("$readmemb");
  }

  static void run(Expression.Call call, Evaluator evaluator, ConstantVariables variables) {
    Symbols scope = evaluator.symbols;
    List<Expression> arguments = call.arguments();
    Symbol array =
        arguments.size() >= 2 && arguments.get(1) instanceof Expression.Name name
            ? scope.find(name)
            : null;
    if (array == null
        || arguments.size() > 4
        || !array.is(Body.Role.REG)
        || !ArrayMemory.fits(array.shape)) {
      throw new VerilogError(
          DiagnosticCode.SYNTAX,
          call.at(),
          call.name()
              + " needs a file, and an array of regs with words of up to "
              + Memory.MAX_BITS
              + " bits",
          "write it as: " + call.name() + "(\"data.txt\", words);");
    }
    Bounds addresses = array.shape.dimensions().get(0);
    int first = arguments.size() > 2 ? scope.integer(arguments.get(2)) : addresses.low();
    int last = arguments.size() > 3 ? scope.integer(arguments.get(3)) : addresses.high();
    if (first < addresses.low() || first > last || last > addresses.high()) {
      throw Refusals.unsupported(
          call.at(),
          "addresses that descend, or lie outside the array",
          "give a first and a last address within " + addresses);
    }
    ArrayMemory memory = array.memory;
    if (memory == null) {
      memory = new ArrayMemory(array, ArrayMemory.Form.ROM);
      memory.setInitial(0, variables.held(Span.of(array)));
    }
    fill(
        memory,
        new Constant(evaluator.own(arguments.get(0)), false).text(),
        new Bounds(first, last),
        call,
        scope);
    if (array.memory == null) {
      variables.store(Span.of(array), memory.initial(0, array.width()));
    }
  }

  private static void fill(
      ArrayMemory memory, String typed, Bounds addresses, Expression.Call call, Symbols scope) {
    Position at = call.arguments().get(0).at();
    ModuleLookup lookup = scope.context.lookup;
    UsedFile file = lookup.usedFile(typed, at);
    Source source = file.open(PATH_HINT, scope.diagnostics);
    file.path().ifPresent(scope.builder::usesFile);
    MemoryFiller filler = memory.filler(lookup);
    filler.keepWithin(addresses.low(), addresses.high());
    ReadMemFile.read(source, call.name().endsWith("h") ? 16 : 2, filler);
    if (filler.isEmpty()) {
      scope.diagnostics.warning(
          DiagnosticCode.NO_ROWS,
          at,
          Text.quoted(typed) + " holds no words, so nothing is loaded",
          "check that the file was saved with its data");
    }
  }
}
