package org.gatelab.internal.format.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.InputException;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.format.capture.CourseAnswers.Outcome;
import org.gatelab.internal.format.capture.CourseAnswers.Result;
import org.gatelab.internal.format.io.CircuitReader;
import org.gatelab.internal.format.reading.LoadOptions;
import org.gatelab.internal.testing.Needs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Public course files, against what Logisim and Digital computed from them. */
class CourseAnswersTest {
  /** The ways in which gatelab says that it acts unlike the original. */
  private static final List<String> WARNED = List.of("acts-unlike-original", "race");

  @BeforeEach
  void needsTheFiles() {
    Needs.require(Files.isDirectory(CourseAnswers.FOLDER), "the public course files are not there");
  }

  @ParameterizedTest
  @CsvSource({"logisim.jsonl, 193", "digital.jsonl, 300"})
  void theCountThatAgreesDoesNotFallAndEachDifferenceIsWarnedOf(String answers, int agreeing)
      throws IOException {
    List<Result> results = CourseAnswers.run(answers, "");
    List<Result> others = results.stream().filter(one -> one.outcome() != Outcome.AGREE).toList();
    assertThat(others).hasSizeLessThanOrEqualTo(results.size() - agreeing);
    assertThat(others)
        .filteredOn(one -> one.outcome() == Outcome.DIFFER)
        .allSatisfy(one -> assertThat(one.codes()).as(one.circuit()).containsAnyElementsOf(WARNED));
  }

  @Test
  void everyFileOpensOrIsRefusedAtALine() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(CourseAnswers.FOLDER.resolve("files"))) {
      files = all.filter(Files::isRegularFile).toList();
    }
    assertThat(files).isNotEmpty();
    for (Path file : files) {
      try {
        CircuitReader.read(
            Source.of(file, Limit.FILE_BYTES), LoadOptions.DEFAULT, new Diagnostics());
      } catch (InputException refusal) {
        assertThat(refusal.diagnostics())
            .as(file.toString())
            .filteredOn(said -> said.severity() == Diagnostic.Severity.ERROR)
            .isNotEmpty()
            .allMatch(error -> error.position().hasLine());
      }
    }
  }
}
