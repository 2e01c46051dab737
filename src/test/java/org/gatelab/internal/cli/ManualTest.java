package org.gatelab.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gatelab.internal.cli.ManualPage.Example;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Replays the console blocks of the README, the docs and the lessons, and follows their links. A
 * picture in the project must be what the command that names it draws.
 */
class ManualTest {
  @TempDir Path scratch;

  static List<Path> pages() throws IOException {
    try (Stream<Path> root = Files.list(Path.of(""));
        Stream<Path> docs = Files.walk(Path.of("docs"));
        Stream<Path> lessons = Files.walk(Path.of("examples"))) {
      return Stream.of(root, docs, lessons)
          .flatMap(paths -> paths)
          .filter(path -> path.toString().endsWith(".md"))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsPrintWhatThePageShows(Path page) throws IOException {
    String[] root = new File(".").list();
    List<String> differences = differences(page);
    assertThat(differences).withFailMessage(() -> String.join("\n", differences)).isEmpty();
    try (Stream<Path> written = Files.walk(scratch)) {
      for (Path file : written.filter(path -> path.toString().endsWith(".svg")).toList()) {
        Path kept = scratch.relativize(file);
        assertThat(!Files.exists(kept) || Files.mismatch(kept, file) < 0)
            .withFailMessage("%s is out of date; run the command in %s that draws it", kept, page)
            .isTrue();
      }
    }
    assertThat(new File(".").list()).as("the project's root").containsExactlyInAnyOrder(root);
  }

  @ParameterizedTest
  @MethodSource("pages")
  void linksResolve(Path page) {
    assertThat(ManualPage.read(page).brokenLinks()).as("broken links in %s", page).isEmpty();
  }

  @Test
  void thereAreCommandsToReplay() throws IOException {
    assertThat(pages().stream().flatMap(page -> ManualPage.read(page).examples().stream()))
        .isNotEmpty();
  }

  private List<String> differences(Path page) throws IOException {
    Shell shell = new Shell(scratch);
    List<String> differences = new ArrayList<>();
    for (Example example : ManualPage.read(page).examples()) {
      String printed = shell.run(example.command());
      if (!example.matches(printed)) {
        differences.add(
            "%s:%d: $ %s%n-- the page shows%n%s%n-- but it prints%n%s"
                .formatted(
                    page,
                    example.line(),
                    example.command(),
                    String.join("\n", example.shown()),
                    printed));
      }
    }
    return differences;
  }

  @Test
  void aStalePageIsCaught() throws IOException {
    Path page =
        Files.writeString(
            scratch.resolve("page.md"),
            """
            # A `page`, for now
            [good](#a-page-for-now), [no heading](page.md#other), [no file](other.md), `[a](code)`
            ```console
            $ ./gatelab gray 2
            00
            ...
            10

            $ ./gatelab gray 2
            00
            01
            $ ./gatelab gray 2
            ...
            11
            $ ./gatelab gray 1
            0
            1
            1
            ```
            """);
    assertThat(differences(page))
        .map(difference -> difference.replaceFirst("(?s).*page.md:(\\d+):.*", "$1"))
        .containsExactly("9", "12", "15");
    assertThat(ManualPage.read(page).brokenLinks()).containsExactly("page.md#other", "other.md");
  }

  @Test
  void writtenFilesStayOutOfTheProject() throws IOException {
    Shell shell = new Shell(scratch);
    assertThat(shell.run("./gatelab new half_adder")).isEqualTo("wrote half_adder.json\n");
    shell.run("./gatelab gray 62 | head -n 4 | tail -n 1 > circuits/word.txt");
    assertThat(shell.run("cat 'circuits/word.txt'")).isEqualTo("0".repeat(60) + "10\n");
    assertThat(Path.of("half_adder.json")).doesNotExist();
    assertThat(Path.of("circuits/word.txt")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"echo a'b", "echo b[1]", "echo a & b", "echo \"$a\"", "cat circuits/*.none", "ls"})
  void whatARealShellMightReadOtherwiseIsRefused(String line) {
    assertThatIllegalArgumentException().isThrownBy(() -> new Shell(scratch).run(line));
  }
}
