package org.gatelab.internal.format.verilog;

import java.util.List;
import java.util.Optional;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.format.reading.ModuleLookup;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.sim.TimedRow;

/** Picks the test bench of a file, and runs it with steps that are short enough for its delays. */
public final class BenchLoader {
  /** The module that a bench tests, and the inputs that it gives it. */
  public record Loaded(Netlist netlist, List<TimedRow> rows) {}

  private BenchLoader() {}

  /**
   * Runs the bench in the file {@code bench}, or else in the design's own. As in a simulator that
   * is given both files, the macros and the time scale of the design go on into the bench.
   *
   * @return empty if that file has no module without ports that uses another
   */
  public static Optional<Loaded> load(ModuleLookup design, Optional<Source> bench) {
    ModuleLookup lookup =
        bench
            .map(source -> design.open(source, file -> VerilogFile.readAfter(file, design.file())))
            .orElse(design);
    lookup.diagnostics().throwIfErrors();
    if (!(lookup.file() instanceof VerilogFile file)) {
      return Optional.empty();
    }
    return chosen(file).map(module -> run(file, module));
  }

  private static Optional<ParsedModule> chosen(VerilogFile file) {
    ModuleLookup lookup = file.lookup;
    Optional<String> top = lookup.chosenTop();
    List<ParsedModule> benches =
        file.testBenches().stream()
            .filter(one -> one.name.at().file().equals(lookup.source().name()) || lookup.isMain())
            .filter(one -> !ModuleOutline.usesIn(one.unparsed).isEmpty())
            .toList();
    List<ParsedModule> chosen =
        benches.stream()
            .filter(
                one ->
                    top.isEmpty()
                        || one.name.text().equals(top.get())
                        || one.uses.contains(top.get()))
            .toList();
    if (benches.isEmpty() || chosen.size() == 1) {
      return chosen.stream().findFirst();
    }
    List<String> names = benches.stream().map(one -> one.name.text()).toList();
    throw lookup
        .diagnostics()
        .fatal(
            DiagnosticCode.WHICH_TOP,
            benches.get(0).name.at(),
            (chosen.isEmpty()
                    ? "no test bench fits the top module; there is "
                    : "this file holds several test benches: ")
                + ModuleLookup.listed(names),
            Setting.TOP_MODULE.pick(names.get(0)));
  }

  /** What gatelab does not read in a bench, a Verilog simulator does. */
  private static Loaded run(VerilogFile file, ParsedModule unparsed) {
    Diagnostics diagnostics = file.lookup.diagnostics();
    try {
      ParsedModule bench = ModuleParser.parseBench(unparsed);
      for (int decimals = 0; ; decimals++) {
        try {
          return new TestBench(file, bench, decimals).run();
        } catch (BenchScheduler.StepTooLong fraction) {
          // The next try has steps a tenth as long. At the bench's precision, all delays fit.
        }
      }
    } catch (VerilogError mistake) {
      mistake.withUnsupportedHint(Refusals.USE_ICARUS).reportTo(diagnostics);
      throw new InputException(diagnostics.all());
    }
  }
}
