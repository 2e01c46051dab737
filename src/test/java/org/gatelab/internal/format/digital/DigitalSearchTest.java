package org.gatelab.internal.format.digital;

import static org.assertj.core.api.Assertions.assertThat;
import static org.gatelab.internal.format.digital.DigSketch.around;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.gatelab.internal.cli.Run;
import org.gatelab.internal.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which file a sub-circuit's name leads to. The right one is an inverter, and any other a wire. */
class DigitalSearchTest {
  @TempDir Path folder;

  private Path user(String path, String part) {
    return around(part, 60).save(folder.resolve(path));
  }

  private Path right(String path) {
    return around("Not", 40).save(folder.resolve(path));
  }

  private Path wrong(String path) {
    return around("Delay", 40).save(folder.resolve(path));
  }

  private static Run verify(Object... arguments) {
    return Run.of(
        Stream.concat(Stream.of("verify", "--expr", "y = !a"), Stream.of(arguments)).toArray());
  }

  @Test
  void aPartThatIsTakenFromTheTeacherIsPointedOut() {
    Path teacher = user("teacher.dig", "part.dig");
    Path part = right("part.dig");
    Path student = user("student.dig", "part.dig");
    String borrowed = "as the specification does";
    assertThat(Run.of("verify", student, "--against", teacher).ok().err()).contains(borrowed);
    assertThat(Run.of("verify", student, "--against", teacher, "--self-contained").ok().err())
        .contains(borrowed);
    assertThat(Run.of("verify", student, "--against", teacher, "--lib", part).ok().err())
        .doesNotContain(borrowed);
    right("ada/part.dig");
    assertThat(
            Run.of(
                    "verify",
                    user("ada/main.dig", "part.dig"),
                    "--against",
                    teacher,
                    "--self-contained")
                .ok()
                .err())
        .doesNotContain(borrowed);
  }

  @Test
  void theNearestFileWinsAndATieIsRefused() {
    Path main = user("main.dig", "C:\\old\\part.dig");
    wrong("a/b/part.dig");
    wrong(".hidden/part.dig");
    right("z/part.dig");
    verify(main).ok();
    wrong("y/part.dig");
    assertThat(verify(main).exits(2).err())
        .contains("several files are called 'part.dig'", "z/part.dig");
    right("part.dig");
    verify(main).ok();
  }

  @Test
  void aPartFindsItsOwnPartsBesideItAndAnywhereUnderTheMainFile() {
    user("one/middle.dig", "inner.dig");
    user("one/inner.dig", "leaf.dig");
    wrong("inner.dig");
    right("two/leaf.dig");
    verify(user("main.dig", "middle.dig")).ok();
  }

  @Test
  void aNameThatDigitalFindsTwiceIsWarnedOf() {
    Path main = user("main.dig", "part.dig");
    right("part.dig");
    right("copy/part.dig");
    assertThat(verify(main).ok().err()).isEmpty();
    wrong("old/part.dig");
    assertThat(verify(main).ok().err()).contains("Digital refuses it", "old");
  }

  @Test
  void aLibrarysPartKeepsItsOwnPartsWhenFilesAreConfined() {
    user("lib/middle.dig", "inner.dig");
    right("lib/inner.dig");
    wrong("work/inner.dig");
    Path main = user("work/main.dig", "middle.dig");
    verify(main, "--lib", folder.resolve("lib")).ok();
    verify(main, "--lib", folder.resolve("lib"), "--self-contained").ok();
  }

  @Test
  void librariesComeLastAndMayBeFilesOrFolders() {
    Path main = user("work/main.dig", "7404.dig");
    Path chip = right("lib/74xx/7404.dig");
    assertThat(verify(main).exits(2).err())
        .contains("no file '7404.dig'", "folder 'lib' with --lib FOLDER");
    verify(main, "--lib", chip).ok();
    verify(main, "--lib", folder.resolve("lib")).ok();
    verify(main, "--lib", folder.resolve("lib"), "--self-contained").ok();
    assertThat(Run.of("draw", main, "--lib", folder.resolve("lib"), "-o", chip).exit())
        .isEqualTo(2);
    assertThat(chip).content().contains("<circuit>");
    wrong("work/own/7404.dig");
    verify(main, "--lib", folder.resolve("lib")).exits(1);
  }

  @Test
  void aConfinedCircuitFollowsNoLinkOut() throws IOException {
    Path outside = right("secret/part.dig");
    Path main = user("work/main.dig", "../secret/part.dig");
    Path library = Files.createDirectories(folder.resolve("lib"));
    Files.createSymbolicLink(folder.resolve("work/part.dig"), outside);
    Files.createSymbolicLink(folder.resolve("work/more"), outside.getParent());
    Files.createSymbolicLink(library.resolve("part.dig"), outside);
    verify(main).ok();
    assertThat(verify(main, "--self-contained", "--lib", library).exits(2).err())
        .contains("no file 'part.dig'")
        .doesNotContain("secret");
  }

  @Test
  void nobodyGetsTheSpecificationOrAnotherStudentsPart() {
    Path teacher = right("teacher.dig");
    Run copy = Run.of("verify", user("copy.dig", "teacher.dig"), "--against", teacher).exits(2);
    assertThat(copy.err()).contains("belongs to the specification");

    Path bob = user("bob/lab/main.dig", "part.dig");
    right("bob/lab/parts/part.dig");
    Run both = verify(user("ann.dig", "part.dig"), bob, "--lib", folder, "--json");
    assertThat(both.json().at("/results/0/verdict").asString()).isEqualTo("error");
    assertThat(both.json().at("/results/1/verdict").asString()).isEqualTo("pass");
  }

  @Test
  void aMacsSpellingOfAnAccentIsTheSameName() {
    Needs.require(
        "UTF-8".equals(System.getProperty("sun.jnu.encoding")), "file names are not in UTF-8");
    right("ne\u0301gation.dig");
    verify(user("main.dig", "n\u00e9gation.dig")).ok();
  }

  @Test
  void theSearchIsBounded() throws IOException {
    Path main = user("main.dig", "part.dig");
    Path crowded = right("a/b/part.dig").getParent().getParent();
    for (int i = 0; i < 20_000; i++) {
      Files.createFile(crowded.resolve("f" + i));
    }
    assertThat(verify(main).exits(2).err()).contains("the search stopped after 20,000 files");
  }
}
