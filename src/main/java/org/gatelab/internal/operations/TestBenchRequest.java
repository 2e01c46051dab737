package org.gatelab.internal.operations;

import java.util.Optional;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.format.CircuitFormat;
import org.gatelab.internal.format.io.CircuitReader;
import org.gatelab.internal.format.reading.LoadOptions;
import org.gatelab.internal.format.reading.ModuleLookup;
import org.gatelab.internal.format.table.TableFile;
import org.gatelab.internal.format.verilog.BenchLoader;

/**
 * Loads a design together with the Verilog test bench that drives it.
 *
 * @param bench the bench's own file, or empty if it stands in the design's
 */
public record TestBenchRequest(Source design, Optional<Source> bench, LoadOptions options) {
  /** Whether a file is Verilog, and no table. */
  public static boolean isVerilog(Source source) {
    return CircuitFormat.detect(source).equals(Optional.of(CircuitFormat.VERILOG))
        && !TableFile.isTable(source);
  }

  /** Gives nothing if the design's file was to hold the bench, and holds none. */
  public Optional<BenchLoader.Loaded> run(Diagnostics diagnostics) {
    if (options.yosys().isPresent() && bench.isPresent()) {
      throw new InputException(
          DiagnosticCode.USAGE,
          Position.NONE,
          Phrase.of("a test bench cannot drive a design that is read with ", Setting.YOSYS.named()),
          Phrase.of("give a table of inputs, or run the bench in Icarus Verilog"));
    }
    Optional<BenchLoader.Loaded> found =
        CircuitReader.testBench(design, bench, options, diagnostics);
    if (found.isEmpty() && bench.isPresent()) {
      throw diagnostics.fatal(
          DiagnosticCode.TEST_BENCH,
          Position.of(bench.get().name()),
          Phrase.of(
              "this file holds no test bench, which is a module without ports that uses the design"),
          Phrase.of(
              "name the design first, and then its bench; for further modules, ",
              ModuleLookup.addAsLibrary("their file")));
    }
    return found;
  }
}
