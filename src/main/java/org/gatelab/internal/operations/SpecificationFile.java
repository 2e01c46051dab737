package org.gatelab.internal.operations;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Phrase;
import org.gatelab.internal.base.Position;
import org.gatelab.internal.base.Setting;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.base.Text;
import org.gatelab.internal.catalog.Input;
import org.gatelab.internal.format.CircuitFormat;
import org.gatelab.internal.format.digital.PinsAndTests;
import org.gatelab.internal.format.io.CircuitReader;
import org.gatelab.internal.format.reading.LoadOptions;
import org.gatelab.internal.format.table.Radix;
import org.gatelab.internal.format.table.TableFile;
import org.gatelab.internal.netlist.Design;
import org.gatelab.internal.netlist.DesignModule;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.verify.Reference;
import org.gatelab.internal.verify.TestSuite;
import org.jspecify.annotations.Nullable;

/**
 * A specification, and which of its modules each circuit is checked against. A top module that the
 * user names is picked in both files, unless that would compare a module with itself. That is
 * decided from the text of the files, so it does not depend on how their paths are spelt.
 */
public final class SpecificationFile {
  private static final Set<CircuitFormat> WITH_TESTS =
      Set.of(CircuitFormat.JSON, CircuitFormat.DIGITAL);

  /** A file in which the circuit's top module was picked too, kept so that it can be read again. */
  private record SharedTop(Source source, LoadRequest request) {}

  private final Reference usual;
  private final @Nullable SharedTop shared;

  private SpecificationFile(Reference usual, @Nullable SharedTop shared) {
    this.usual = usual;
    this.shared = shared;
  }

  /** A specification that has no modules to choose from. */
  public static SpecificationFile fixed(Reference specification, @Nullable String ownTop) {
    if (ownTop != null) {
      throw new InputException(
          DiagnosticCode.USAGE,
          Position.NONE,
          Setting.SPECIFICATION_TOP_MODULE
              .named()
              .then(" picks a module of a circuit file, and the specification is none"),
          Phrase.of("leave it out"));
    }
    return new SpecificationFile(specification, null);
  }

  /** Reads a table or a circuit. {@code ownTop} is a module that was named for this file alone. */
  public static SpecificationFile read(
      LoadRequest request, Radix radix, @Nullable String ownTop, Diagnostics diagnostics) {
    Input input = request.input();
    LoadOptions options = request.options();
    if (input instanceof Input.OfDesign design) {
      return fixed(new Reference.OfCircuit(design.name(), design.netlist()), ownTop);
    }
    Source source = ((Input.OfFile) input).source();
    if (TableFile.isTable(source)) {
      return fixed(new Reference.OfTable(source, radix), ownTop);
    }
    Limit.FILE_BYTES.check(source.size(), Position.of(source.name()));
    if (sharesTop(source, options, ownTop)) {
      Reference withTop = circuit(source, request, diagnostics);
      warnIfNotOwnTop(source, options, diagnostics);
      return new SpecificationFile(withTop, new SharedTop(source, request));
    }
    return new SpecificationFile(readOwn(source, request, ownTop, diagnostics), null);
  }

  /**
   * Reads the tests of a circuit file, to run them on other circuits.
   *
   * @param wanted the names of those to run, or none for all
   * @param ignored the columns that the user leaves out
   */
  public static SpecificationFile readTests(
      LoadRequest request,
      Radix radix,
      @Nullable String ownTop,
      List<String> wanted,
      Set<String> ignored) {
    if (!(request.input() instanceof Input.OfFile file) || TableFile.isTable(file.source())) {
      throw new InputException(
          DiagnosticCode.USAGE,
          Position.NONE,
          Phrase.of("only a circuit file holds tests, and the specification is none"),
          Setting.TESTS.leaveOut());
    }
    Source source = file.source();
    Limit.FILE_BYTES.check(source.size(), Position.of(source.name()));
    LoadOptions options = request.options();
    Netlist owner =
        sharesTop(source, options, ownTop)
            ? testOwner(source, request)
            : withOwnTop(request, ownTop, own -> testOwner(source, own));
    TestSuite suite = new TestSuite(owner, wanted, radix, ignored);
    return new SpecificationFile(new Reference.OfTests(source.name(), suite), null);
  }

  /** The circuit that holds the tests. It is never run, so its warnings do not matter. */
  private static Netlist testOwner(Source source, LoadRequest request) {
    Diagnostics log = new Diagnostics();
    if (CircuitFormat.of(source) == CircuitFormat.DIGITAL) {
      Optional<Design> ports = PinsAndTests.read(source, request.options().top(), log);
      if (ports.isPresent()) {
        return ports.get().lowerUnfinished(log);
      }
    }
    Design design = CircuitReader.design(source, request.options(), log);
    boolean tooLarge =
        request.limit().filter(most -> design.top().flatCells() > most.maxCells()).isPresent();
    return tooLarge ? request.run(log) : design.lowerUnfinished(log);
  }

