package org.gatelab.internal.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.OutputFile;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.catalog.Circuits;
import org.gatelab.internal.components.AdderStyle;
import org.gatelab.internal.flags.Flags;
import org.gatelab.internal.gray.compare.Measurement;
import org.gatelab.internal.gray.compare.WidthRange;
import org.gatelab.internal.gray.designs.BuiltInDesign;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.operations.CompareRequest;
import org.gatelab.internal.report.compare.ComparisonPage;
import org.gatelab.internal.report.compare.ComparisonView;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The main job: the paper's designs, and users' own, side by side. */
@Command(
    description = {
      "Compare the paper's Gray-code designs, adders, or your own, by gates and steps.",
      "Each circuit is simulated, and checked against arithmetic."
    },
    footer = {
      "  gatelab compare                                   all seven designs at 4 bits",
      "  gatelab compare --bits 2..10                      the same at each width",
      "  gatelab compare pipeline direct-reflected --bits 8",
      "  gatelab compare adder --bits 16                   the ripple, look-ahead and prefix adders",
      "  gatelab compare --basis and-or-not                each XOR built from AND, OR and NOT",
      "  gatelab compare --html report.html                a page with charts and schematics",
      "  gatelab compare mine.json gray-to-binary:3        your circuit against a design"
    })
final class CompareCommand extends Subcommand {

  @Parameters(
      paramLabel = "CIRCUIT",
      description = "A file, a design as NAME:BITS, or a design's bare NAME (default: all seven).")
  List<String> words = new ArrayList<>();

  @Option(
      names = "--bits",
      paramLabel = "N|A..B",
      description = "The width, or widths, of designs that are given none (default: 4).")
  @Nullable String bits;

  @Option(names = "--json", description = "Print one JSON document.")
  boolean json;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Also write one page with the tables, charts, waveforms and schematics.")
  @Nullable Path html;

  @Mixin BasisOptions basis = new BasisOptions();
  @Mixin EngineOptions engine = new EngineOptions();
  @Mixin CircuitOptions circuits = new CircuitOptions();

  CompareCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  boolean takeWords(List<String> given) {
    words = given;
    return true;
  }

  @Override
  int run() {
    if (html != null) {
      OutputOption.requireFile("--html", html, ".html");
      PictureFile.checkPage(html);
    }
    CompareRequest request =
        new CompareRequest(entries(), basis.gateSet(), engine.delays.model, engine.engine);
    CompareRequest.Result result = request.run(budget());
    List<Measurement> measurements = result.measurements();
    if (html != null) {
      String page =
          ComparisonPage.of(
              result, request.forCharts(result, budget()), Flags.COMMAND_LINE, budget());
      OutputFile.write(html, file -> file.write(page));
      remark("wrote " + html);
    }
    if (json) {
      printJson(out -> ComparisonView.json(out, measurements));
    } else {
      out().print(ComparisonView.text(measurements));
    }
    return measurements.stream().anyMatch(Measurement::isWrong) ? Exit.WRONG : Exit.OK;
  }

  private List<CompareRequest.Entry> entries() {
    List<CompareRequest.Entry> entries = new ArrayList<>();
    List<BuiltInDesign> swept =
        new ArrayList<>(words.isEmpty() ? List.of(BuiltInDesign.values()) : List.of());
    List<AdderStyle> adders = new ArrayList<>();
    for (String word : words) {
      Optional<BuiltInDesign> bare = BuiltInDesign.named(word);
      if (bare.isPresent()) {
        swept.add(bare.get());
      } else if (Circuits.isBuiltInName(word) && !new File(word).exists()) {
        List<AdderStyle> styles = Circuits.adderStyles(word);
        if (styles.isEmpty()) {
          throw Circuits.needsWidth(word);
        }
        adders.addAll(styles);
      } else {
        entries.add(entry(word));
      }
    }
    WidthRange widths = WidthRange.parse(bits == null ? "4" : bits);
    if (swept.isEmpty() && adders.isEmpty() && bits != null) {
      remark("note: --bits has no effect, since each of these circuits has a width of its own");
    }
    for (BuiltInDesign design : swept) {
      if (design.maxBits() < widths.min() && !words.isEmpty()) {
        throw design.badWidth(widths.min());
      } else if (design.maxBits() < widths.max()) {
        remark(
            "note: "
                + design.label()
                + " is left out past "
                + design.maxBits()
                + " bits, the widest that it is built");
      }
    }
    entries.add(new CompareRequest.Designs(swept, widths));
    entries.add(new CompareRequest.Adders(adders, widths));
    return entries;
  }

  private CompareRequest.Entry entry(String word) {
    if (word.matches("[0-9]+(\\.\\.[0-9]+)?") && !new File(word).exists()) {
      throw new InputException(
          DiagnosticCode.USAGE,
          Text.quoted(word) + " is no circuit",
          "for a width, write --bits " + word);
    } else if (word.matches("[a-zA-Z][a-zA-Z_-]*") && !new File(word).exists()) {
      throw Circuits.unknown(word);
    }
    Netlist netlist = circuits.load(word, this);
    List<AdderStyle> styles = Circuits.isBuiltIn(word) ? Circuits.adderStyles(word) : List.of();
    if (!styles.isEmpty()) {
      int sumBits = netlist.outputs().get(0).width();
      return new CompareRequest.Adders(styles, new WidthRange(sumBits, sumBits));
    }
    WidthRange width = new WidthRange(netlist.outputBits(), netlist.outputBits());
    Optional<BuiltInDesign> design = Circuits.design(word);
    return design.isPresent()
        ? new CompareRequest.Designs(List.of(design.get()), width)
        : new CompareRequest.Own(word, netlist);
  }
}
