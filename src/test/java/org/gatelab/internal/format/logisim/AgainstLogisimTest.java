package org.gatelab.internal.format.logisim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gatelab.Circuit;
import org.gatelab.Simulation;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.format.capture.ElementPin;
import org.gatelab.internal.format.capture.Meaning;
import org.gatelab.internal.format.capture.PlacedElement;
import org.gatelab.internal.format.reading.LoadOptions;
import org.gatelab.internal.format.reading.ModuleLoader;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.testing.Needs;
import org.gatelab.internal.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The reader against Logisim 2.7.1 itself, on generated files. */
class AgainstLogisimTest {
  private static final long SEED = Long.getLong("gatelab.seed", 271);
  private static final String SUBCIRCUITS = "sub-circuits";

  /** The parts whose pins need not mind a net of another width. */
  private static final String ANY_WIDTH = "Probe|Pull Resistor";

  /** The most bits that a net can have in Logisim. */
  private static final int WIDEST = 32;

  private final Random random = new Random(SEED);
  private final List<PartSample> samples =
      Stream.concat(ClassicSamples.all(random).stream(), SubcircuitSamples.all(random).stream())
          .toList();

  @TempDir Path folder;

  static Stream<String> groups() {
    return Stream.concat(
        ClassicSamples.LIBRARIES.keySet().stream().sorted(), Stream.of(SUBCIRCUITS));
  }