  private static boolean sharesTop(Source source, LoadOptions options, @Nullable String ownTop) {
    return ownTop == null && options.top().isPresent() && hasTop(source, options);
  }

  private static Reference circuit(Source source, LoadRequest request, Diagnostics diagnostics) {
    Netlist model;
    try {
      model = request.run(diagnostics);
    } catch (InputException unusable) {
      if (CircuitFormat.detect(source).filter(WITH_TESTS::contains).isEmpty()) {
        throw unusable;
      }
      Diagnostics note = new Diagnostics();
      try {
        noteTests(testOwner(source, request), note);
      } catch (InputException noTestsEither) {
        throw unusable;
      }
      throw new InputException(
          Stream.concat(unusable.diagnostics().stream(), note.all().stream()).toList());
    }
    noteTests(model, diagnostics);
    return new Reference.OfCircuit(source.name(), model);
  }

  private static void noteTests(Netlist model, Diagnostics diagnostics) {
    int tests = model.design().top().tests().size();
    if (tests > 0) {
      diagnostics.note(
          DiagnosticCode.TESTS_NOT_RUN,
          Position.of(model.position().file()),
          Phrase.of("this file holds " + Text.count(tests, "test") + ", which ")
              .then(Setting.TESTS.named())
              .then(" would run in place of comparing with its circuit"));
    }
  }

  /** Whether the file itself defines the top module. One in a library may be the circuit's own. */
  private static boolean hasTop(Source source, LoadOptions options) {
    try {
      return CircuitReader.design(source, options, new Diagnostics())
          .top()
          .position()
          .file()
          .equals(source.name());
    } catch (InputException e) {
      return !e.has(DiagnosticCode.UNKNOWN_TOP);
    }
  }

  /** Warns if the file's own top module has as many port bits, since the user may mean that one. */
  private static void warnIfNotOwnTop(Source source, LoadOptions options, Diagnostics diagnostics) {
    DesignModule picked = CircuitReader.design(source, options, new Diagnostics()).top();
    DesignModule own;
    try {
      own =
          CircuitReader.design(source, options.withTop(Optional.empty()), new Diagnostics()).top();
    } catch (InputException noSingleTop) {
      return;
    }
    if (!own.name().equals(picked.name())
        && own.inputBits() == picked.inputBits()
        && own.outputBits() == picked.outputBits()) {
      Phrase message =
          Setting.TOP_MODULE
              .named()
              .then(
                  " makes "
                      + Text.quoted(picked.name())
                      + " the specification, though this file's top module is "
                      + Text.quoted(own.name()));
      Phrase hint =
          Phrase.of(
              "say which is meant, as in ", Setting.SPECIFICATION_TOP_MODULE.with(own.name()));
      diagnostics.add(
          new Diagnostic(
              Diagnostic.Severity.WARNING,
              DiagnosticCode.WHICH_TOP,
              picked.position(),
              message,
              hint));
    }
  }

  private static Reference readOwn(
      Source source, LoadRequest request, @Nullable String top, Diagnostics diagnostics) {
    return withOwnTop(request, top, own -> circuit(source, own, diagnostics));
  }

  private static <T> T withOwnTop(
      LoadRequest request, @Nullable String top, Function<LoadRequest, T> reader) {
    try {
      return reader.apply(request.with(request.options().withTop(Optional.ofNullable(top))));
    } catch (InputException e) {
      throw new InputException(
          e.diagnostics().stream().map(SpecificationFile::forAgainst).toList());
    }
  }

  /** Makes the reader's advice on the top module refer to the specification's setting. */
  private static Diagnostic forAgainst(Diagnostic found) {
    return found.withHint(
        found.hint().replacing(Setting.TOP_MODULE, Setting.SPECIFICATION_TOP_MODULE));
  }

  /** The files that the tests were read from, if the specification is a circuit's tests. */
  public List<String> testFiles() {
    return usual instanceof Reference.OfTests tests ? tests.suite().files() : List.of();
  }

  /** The specification of the circuit that {@code loaded} gave. */
  public Reference of(Netlist circuit, LoadRequest loaded, Diagnostics diagnostics) {
    loaded.requireOwnTop(circuit, diagnostics);
    if (usual instanceof Reference.OfCircuit model) {
      loaded.warnOfBorrowedParts(circuit, model.netlist(), diagnostics);
    }
    return shared != null
            && loaded.input() instanceof Input.OfFile file
            && lines(file.source()).equals(lines(shared.source()))
        ? readOwn(shared.source(), shared.request(), null, diagnostics)
        : usual;
  }

  private static List<String> lines(Source source) {
    return source.text().strip().lines().toList();
  }
}
