package org.gatelab.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A module of a library or of a part's file is never mistaken for another one, or lost. */
class LibraryModulesTest {
  private static final String AND = "module f(input a, b, output y); and (y, a, b); endmodule\n";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @Test
  void aSubmissionWithoutTheTopModuleDoesNotPassOnTheLibrarys() throws IOException {
    Path wrong = file("wrong.v", "module mine(input a, b, output y); or (y, a, b); endmodule");
    Run run =
        Run.of("verify", wrong, "--lib", file("cells.v", AND), "--top", "f", "--expr", "y=ab");
    run.exits(2);
    assertThat(run.out() + run.err()).contains("only the library");
  }

  @ParameterizedTest
  @ValueSource(strings = {",", ",,", ""})
  void anEmptyListOfGatesIsAnError(String list) throws IOException {
    Run.of("verify", file("f.v", AND), "--expr", "y=ab", "--allow", list).exits(2);
  }

  @Test
  void convertSparesTheFilesOfParts() throws IOException {
    Path library = file("cells.v", AND);
    Path top = file("top.v", "module t(input a, b, output y); f u(a, b, y); endmodule");
    Run.of("convert", top, "--lib", library, "-o", library).exits(2);
    assertThat(library).hasContent(AND);
  }

  @Test
  void aNumberedCopyDoesNotTakeTheNameOfAnotherModule() throws IOException {
    Path design =
        file(
            "p.v",
            """
            module g #(parameter K=0)(input a,b,output y); assign y = K ? a&b : a|b; endmodule
            module g_1(input a,b,output y); xor(y,a,b); endmodule
            module top(input a,b,output p,q,r); g #(1) u(a,b,p); g v(a,b,q); g_1 w(a,b,r); endmodule
            """);
    Path kept = folder.resolve("kept.v");
    Run.of("convert", design, "--keep-parts", "-o", kept).ok();
    Run.of("verify", kept, "--top", "g_1", "--expr", "y=a^b").ok();
  }

  @Test
  void partsWithDifferentUnitsOfTimeGetAWarning() throws IOException {
    for (String unit : List.of("ns", "ps")) {
      file(
          unit + ".v",
          "`timescale 1%s/1%<s\nmodule m%<s(input a, output y); not #2 (y, a); endmodule"
              .formatted(unit));
    }
    Path top =
        file(
            "top.json",
            """
            {"inputs": ["a"], "outputs": ["y"], "parts": [
              {"use": "ns.v", "connect": {"a": "a", "y": "n"}},
              {"use": "ps.v", "connect": {"a": "n", "y": "y"}}]}
            """);
    assertThat(Run.of("info", top).err()).contains("a step is 1ps in 'mps' and 1ns elsewhere");
  }
}