  @Test
  void theSamplesHaveEachSupportedComponentInEveryFacing() {
    LogisimDefaults defaults = new LogisimDefaults(LogisimVersion.of("2.7.1", ""));
    String inner = definitions(samples);
    for (String kind : String.join("|", ClassicSamples.LIBRARIES.values()).split("\\|", -1)) {
      if (kind.equals("Pin") || kind.equals("Tunnel")) {
        for (String facing : CircSheet.FACINGS) {
          assertThat(inner).contains("name='" + kind + "'><a name='facing' val='" + facing + "'");
        }
      } else if (LogisimDefaults.has(kind)) {
        assertThat(samples.stream().filter(sample -> sample.is(kind)).map(PartSample::facing))
            .as(kind)
            .containsAll(defaults.of(kind).containsKey("facing") ? CircSheet.FACINGS : List.of(""));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("groups")
  void everyOutputAgreesInEveryRow(String group) throws IOException {
    List<PartSample> chosen =
        samples.stream().filter(sample -> group(sample).equals(group)).toList();
    CircSheet sheet = new CircSheet("main");
    List<PlacedElement> placed = place(chosen, sheet);
    int stepBits =
        switch (group) {
          case "Memory", "Plexers" -> 8;
          case "Gates", "Arithmetic" -> 7;
          default -> 5;
        };
    SampleBench bench = new SampleBench(sheet, random, stepBits);
    for (int i = 0; i < chosen.size(); i++) {
      bench.wire(chosen.get(i), placed.get(i).pins());
    }
    Path file = save(chosen, sheet);
    List<String[]> theirs = logisim(file);
    assertThat(theirs).hasSize(bench.rows());
    List<String[]> ours = gatelab(file, bench.columns(), theirs.size());
    assertThat(theirs.get(0)).hasSameSizeAs(bench.columns());

    List<String> faults = new ArrayList<>();
    for (int i = 0; i < bench.columns().size(); i++) {
      SampleBench.Column column = bench.columns().get(i);
      String fault = fault(column(theirs, i), column(ours, i), column.steady());
      if (!fault.isEmpty()) {
        faults.add(column.description() + ": " + fault + "\n");
      }
    }
    assertThat(faults).isEmpty();
  }

  /**
   * Finds Logisim's pins without running the parts: a narrower pin spoils the value of a wide net.
   * This also finds the pins of displays, and any pin of which the reader knows nothing.
   */
  @Test
  void logisimHasAPinJustWhereTheReaderHasOne() throws IOException {
    Set<String> seen = new HashSet<>();
    List<PartSample> chosen =
        samples.stream()
            .filter(sample -> sample.definition().isEmpty() && !sample.is(ANY_WIDTH))
            .filter(sample -> !sample.attributes().containsValue(String.valueOf(WIDEST)))
            .filter(sample -> group(sample).equals("I/O") || seen.add(sample.kind()))
            .toList();
    CircSheet sheet = new CircSheet("main");
    List<PlacedElement> placed = place(chosen, sheet);
    List<Coordinates> points =
        placed.stream()
            .flatMap(AgainstLogisimTest::pointsAround)
            .sorted(Comparator.comparingInt(Coordinates::y).thenComparingInt(Coordinates::x))
            .toList();
    for (Coordinates at : points) {
      sheet.add("Pull Resistor", at);
      sheet.add("Pin", at, "output", true, "width", WIDEST);
    }
    Coordinates halt = sheet.freeSpot();
    sheet.add("Power", halt);
    sheet.add("Pin", halt, "output", true, "label", "halt");
    String[] row = logisim(save(chosen, sheet)).get(0);
    assertThat(row).hasSameSizeAs(points);
    for (int i = 0; i < chosen.size(); i++) {
      PlacedElement part = placed.get(i);
      assertThat(pointsAround(part).filter(at -> !row[points.indexOf(at)].matches("0+")))
          .as("%s at %s", chosen.get(i), part.anchor())
          .containsExactlyInAnyOrderElementsOf(
              part.pins().stream().filter(pin -> pin.width() > 0).map(ElementPin::at).toList());
    }
  }

  /** The points of the grid among a part's pins, and up to two steps beyond them. */
  private static Stream<Coordinates> pointsAround(PlacedElement part) {
    return part.pins().stream()
        .flatMap(
            pin ->
                IntStream.range(0, 25)
                    .mapToObj(i -> pin.at().plus(i % 5 * 10 - 20, i / 5 * 10 - 20)))
        .distinct();
  }

  private static String fault(List<String> theirs, List<String> ours, boolean steady) {
    for (int row = 0; row < theirs.size(); row++) {
      if (!theirs.get(row).equals(ours.get(row))) {
        return "row "
            + row
            + " is "
            + theirs.get(row)
            + " in Logisim, and "
            + ours.get(row)
            + " here";
      } else if (!ours.get(row).matches("[01z]+")) {
        return "row " + row + " is undefined in both";
      }
    }
    return steady || Set.copyOf(ours).size() > 1 ? "" : "it is always " + ours.get(0);
  }

  private static List<String> column(List<String[]> rows, int index) {
    return rows.stream().map(row -> row[index]).toList();
  }

  private static String group(PartSample sample) {
    return ClassicSamples.library(sample.kind()).orElse(SUBCIRCUITS);
  }

  /** Puts samples far apart on an empty sheet, and gives what the reader makes of them. */
  private List<PlacedElement> place(List<PartSample> chosen, CircSheet sheet) throws IOException {
    for (int i = 0; i < chosen.size(); i++) {
      Coordinates at = new Coordinates(5000 + 700 * (i % 15), 700 + 700 * (i / 15));
      sheet.add(chosen.get(i).kind(), at, chosen.get(i).attributes());
    }
    ModuleLoader loader =
        new ModuleLoader(
            Source.of(save(chosen, sheet), Limit.FILE_BYTES),
            LoadOptions.DEFAULT,
            (source, diagnostics) -> LogisimFile::read,
            new Diagnostics());
    LogisimFile file = (LogisimFile) loader.openAll().file();
    List<PlacedElement> placed = file.circuit("main").orElseThrow().captured().elements();
    assertThat(placed.stream().map(PlacedElement::built))
        .hasSameSizeAs(chosen)
        .noneMatch(Meaning.Unsupported.class::isInstance);
    return placed;
  }

  private Path save(List<PartSample> chosen, CircSheet sheet) throws IOException {
    return Files.writeString(
        folder.resolve("bench.circ"), CircSheet.file(sheet.xml() + definitions(chosen)));
  }

  private static String definitions(List<PartSample> chosen) {
    return chosen.stream().map(PartSample::definition).collect(Collectors.joining());
  }

  /** Logisim's table, in gatelab's letters: its x is z, and its E is x. */
  private List<String[]> logisim(Path file) throws IOException {
    Path jar = Needs.program("logisim").toRealPath();
    Needs.require(jar.toString().endsWith(".jar"), "logisim is not Debian's, which is a JAR");
    // Logisim keeps its preferences here. If the folder is missing, Java prints a line about it.
    Files.createDirectories(folder.resolve(".java/.userPrefs"));
    String table =
        Programs.run(
            folder,
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-Djava.awt.headless=true",
            "-Djava.util.prefs.userRoot=" + folder,
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-jar",
            jar,
            file,
            "-tty",
            "table");
    assertThat(table.lines().filter(line -> !line.matches("[01xE \t]+"))).isEmpty();
    return table
        .lines()
        .map(line -> line.replace(" ", "").replace('x', 'z').replace('E', 'x').split("\t", -1))
        .toList();
  }

  /** As in Logisim's table, the clock changes in each row and no button is pressed. */
  private static List<String[]> gatelab(Path file, List<SampleBench.Column> columns, int count) {
    Circuit circuit = Circuit.load(file);
    Simulation simulation = circuit.simulate();
    circuit.inputs().keySet().forEach(input -> simulation.set(input, 0));
    List<String[]> rows = new ArrayList<>();
    for (int row = 0; row < count; row++) {
      simulation.set("clk", row % 2).run();
      rows.add(
          columns.stream().map(column -> simulation.bits(column.output())).toArray(String[]::new));
    }
    return rows;
  }
}
