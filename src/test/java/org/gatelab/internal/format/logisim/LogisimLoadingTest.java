package org.gatelab.internal.format.logisim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gatelab.internal.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What the programs make of sub-circuits, libraries and undefined values. The expected values are
 * those that each version computed.
 */
class LogisimLoadingTest {
  @TempDir Path folder;

  /** Adds a circuit that is one wire. A use has its input at (-30,0). */
  private static CircText withWire(CircText file, String... inputAttributes) {
    return file.circuit("sub").part("Wiring:Pin", inputAttributes).out("r 0 0");
  }

  private static CircText withInverterFacingNorth(CircText file) {
    return file.circuit("sub", "appearance=custom")
        .xml("<appear><circ-port dir='in' pin='470,500' x='50' y='60'/>")
        .xml("<circ-port dir='out' pin='500,500' x='100' y='60'/>")
        .xml("<circ-anchor facing='north' x='100' y='60'/></appear>")
        .part("Gates:NOT Gate", "size=30")
        .in("p -30 0")
        .out("r 0 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2.7.1", "2.15.0", "3.8.0", "4.1.0"})
  void aUseWithoutAFacingFacesEastUnlessItIsFromALibrary(String source) {
    CircText own =
        withInverterFacingNorth(new CircText(source).part("sub").in("a 0 -50").out("y 0 0"));
    assertThat(own.values(folder, "y", "a, 0, 1")).isEqualTo("1 0");
    own.save(folder.resolve("parts.circ"));
    CircText user =
        new CircText(source, "file#parts.circ").part("own:sub").in("a -50 0").out("y 0 0");
    assertThat(user.values(folder, "y", "a, 0, 1")).isEqualTo("1 0");
  }

  @ParameterizedTest
  @CsvSource({
    "3.8.0, tristate=false, pull=none, 0, 0",
    "3.8.0, tristate=true, pull=none, z, z",
    "3.8.0, tristate=true, pull=up, 1, 1",
    "4.1.0, behavior=simple, type=input, 0, z",
    "4.1.0, behavior=tristate, type=input, 0, z",
    "4.1.0, behavior=pullup, type=input, 1, 1"
  })
  void anOpenInputMayDependOnWhetherAWireTouchesIt(
      String source, String one, String other, String unwired, String wired) {
    CircText uses =
        new CircText(source)
            .part("sub")
            .partAt(0, 100, "sub")
            .xml("<wire from='(440,600)' to='(470,600)'/>")
            .in("a 90 90")
            .out("unwired 0 0", "wired 0 100");
    CircText file = withWire(uses, one, other);
    assertThat(file.values(folder, "unwired", "a, 0")).isEqualTo(unwired);
    assertThat(file.values(folder, "wired", "a, 0")).isEqualTo(wired);
  }

  @ParameterizedTest
  @CsvSource({"2.7.1, false", "2.15.0, true", "3.8.0, true", "4.1.0, false"})
  void aTwoStatePinThatMakesZeroOfAFloatingBusIsWarnedOf(String source, boolean warned) {
    CircText use =
        new CircText(source)
            .part("sub")
            .partAt(-30, 0, "Gates:Controlled Buffer")
            .in("a -50 0", "e -40 10")
            .out("y 0 0");
    String warnings = withWire(use, "tristate=false").info(folder).ok().err();
    assertThat(warnings.contains("has a pull on the input at (470,500)")).isEqualTo(warned);
  }

  private static void makeOpenInputsErrors(Path file) throws IOException {
    String options = "<options><a name='gateUndefined' val='error'/></options>";
    Files.writeString(file, Files.readString(file).replace("<main ", options + "<main "));
  }

  @ParameterizedTest
  @CsvSource({"c.circ, x", "parts.circ, 1"})
  void theOptionsOfTheOpenedFileHoldInItsLibraries(String strict, String value) throws IOException {
    new CircText("3.8.0")
        .circuit("sub")
        .part("Gates:AND Gate", "size=30", "inputs=3")
        .in("p -30 0")
        .out("r 0 0")
        .save(folder.resolve("parts.circ"));
    Path user =
        new CircText("3.8.0", "file#parts.circ")
            .part("own:sub")
            .in("a -30 0")
            .out("y 0 0")
            .save(folder.resolve("c.circ"));
    makeOpenInputsErrors(folder.resolve(strict));
    assertThat(CircText.valuesOf(user, "y", "a, 1")).isEqualTo(value);
  }

