package org.gatelab.internal.format.io;

import java.util.Optional;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.format.CircuitFormat;
import org.gatelab.internal.format.bench.BenchReader;
import org.gatelab.internal.format.blif.BlifFile;
import org.gatelab.internal.format.digital.DigitalFile;
import org.gatelab.internal.format.digital.DigitalPowerUp;
import org.gatelab.internal.format.json.JsonCircuitFile;
import org.gatelab.internal.format.logisim.LogisimFile;
import org.gatelab.internal.format.reading.LoadOptions;
import org.gatelab.internal.format.reading.ModuleLoader;
import org.gatelab.internal.format.verilog.BenchLoader;
import org.gatelab.internal.format.verilog.VerilogFile;
import org.gatelab.internal.format.verilog.YosysVerilogFile;
import org.gatelab.internal.format.yosys.YosysFile;
import org.gatelab.internal.netlist.Design;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.ExactTwin;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.TimeScale;

/** Reads a circuit file in any format, with the files that it pulls in. */
public final class CircuitReader {
  private CircuitReader() {}

  /**
   * The flat circuit of a file, with warnings in {@code diagnostics}.
   *
   * @throws InputException with every mistake that was found
   */
  public static Netlist read(Source source, LoadOptions options, Diagnostics diagnostics) {
    return lower(design(source, options, diagnostics), diagnostics);
  }

  /** Lowers a design that was read, and adds the warnings that only the flat circuit can give. */
  public static Netlist lower(Design design, Diagnostics diagnostics) {
    Netlist netlist = design.lower(diagnostics);
    DigitalPowerUp.warn(netlist, diagnostics);
    return netlist;
  }

  /** The design of a file. Mistakes in {@code diagnostics} are thrown when it is lowered. */
  public static Design design(Source source, LoadOptions options, Diagnostics diagnostics) {
    ModuleLoader loader = loader(source, options, diagnostics);
    DesignModule top = loader.top();
    Design design =
        new Design(
            top,
            loader.metDontCares() ? Optional.of(exactTwin(source, options)) : Optional.empty());
    warnOfMixedUnits(design, diagnostics);
    return design;
  }

  private static ExactTwin exactTwin(Source source, LoadOptions options) {
    return new ExactTwin(
        () -> {
          Diagnostics again = new Diagnostics();
          ModuleLoader loader = loader(source, options, again);
          loader.keepUnknowns();
          return new Design(loader.top()).lower(again);
        });
  }

  /** The test bench of a file, which is the design's own unless {@code bench} is given. */
  public static Optional<BenchLoader.Loaded> testBench(
      Source design, Optional<Source> bench, LoadOptions options, Diagnostics diagnostics) {
    bench.ifPresent(source -> source.warnIfGuessed(diagnostics));
    return BenchLoader.load(loader(design, options, diagnostics).openAll(), bench);
  }

  /** Verilog parts of a circuit in another language each count steps in their own unit. */
  private static void warnOfMixedUnits(Design design, Diagnostics diagnostics) {
    TimeScale step = design.timeScale().orElse(TimeScale.NANOSECOND);
    for (DesignModule module : design.modules()) {
      TimeScale own = module.timeScale().orElse(step);
      if (!own.equals(step)) {
        diagnostics.warning(
            DiagnosticCode.TIMESCALE_LOST,
            module.position(),
            "a step is "
                + own
                + " in "
                + Text.quoted(module.name())
                + " and "
                + step
                + " elsewhere, and gatelab takes all steps as equally long",
            "give all the files the same `timescale");
      }
    }
  }

  private static ModuleLoader loader(Source source, LoadOptions options, Diagnostics diagnostics) {
    return new ModuleLoader(
        source, options, (file, found) -> parser(file, options, found), diagnostics);
  }

  private static ModuleLoader.Parser parser(
      Source source, LoadOptions options, Diagnostics diagnostics) {
    CircuitFormat format = CircuitFormat.of(source);
    GateCensus.check(source, format);
    source.warnIfGuessed(diagnostics);
    return switch (format) {
      case JSON -> YosysFile.recognises(source) ? YosysFile::read : JsonCircuitFile::read;
      case VERILOG ->
          options
              .yosys()
              .<ModuleLoader.Parser>map(limit -> lookup -> YosysVerilogFile.read(lookup, limit))
              .orElse(VerilogFile::read);
      case BLIF -> BlifFile::read;
      case BENCH -> BenchReader::read;
      case LOGISIM -> LogisimFile::read;
      case DIGITAL -> DigitalFile::read;
      case DOT ->
          throw new InputException(
              DiagnosticCode.UNKNOWN_FORMAT,
              source.at(1, 1),
              "gatelab does not read " + format.title(),
              "give the circuit file that this one was made from");
    };
  }
}
