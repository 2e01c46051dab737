package org.gatelab.internal.fuzz;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.gatelab.internal.base.Budget;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.format.CircuitFormat;
import org.gatelab.internal.format.Loading;
import org.gatelab.internal.format.io.CircuitReader;
import org.gatelab.internal.format.memory.DataSize;
import org.gatelab.internal.format.memory.MemoryFile;
import org.gatelab.internal.format.memory.MemoryFiller;
import org.gatelab.internal.format.memory.MemoryWord;
import org.gatelab.internal.format.reading.LoadOptions;
import org.gatelab.internal.format.table.Radix;
import org.gatelab.internal.format.table.Rows;
import org.gatelab.internal.format.table.Table;
import org.gatelab.internal.format.table.TableFile;
import org.gatelab.internal.logic.expr.Expressions;
import org.gatelab.internal.netlist.ExactTwin;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.MemoryImage;
import org.gatelab.internal.netlist.Netlist;
import org.gatelab.internal.netlist.TestTable;
import org.gatelab.internal.operations.DrawRequest;
import org.gatelab.internal.operations.TestBenchRequest;
import org.gatelab.internal.ports.Gaps;
import org.gatelab.internal.ports.Matching;
import org.gatelab.internal.sim.DelayModel;
import org.gatelab.internal.structure.Levels;
import org.gatelab.internal.testing.NaiveLogic;

/** A parser under fuzzing. Whatever it is given, it must give a result or an error with a line. */
enum Target {
  JSON("input.json"),
  YOSYS("input.json"),
  VERILOG("input.v"),
  BENCH("input.bench"),
  BLIF("input.blif"),
  LOGISIM("input.circ"),
  DIGITAL("input.dig"),
  MEMORY("input"),
  TABLE("input"),
  SCRIPT("input"),
  EXPRESSION("input");

  /** No file lies inside this folder, so an input cannot pull one in. */
  private static final LoadOptions ALONE = LoadOptions.DEFAULT.confinedTo(Path.of("fuzz", "none"));

  private static final List<CircuitFormat> READABLE =
      List.of(CircuitFormat.JSON, CircuitFormat.VERILOG, CircuitFormat.BENCH, CircuitFormat.BLIF);
  private static final int MAX_NETS_WRITTEN = 500;
  private static final Netlist PORTS =
      Loading.json(
          """
      {'inputs': ['a', 'b[3:0]', 'clk'], 'outputs': ['y', 'g[3:0]'], 'wires': {'g[3:0]': 'b'},
       'gates': [{'type': 'DFF', 'd': 'a', 'clk': 'clk', 'out': 'y'}]}
      """);

  private final String fileName;

  Target(String fileName) {
    this.fileName = fileName;
  }

  /** The name in {@code fuzz/run}, and that of its folder of seeds. */
  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether the input is accepted in some way of reading it. Anything thrown is a finding. */
  boolean accepts(byte[] input) {
    byte[] text =
        this == LOGISIM
            ? DrawingLines.logisim(input)
            : this == DIGITAL ? DrawingLines.digital(input) : input;
    Source source = Source.of(fileName, null, text);
    List<Consumer<Diagnostics>> readings =
        switch (this) {
          case TABLE ->
              List.of(
                  found -> readRows(new TableFile(source, Radix.AUTO).checks(PORTS, found)),
                  found -> readRows(new TableFile(source, Radix.AUTO).alone(List.of(), found)));
          case SCRIPT ->
              List.of(found -> ScriptTarget.expand(source, PORTS).forEach(Target::readRows));
          case MEMORY ->
              List.of(
                  found -> readWords(source, 12, OptionalInt.empty(), found),
                  found -> readWords(source, 64, OptionalInt.of(16), found),
                  found -> readWords(source, 7, OptionalInt.of(2), found));
          case EXPRESSION ->
              List.of(
                  found -> Expressions.netlist(source, found),
                  found ->
                      Expressions.forPorts(
                          source,
                          PORTS.inputs(),
                          PORTS.outputs(),
                          new Gaps(Matching.BY_NAME, found),
                          found));
          case VERILOG ->
              List.of(
                  found -> {
                    Netlist netlist = CircuitReader.read(source, ALONE, found);
                    netlist.exactTwin().ifPresent(ExactTwin::get);
                    writeBack(netlist, input.length);
                  },
                  found -> new TestBenchRequest(source, Optional.empty(), ALONE).run(found));
          default ->
              List.of(found -> writeBack(CircuitReader.read(source, ALONE, found), input.length));
        };
    boolean accepted = false;
    for (Consumer<Diagnostics> reading : readings) {
      accepted |= succeeds(reading);
    }
    return accepted;
  }