  @Test
  void aPathFromWindowsBeatsANamesakeBesideTheFile() {
    withWire(new CircText("2.7.1")).save(folder.resolve("parts.circ"));
    new CircText("2.7.1")
        .circuit("sub")
        .part("Gates:NOT Gate")
        .in("p -30 0")
        .out("r 0 0")
        .save(folder.resolve("new/parts.circ"));
    CircText user =
        new CircText("2.7.1", "file#new\\parts.circ").part("own:sub").in("a -30 0").out("y 0 0");
    assertThat(user.values(folder, "y", "a, 0, 1")).isEqualTo("1 0");
  }

  @Test
  void aBoxWhoseWidthDependsOnFontsIsRefused() {
    assertThat(
            withWire(new CircText("2.13.14").part("sub").out("y 0 0")).info(folder).exits(2).err())
        .contains("Logisim-evolution 2.13.14", "depends on the computer's fonts");
  }

  @ParameterizedTest
  @CsvSource({"2.7.1, t u, 1", "3.8.0, t, 1", "3.8.0, t u, z"})
  void evolutionKeepsOddLabelsApartThatDifferInBlanks(String source, String label, String value) {
    CircText file =
        new CircText(source)
            .xml("<comp lib='Wiring' loc='(500,500)' name='Tunnel'>")
            .xml("<a name='label' val='" + label + " '/></comp>")
            .partAt(90, 90, "Wiring:Tunnel", "label=" + label)
            .in("a 0 0")
            .out("y 90 90");
    assertThat(file.values(folder, "y", "a, 1")).isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource({"2.15.0, 1, 111", "3.8.0, 0, 001"})
  void anOldCounterLoadsANegativeWordWhole(String source, String top, String low) {
    CircText file =
        new CircText(source)
            .part("Memory:Counter", "width=32", "max=0x9")
            .partAt(0, 110, "Wiring:Constant", "width=32", "value=0x80000007")
            .in("l 0 30", "c 0 80")
            .out("y 230 110 32");
    assertThat(file.values(folder, "y", "l c, 1 0, 1 1")).endsWith(top + "0".repeat(28) + low);
  }

  @ParameterizedTest
  @ValueSource(strings = {"rising", "high"})
  void evolutionsRegisterStoresAnOpenInput(String trigger) {
    CircText file =
        new CircText("3.8.0")
            .part("Memory:Register", "width=1", "trigger=" + trigger)
            .in("c 0 70")
            .out("y 60 30");
    assertThat(file.values(folder, "y", "c, 0, 1")).isEqualTo("0 x");
  }

  @ParameterizedTest
  @CsvSource({
    "3.8.0, RAM, databus=bibus, until it first reads a word",
    "3.8.0, RAM, databus=bidir, undefined until the next edge",
    "3.8.0, ROM, line=dual, no multiple of 2",
    "2.15.0, RAM, trigger=low, may store all 1s",
    "3.8.0, RAM, asyncread=true, ",
    "2.15.0, RAM, databus=bibus, "
  })
  void aMemoryThatDiffersOnUndefinedValuesIsWarnedOf(
      String source, String kind, String attribute, String warning) {
    CircText file =
        new CircText(source).part("Memory:" + kind, attribute).in("a 0 10 8").out("y 0 10 8");
    String warnings = file.info(folder).ok().err();
    if (warning == null) {
      assertThat(warnings).doesNotContain("in Logisim");
    } else {
      assertThat(warnings).contains(warning);
    }
  }

  @ParameterizedTest
  @CsvSource({"2.7.1, 0 1", "3.8.0, z z", "4.1.0, 0 1"})
  void theLastStageOfAClassicShiftRegisterOnceGaveNoValue(String source, String values) {
    CircText file =
        new CircText(source)
            .part("Memory:Shift Register", "appearance=classic", "length=1")
            .in("d 0 0", "c 0 10")
            .out("y 20 20");
    assertThat(file.values(folder, "y", "d c, 1 0, 1 1")).isEqualTo(values);
  }

  @Test
  void anLedThatLightsAtZeroKeepsTheLevelOfItsWire() {
    CircText file = new CircText("3.8.0").part("I/O:LED", "active=false", "label=y").in("a 0 0");
    assertThat(file.values(folder, "y", "a, 0, 1")).isEqualTo("0 1");
    Path saved = file.save(folder.resolve("c.circ"));
    assertThat(Run.of("draw", saved).ok().out()).contains("class=\"led low\"");
  }

  @ParameterizedTest
  @CsvSource({"a -30 -10, false", "a 90 90, true"})
  void aWireThatHasItsDriverDoesNotMissAnOutput(String driver, boolean warned) {
    CircText file =
        new CircText("3.8.0")
            .part("Gates:NOT Gate")
            .xml("<wire from='(470,490)' to='(500,490)'/>")
            .in("b -30 0", driver)
            .out("y -30 -10");
    assertThat(file.info(folder).ok().err().contains("one step short")).isEqualTo(warned);
  }
}
