package org.gatelab.internal.format.digital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gatelab.internal.format.digital.DigSketch.around;
import static org.gatelab.internal.format.digital.DigSketch.bits;
import static org.gatelab.internal.format.digital.DigSketch.data;
import static org.gatelab.internal.format.digital.DigSketch.entry;
import static org.gatelab.internal.format.digital.DigSketch.label;
import static org.gatelab.internal.format.digital.DigSketch.placed;
import static org.gatelab.internal.format.digital.DigSketch.turned;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gatelab.internal.base.DiagnosticCode;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.cli.Run;
import org.gatelab.internal.format.capture.CourseAnswers;
import org.gatelab.internal.format.capture.Meaning;
import org.gatelab.internal.format.capture.PlacedElement;
import org.gatelab.internal.netlist.Artwork.Alignment;
import org.gatelab.internal.netlist.Artwork.Lettering;
import org.gatelab.internal.netlist.Artwork.Polyline;
import org.gatelab.internal.netlist.Coordinates;
import org.gatelab.internal.netlist.Facing;
import org.gatelab.internal.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DigitalFileTest {
  @TempDir Path folder;

  private Path save(DigSketch circuit) {
    return circuit.save(folder.resolve("main.dig"));
  }

  private String refusal(DigSketch circuit) {
    return Run.of("info", save(circuit)).exits(2).err();
  }

  @Test
  void aFileWithoutAVersionIsOnHalfTheGrid() {
    DigSketch early = new DigSketch().version("").in("a", 1, -10, 0).wire(-10, 0, 0, 0);
    Run.of("verify", save(early.add("Not", 0, 0).out("y", 1, 20, 0)), "--expr", "y = !a").ok();
    assertThat(refusal(early.version("<version>3</version>"))).contains("version 3");
  }

  @Test
  void aReferenceStandsForWhatItLeadsTo() {
    String path = "../../../../visualElement[2]/elementAttributes/entry/rotation";
    DigSketch circuit =
        new DigSketch()
            .in("a", 1, 0, 0)
            .add("Not", 0, 0, turned(1))
            .add("Not", 0, -40, entry("rotation", "<rotation reference=\"" + path + "\"/>"))
            .out("y", 1, 0, -80);
    Run.of("verify", save(circuit), "--expr", "y = a").ok();
    for (String bad :
        List.of("..", "../../../../visualElement[9]", "../../../../../../../..", "")) {
      String self = entry("rotation", "<rotation reference=\"" + bad + "\"/>");
      assertThat(refusal(around("Not", 40, self))).contains("main.dig:4", "leads nowhere");
    }
  }

  @Test
  void allThatCannotBeBuiltIsInOneMessage() {
    DigSketch circuit =
        around("Not", 40, entry("newFangled", true))
            .add("NFET", 100, 20, label("t1"))
            .add("Frobnicator", 200, 0)
            .add("Add", 300, 0, bits(65))
            .add("BarrelShifter", 400, 0, entry("barrelShifterMode", "sideways"))
            .add("Splitter", 500, 0, entry("Input Splitting", "4"))
            .add("RegisterFile", 600, 0, entry("AddrBits", 20));
    assertThat(refusal(circuit).lines().filter(line -> line.contains("error")))
        .singleElement()
        .asString()
        .contains("'newFangled'", "NFET 't1' at (100,20)", "transistors", "Frobnicator at (200,0)")
        .contains("'65'", "'sideways'", "has bit 4", "RegisterFile at (600,0)");
  }

  @Test
  void twoGroundsOnOneWireDoNotFight() {
    DigSketch circuit =
        around("Not", 40).add("Ground", 0, 100).add("Ground", 0, 100).out("z", 1, 0, 100);
    assertThat(Run.of("info", save(circuit)).ok().err()).isEmpty();
    assertThat(Run.of("info", save(circuit.add("VDD", 0, 100))).err()).contains("same wire");
  }

  @Test
  void aChipWithoutItsSupplyGetsAWarning() {
    new DigSketch()
        .add("PowerSupply", 0, 100)
        .add("Not", 0, 0)
        .ports("a@0,0 VCC@0,100 GND@0,120 | y@40,0")
        .save(folder.resolve("chip.dig"));
    DigSketch circuit =
        new DigSketch().add("chip.dig", 0, 0).add("Ground", 0, 40).ports("a@0,0 | y@60,20");
    assertThat(Run.of("info", save(circuit)).ok().err()).contains("warning", "'VCC'");
    assertThat(Run.of("verify", save(circuit.add("VDD", 0, 20)), "--expr", "y = !a").ok().err())
        .isEmpty();
  }

  @Test
  void scriptsMatterOnlyInAGenericCircuit() {
    DigSketch circuit = around("Not", 40, entry("generic", "this.Bits = args.n;"));
    Run.of("info", save(circuit)).ok();
    assertThat(refusal(circuit.with(entry("isGeneric", true)))).contains("generic circuit");
    circuit.save(folder.resolve("part.dig"));
    assertThat(refusal(around("part.dig", 60))).contains("part.dig at (0,0)", "generic circuit");
  }

  /** The places of the pins a, b, c and y of a sub-circuit at (0,0). */
  private String pins(String shape, String... entries) {
    new DigSketch()
        .with(entries)
        .add("In", 100, 200, label("a"), entry("pinNumber", "2"))
        .add("In", 100, 100, label("b"))
        .add("Out", 300, 140, label("y"), entry("pinNumber", "5"))
        .add("Clock", 200, 0, label("c"), turned(3))
        .save(folder.resolve("part.dig"));
    return placed(save(new DigSketch().add("part.dig", 0, 0, entry("shapeType", shape))))
        .get(0)
        .pins()
        .stream()
        .map(pin -> pin.name() + pin.at())
        .sorted()
        .collect(Collectors.joining(" "));
  }

  @Test
  void eachShapeOfASubcircuitPlacesItsPins() {
    assertThat(pins("DEFAULT", entry("Width", 5))).isEqualTo("a(0,0) b(0,20) c(0,40) y(100,20)");
    assertThat(pins("DEFAULT", entry("shapeType", "DIL")))
        .isEqualTo("a(0,40) b(0,0) c(0,80) y(80,40)");
    assertThat(pins("SIMPLE", entry("shapeType", "DIL")))
        .isEqualTo("a(0,0) b(0,20) c(0,40) y(60,20)");
    assertThat(pins("LAYOUT")).isEqualTo("a(0,40) b(0,20) c(20,0) y(60,20)");
    assertThat(pins("MINIMIZED")).isEqualTo("a(0,100) b(0,60) c(60,0) y(100,80)");
    assertThat(pins("CUSTOM")).isEqualTo(pins("SIMPLE"));
  }

  @Test
  void aCustomShapeKeepsItsArtwork() {
    String shape =
        "<shape><pins>"
            + entry("a", "<pin><pos x=\"0\" y=\"0\"/></pin>")
            + entry("y", "<pin><pos x=\"100\" y=\"0\"/></pin>")
            + "</pins><drawables><poly><poly path=\"M 0,-20 L 100,0 L 0,19.6 Z\"/></poly></drawables></shape>";
    around("Not", 40)
        .with(entry("shapeType", "CUSTOM"), entry("customShape", shape))
        .save(folder.resolve("part.dig"));
    Path file = save(around("part.dig", -100, turned(2)));
    Run.of("verify", file, "--expr", "y = !a").ok();
    List<Coordinates> corners =
        List.of(new Coordinates(0, 20), new Coordinates(-100, 0), new Coordinates(0, -20));
    assertThat(placed(file).get(1).appearance().artwork())
        .containsExactly(new Polyline(corners, true));
  }

  @Test
  void aSubcircuitNeedsLabelsAndMayNotHoldItself() {
    around("Not", 40).add("In", 0, 100).save(folder.resolve("part.dig"));
    assertThat(refusal(around("part.dig", 60))).contains("In at (0,100) needs a label");
    assertThat(refusal(around("main.dig", 60))).contains("includes itself");
  }

  @Test
  void theOutermostCircuitFillsRomsByTheirPath() {
    new DigSketch()
        .add("ROM", 0, 0, label("*"), bits(4), entry("AddrBits", 1), data("1,1"))
        .add("VDD", 0, 40)
        .ports("a@0,0 | y:4@60,20")
        .save(folder.resolve("chip.dig"));
    String contents = entry("first", "<romData><dataField>5,6</dataField></romData>");
    DigSketch circuit =
        new DigSketch()
            .with(entry("romContent", "<romList><roms>" + contents + "</roms></romList>"))
            .add("chip.dig", 0, 0, label("first"))
            .add("chip.dig", 0, 100, label("second"))
            .wire(0, 0, 0, 100)
            .ports("a@0,0 | p:4@60,0 q:4@60,100");
    Run.of("verify", save(circuit.test("a p q\n0 5 1\n1 6 1"))).ok();
  }

  @Test
  void aRomThatReloadsReadsItsFileWhichIsThenNotOverwritten() throws IOException {
    String file = entry("lastDataFile", "<file>C:\\Users\\ann\\words.hex</file>");
    DigSketch circuit =
        new DigSketch()
            .add("ROM", 0, 0, bits(4), data("1,1"), entry("autoReload", true), file)
            .ports("a:2@0,0 s@0,40 | y:4@60,20")
            .test("a s y\n1 1 12");
    assertThat(refusal(circuit)).contains("'words.hex', which is not in");
    Path words = Files.writeString(folder.resolve("words.hex"), "v2.0 raw\n3 c\n");
    Run.of("verify", save(circuit)).ok();
    assertThat(Run.of("convert", save(circuit), "--format", "json", "-o", words).exits(2).err())
        .contains("overwrite");
  }

  @Test
  void whatATestMeasuresBecomesAnOutput() {
    DigSketch circuit =
        new DigSketch()
            .add("Register", 0, 0, bits(4), label("R"), entry("valueIsProbe", true))
            .add("Probe", 0, 0, label("P"))
            .add("Probe", 0, 0, label("unnamed"))
            .add("In", 0, 40, label("en"), entry("InDefault", "<value v=\"1\" z=\"false\"/>"))
            .ports("d:4@0,0 c@0,20 | q:4@60,20")
            .test("d c R\n1 C 0", entry("enabled", false));
    assertThat(Run.of("info", save(circuit), "--json").json().get("outputs"))
        .hasToString("[\"q[3:0]\"]");
    Path file = save(circuit.test("d c R P\n9 0 0 9\n9 C 9 9"));
    assertThat(Run.of("info", file, "--json").json().get("outputs"))
        .hasToString("[\"q[3:0]\",\"P[3:0]\",\"R[3:0]\"]");
    Run.of("verify", file).ok();
    Run.of("verify", save(circuit.test("d c R\n9 C 8"))).exits(1);
  }

  @Test
  void aNoteLosesItsTranslationsAndIsNeverUpsideDown() {
    String text = entry("Description", "Adds.\n{{de Addiert.}}");
    Path file = save(new DigSketch().add("Text", 0, 0, text, turned(2)));
    assertThat(placed(file).get(0).appearance().artwork())
        .singleElement()
        .isInstanceOfSatisfying(
            Lettering.class,
            line ->
                assertThat(List.<Object>of(line.text(), line.runs(), line.alignment()))
                    .containsExactly("Adds.", Facing.EAST, Alignment.END));
  }

  @Test
  void pinsLieWhereDigitalPutsThemInTheCourseFiles() throws IOException {
    Path table = CourseAnswers.FOLDER.resolve("ports.tsv");
    Needs.require(Files.exists(table), table + " is not there");
    Map<String, List<String[]>> byFile =
        Files.readAllLines(table).stream()
            .map(line -> line.split("\t", -1))
            .filter(cells -> cells[0].endsWith(".dig"))
            .collect(Collectors.groupingBy(cells -> cells[0]));
    int compared = 0;
    for (Map.Entry<String, List<String[]>> file : byFile.entrySet()) {
      Set<String> ours = new HashSet<>();
      Set<String> refused = new HashSet<>();
      for (PlacedElement element : placedOrNone(file.getKey())) {
        String kind = element.kind().replace(".dig", "");
        if (element.built() instanceof Meaning.Unsupported) {
          refused.add(kind);
        }
        ours.add(kind + element.pins().stream().map(pin -> pin.at().toString()).sorted().toList());
      }
      for (String[] cells : file.getValue()) {
        String kind = cells[2].replaceAll("^SUB:|\\.dig$", "");
        if (!ours.isEmpty() && !refused.contains(kind)) {
          List<String> points =
              Stream.of(cells[4].replaceAll(":\\w+", "").split(" ")).sorted().toList();
          assertThat(ours).as(file.getKey()).contains(kind + points);
          compared++;
        }
      }
    }
    assertThat(compared).isGreaterThan(1000);
  }

  /** Some files lack a sub-circuit. */
  private static List<PlacedElement> placedOrNone(String file) {
    try {
      return placed(CourseAnswers.FOLDER.resolve("files/" + file));
    } catch (InputException e) {
      assertThat(e.has(DiagnosticCode.UNKNOWN_MODULE)).as(e.getMessage()).isTrue();
      return List.of();
    }
  }
}
