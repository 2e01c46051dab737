package org.gatelab.internal.format.logisim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.cli.Run;
import org.gatelab.internal.format.io.CircuitReader;
import org.gatelab.internal.format.reading.LoadOptions;
import org.gatelab.internal.netlist.Netlist;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Libraries, refusals and warnings. */
class LogisimFileTest {
  @TempDir Path folder;

  private static CircText inverter() {
    return new CircText("2.7.1").part("Gates:NOT Gate").in("i -30 0").out("o 0 0");
  }

  private static CircText user(String library) {
    return new CircText("2.7.1", library).part("own:main").in("a -30 0").out("y 0 0");
  }

  @ParameterizedTest
  @CsvSource({
    "parts/not.circ, parts/not.circ",
    "C:\\Users\\me\\not.circ, not.circ",
    "/no/such/not.circ, not.circ"
  })
  void aLibraryIsFoundByItsPathOrItsName(String path, String saved) {
    inverter().save(folder.resolve(saved));
    assertThat(user("file#" + path).values(folder, "y", "a, 0, 1")).isEqualTo("1 0");
  }

  @Test
  void aLibraryOutsideTheFolderIsReadOnlyIfItIsGiven() {
    Path library = inverter().save(folder.resolve("not.circ"));
    Source file =
        Source.of(user("file#../not.circ").save(folder.resolve("in/c.circ")), Limit.FILE_BYTES);
    assertThat(read(file, LoadOptions.DEFAULT)).isNotNull();
    for (LoadOptions options :
        List.of(
            LoadOptions.DEFAULT.confinedTo(folder.resolve("in")),
            LoadOptions.DEFAULT.keepingApart(List.of(library)))) {
      assertThatThrownBy(() -> read(file, options)).hasMessageContaining("its library 'not.circ'");
    }
    List<Source> given = List.of(Source.of(library, Limit.FILE_BYTES));
    assertThat(
            read(
                file,
                new LoadOptions(Optional.empty(), given, 1, Optional.of(folder.resolve("in")))))
        .isNotNull();
  }

  private static Netlist read(Source file, LoadOptions options) {
    return CircuitReader.read(file, options, new Diagnostics());
  }

  @Test
  void librariesThatUseEachOtherAreRefused() {
    user("file#c.circ").save(folder.resolve("other.circ"));
    assertThat(user("file#other.circ").info(folder).exits(2).err()).contains("includes itself");
  }

  @ParameterizedTest
  @CsvSource({
    "Wiring:Transistor, facing=east, transistors are not gates",
    "I/O:TTY, rows=8, a device that only Logisim can run",
    "Memory:Random, width=8, its values are random",
    "Gates:Majority, width=1, this part of the library 'Gates'",
    "TTL:74999, facing=east, not among the 74xx chips",
    "own:RegisterFile, width=1, program code from the JAR library 'cs.jar'",
    "nowhere, facing=east, no circuit of that name",
    "Gates:AND Gate, size=40, does not take '40' for its attribute 'size'",
    "Gates:AND Gate, inputs=999999999999, for its attribute 'inputs'",
    "Gates:AND Gate, delay=3, does not know its attribute 'delay'",
    "Gates:AND Gate, firstOfFour=0, for its attribute 'firstOfFour'",
    "Memory:J-K Flip-Flop, trigger=high, does not take 'high'",
    "Wiring:Pull Resistor, pull=X, does not take 'X'",
    "Wiring:Splitter, bit0=2, does not take '2' for its attribute 'bit0'"
  })
  void aPartThatCannotBeBuiltStopsOnlyItsOwnCircuit(String kind, String attribute, String reason) {
    CircText file =
        new CircText("2.7.1", "jar#lib/cs.jar#edu.Parts")
            .in("a 0 0")
            .out("y 0 0")
            .circuit("other")
            .part(kind, attribute);
    assertThat(file.info(folder).ok().err()).isEmpty();
    assertThat(file.info(folder, "--top", "other").exits(2).err())
        .contains("at (500,500) in 'other'", reason);
  }

  @Test
  void aDamagedCircuitOrLibraryThatIsNotUsedIsNotLookedAt() throws IOException {
    Files.writeString(folder.resolve("bad.circ"), "<project");
    CircText file =
        new CircText("2.7.1", "file#bad.circ")
            .in("a 0 0")
            .out("y 0 0")
            .circuit("other")
            .xml("<wire from='here' to='(0,0)'/>");
    file.info(folder).ok();
    assertThat(file.info(folder, "--top", "other").exits(2).err()).contains("is no point: 'here'");
  }

  @Test
  void otherXmlIsNamedAsSuch() throws IOException {
    Path file = Files.writeString(folder.resolve("c.circ"), "<html/>");
    assertThat(Run.of("info", file).exits(2).err()).contains("no Logisim file");
  }

  @ParameterizedTest
  @CsvSource({"1, false", "2, true"})
  void clocksThatTickDifferentlyAreWarnedOfAtAnyDepth(int high, boolean warned) {
    CircText file =
        new CircText("2.7.1")
            .part("Wiring:Clock")
            .out("fast 0 0", "slow 0 100")
            .partAt(0, 100, "sub")
            .circuit("sub")
            .part("Wiring:Clock", "highDuration=" + high)
            .out("o 0 0")
            .circuit("unused")
            .part("Wiring:Clock", "lowDuration=7");
    assertThat(file.info(folder).ok().err().contains("other durations")).isEqualTo(warned);
  }

  @Test
  void anOpenInputIsPointedOutOnlyIfTheAuthorAskedForIt() {
    String[] pins = {"a -50 -20", "b -50 20"};
    assertThat(
            new CircText("2.7.1").part("Gates:AND Gate").in(pins).out("y 0 0").info(folder).err())
        .isEmpty();
    assertThat(
            new CircText("2.7.1")
                .part("Gates:AND Gate", "inputs=3")
                .in(pins)
                .out("y 0 0")
                .info(folder)
                .err())
        .contains("(450,500)", "open");
  }

  @Test
  void anOptionMakesAnOpenInputSpoilItsGate() {
    CircText file =
        new CircText("2.7.1")
            .part("Gates:AND Gate")
            .in("a -50 -20", "b -50 20")
            .out("y 0 0")
            .xml(
                "</circuit><options><a name='gateUndefined' val='error'/></options><circuit name='c'>");
    assertThat(file.values(folder, "y", "a b, 0 0, 1 1")).isEqualTo("x x");
  }

  @Test
  void notesAndArtworkAreDrawnAsText() {
    Path file =
        new CircText("2.7.1")
            .partAt(0, -80, "Base:Text", "text=a &lt; b", "mystery=1")
            .part("sub")
            .out("y 0 0")
            .circuit("sub")
            .xml("<appear><text x='70' y='55'>inside</text><rect x='NaN'/><path d='M1'/>")
            .xml("<circ-port pin='500,500' x='95' y='55' width='10' height='10'/>")
            .xml("<circ-anchor x='97' y='57' width='6' height='6'/></appear>")
            .part("Wiring:Constant")
            .out("o 0 0")
            .save(folder.resolve("c.circ"));
    assertThat(Run.of("draw", file).ok().out()).contains("a &lt; b", ">inside<");
  }
}