  private static boolean succeeds(Consumer<Diagnostics> reading) {
    Diagnostics diagnostics = new Diagnostics();
    try {
      reading.accept(diagnostics);
    } catch (InputException refusal) {
      List<Diagnostic> errors =
          refusal.diagnostics().stream()
              .filter(d -> d.severity() == Diagnostic.Severity.ERROR)
              .toList();
      if (errors.isEmpty() || !errors.stream().allMatch(d -> d.position().hasLine())) {
        throw new AssertionError("refused without a line", refusal);
      }
      return false;
    }
    if (diagnostics.hasErrors()) {
      throw new AssertionError("accepted in spite of " + diagnostics.all());
    }
    return true;
  }

  /** No word may lie outside the memory, or be wider than it. */
  private static void readWords(Source source, int bits, OptionalInt radix, Diagnostics found) {
    MemoryFiller memory = new MemoryFiller(bits, 6, new DataSize(), found);
    MemoryFile.read(source, radix, "say the radix", memory);
    MemoryImage image = memory.image();
    if (image
        .usedAddresses()
        .anyMatch(
            at -> at >= 64 || MemoryWord.of(image.ones(at) | image.unknowns(at)).width() > bits)) {
      throw new AssertionError("a word does not fit the memory");
    }
  }

  /** An inline table that is refused must be so at a line. */
  private static void readTests(Netlist netlist) {
    for (TestTable test : netlist.design().top().tests()) {
      succeeds(
          found -> readRows(new TableFile(test.table().get(), Radix.AUTO).checks(netlist, found)));
    }
  }

  /** A table that passed its check must give all its rows. */
  private static void readRows(Table table) {
    long count = 0;
    try (Rows rows = table.rows()) {
      while (rows.next()) {
        count++;
      }
    } catch (InputException late) {
      throw new AssertionError("refused after it was checked", late);
    }
    if (count != table.rowCount()) {
      throw new AssertionError(count + " rows in place of " + table.rowCount());
    }
  }

  /** A circuit that was read must survive a writer, unless that declines it with a reason. */
  private static void writeBack(Netlist netlist, int choice) {
    if (netlist.netCount() + netlist.outputBits() > MAX_NETS_WRITTEN) {
      return;
    }
    readTests(netlist);
    if (netlist.design().top().drawing().isPresent()) {
      new DrawRequest(netlist).run(List.of(), DelayModel.INERTIAL, Budget.UNLIMITED);
    }
    CircuitFormat format = READABLE.get(choice % READABLE.size());
    if (format == CircuitFormat.VERILOG && !netlist.memories().isEmpty()) {
      // A memory is written as an array, which is for other programs to read.
      return;
    }
    boolean withParts = format == CircuitFormat.JSON && choice / READABLE.size() % 2 == 1;
    String text;
    try {
      text =
          withParts ? Loading.writtenWithParts(netlist, format) : Loading.written(netlist, format);
    } catch (InputException declined) {
      return;
    }
    try {
      if (!agree(netlist, Loading.text("copy" + format.ending(), text), choice)) {
        throw new AssertionError("other outputs in\n" + text);
      }
    } catch (InputException refusal) {
      throw new AssertionError("cannot read back\n" + text, refusal);
    }
  }

  /** Compares the outputs for one row, or only their number if the circuit is more than gates. */
  private static boolean agree(Netlist original, Netlist copy, int seed) {
    if (original.flipFlopCount() > 0
        || !original.isPlainLogic()
        || Levels.gateOrder(original).isEmpty()) {
      return copy.outputBits() == original.outputBits();
    }
    SplittableRandom random = new SplittableRandom(seed);
    byte[] row = new byte[original.inputBits()];
    for (int bit = 0; bit < row.length; bit++) {
      row[bit] = Logic.of(random.nextBoolean());
    }
    return copy.inputBits() == row.length
        && Arrays.equals(NaiveLogic.outputs(original, row), NaiveLogic.outputs(copy, row));
  }
}
