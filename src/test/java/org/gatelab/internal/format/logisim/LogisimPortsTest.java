package org.gatelab.internal.format.logisim;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.format.capture.CourseAnswers;
import org.gatelab.internal.format.capture.ElementPin;
import org.gatelab.internal.format.capture.ElementPin.Role;
import org.gatelab.internal.format.capture.Meaning;
import org.gatelab.internal.format.capture.PlacedElement;
import org.gatelab.internal.format.reading.LoadOptions;
import org.gatelab.internal.format.reading.ModuleLoader;
import org.gatelab.internal.testing.Needs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Where the reader puts pins, against where Logisim does in public course files. */
class LogisimPortsTest {
  private static final Path FILES = CourseAnswers.FOLDER.resolve("files");

  @BeforeEach
  void needsTheCourses() {
    Needs.require(Files.isDirectory(FILES), "the course files");
  }

  @Test
  void everyPinIsWhereLogisimPutsIt() throws IOException {
    Map<String, LogisimFile> files = new HashMap<>();
    List<String> wrong = new ArrayList<>();
    int compared = 0;
    for (String line : Files.readAllLines(CourseAnswers.FOLDER.resolve("ports.tsv"))) {
      String[] cells = line.split("\t", -1);
      if (!cells[0].endsWith(".circ")) {
        continue;
      }
      String kind = cells[2].replaceFirst("^SUB:", "");
      List<PlacedElement> there =
          files
              .computeIfAbsent(cells[0], name -> open(FILES.resolve(name)))
              .circuit(cells[1])
              .orElseThrow()
              .captured()
              .elements()
              .stream()
              .filter(part -> part.kind().equals(kind) && part.anchor().toString().equals(cells[3]))
              .toList();
      boolean refused =
          there.stream().anyMatch(part -> part.built() instanceof Meaning.Unsupported);
      if (!refused && !hasMoved(there)) {
        compared++;
        if (there.stream().noneMatch(part -> hasPorts(part, cells[4]))) {
          wrong.add(line + " but " + there.stream().map(PlacedElement::pins).toList());
        }
      }
    }
    assertThat(wrong).isEmpty();
    assertThat(compared).isGreaterThan(2_000);
  }

  /**
   * The list is from evolution 4.1. That has the select pin of a narrow multiplexer with two inputs
   * a step further in than the versions before 3.9.
   */
  private static boolean hasMoved(List<PlacedElement> there) {
    return there.stream()
        .filter(part -> part.kind().equals("Multiplexer") && part.pins().size() <= 5)
        .anyMatch(part -> part.pins().get(2).at().y() == part.anchor().y() - 30);
  }

  /** A port is listed as {@code (x,y):width:direction}. */
  private static boolean hasPorts(PlacedElement part, String listed) {
    List<ElementPin> left = new ArrayList<>(part.pins());
    for (String port : listed.isBlank() ? new String[0] : listed.split(" ", -1)) {
      Optional<ElementPin> match =
          left.stream().filter(pin -> fits(pin, port.split(":", -1))).findFirst();
      if (match.isEmpty()) {
        return false;
      }
      left.remove(match.get());
    }
    return left.isEmpty();
  }

  private static boolean fits(ElementPin pin, String[] port) {
    // Logisim 2.7.1 lists an adder's carry out as an input.
    boolean free = port[2].equals("io") || pin.role() == Role.PASSIVE || pin.name().equals("cout");
    return pin.at().toString().equals(port[0])
        && (pin.width() == ElementPin.ANY_WIDTH || pin.width() == Integer.parseInt(port[1]))
        && (free || port[2].equals("o") == (pin.role() == Role.OUTPUT));
  }

  private static LogisimFile open(Path path) {
    ModuleLoader loader =
        new ModuleLoader(
            Source.of(path, Limit.FILE_BYTES),
            LoadOptions.DEFAULT,
            (source, diagnostics) -> LogisimFile::read,
            new Diagnostics());
    return (LogisimFile) loader.openAll().file();
  }
}
