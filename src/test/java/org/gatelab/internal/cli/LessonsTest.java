package org.gatelab.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gatelab.internal.cli.ManualPage.Example;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Each lesson's exercise, graded by the very command that its page gives. */
class LessonsTest {
  @TempDir Path scratch;

  static List<String> lessons() {
    return Stream.of(new File("examples").list((folder, name) -> name.matches("[0-9]+-.*")))
        .sorted()
        .toList();
  }

  private static Path starter(String lesson) {
    return Path.of("examples", lesson, "starter.json");
  }

  private static Path solution(String lesson) {
    return Path.of("examples", "solutions", lesson + ".json");
  }

  private static Run grade(String lesson, Path attempt) {
    List<Example> examples = ManualPage.read(Path.of("examples", lesson, "README.md")).examples();
    String command = examples.get(examples.size() - 1).command();
    assertThat(command).startsWith("./gatelab verify ").contains("/starter.json");
    return Run.of(
        Stream.of(command.split(" "))
            .skip(1)
            .map(word -> word.endsWith("/starter.json") ? attempt : word)
            .toArray());
  }

  @Test
  void theIndexListsEveryLesson() throws IOException {
    assertThat(lessons()).hasSize(6);
    assertThat(Files.readString(Path.of("examples", "README.md"))).contains(lessons());
  }

  @ParameterizedTest
  @MethodSource("lessons")
  void theStarterFailsAndTheSolutionPassesWithoutAWarning(String lesson) {
    assertThat(grade(lesson, starter(lesson)).exits(1).out()).contains(": fail: ");
    assertThat(grade(lesson, solution(lesson)).ok().err()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          2-chain-and-tree @ "b[3]", "g210" @ "b[3]", "g21", "g[0]"
          3-hazards        @ , "bridge1", "bridge2"] @ , "bridge1"]
          3-hazards        @ , "bridge1", "bridge2"] @ , "bridge2"]
          """)
  void aShortCutDoesNotPass(String lesson, String from, String to) throws IOException {
    String text = Files.readString(solution(lesson));
    assertThat(text).contains(from);
    grade(lesson, Files.writeString(scratch.resolve("try.json"), text.replace(from, to))).exits(1);
  }

  @Test
  void aSynchronousPipelineIsNoDirectGenerator() throws IOException {
    String pipeline = Run.of("generate", "pipeline:3").ok().out().replace("pipeline_3", "answer");
    grade("4-pipeline-and-direct", Files.writeString(scratch.resolve("try.json"), pipeline))
        .exits(1);
  }
}
