package org.gatelab.internal.format.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gatelab.internal.base.Diagnostic;
import org.gatelab.internal.base.Diagnostics;
import org.gatelab.internal.base.Limit;
import org.gatelab.internal.base.Source;
import org.gatelab.internal.format.Loading;
import org.gatelab.internal.netlist.Logic;
import org.gatelab.internal.netlist.MemoryImage;
import org.gatelab.internal.testing.Needs;
import org.gatelab.internal.testing.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MemoryFileTest {
  @TempDir Path folder;

  private final Diagnostics diagnostics = new Diagnostics();

  private MemoryImage read(Source source, int bits, int addressBits, OptionalInt radix) {
    MemoryFiller memory = new MemoryFiller(bits, addressBits, new DataSize(), diagnostics);
    MemoryFile.read(source, radix, "say the radix", memory);
    return memory.image();
  }

  /** Reads 8 words from text in which ~ stands for a line end. */
  private MemoryImage read(String text, int bits) {
    return read(Source.of("data.mem", text.replace('~', '\n')), bits, 3, OptionalInt.empty());
  }

  private static String words(MemoryImage image) {
    return IntStream.range(0, 8)
        .mapToObj(at -> image.unknowns(at) != 0 ? "?" : Long.toHexString(image.ones(at)))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "8  | 1f 2_A // c~/* 5~6 */3 @6 z4 7                      | 1f 2a 3 0 0 0 ? 7",
        "8  | 5 5 5 @1 0                                          | 5 0 5 0 0 0 0 0",
        "6  | xx 3f 0003                                          | ? 3f 3 0 0 0 0 0",
        "64 | ffffffff_ffffffff                                   | ffffffffffffffff 0 0 0 0 0 0 0",
        "8  | v2.0 raw~2 3*ff # c~2*0 14                          | 2 ff ff ff 0 0 14 0",
        "8  | # made by hand~~V2.0  RAW~10 11                     | 10 11 0 0 0 0 0 0",
        "12 | v3.0 hex words plain~00a 0xfdd~7                    | a fdd 7 0 0 0 0 0",
        "12 | v3.0 hex words addressed~05: 1 2  text~0x01: 3      | 0 3 0 0 0 1 2 0",
        "8  | v3.0 hex words~2: 1                                 | 0 0 1 0 0 0 0 0",
        "12 | v3.0 hex bytes plain big-endian~3f45 a8c~9          | 3f4 5a8 c90 0 0 0 0 0",
        "12 | v3.0 hex bytes plain little-endian~3f45a8c9         | 53f a84 c9 0 0 0 0 0",
        "16 | v3.0 hex bytes addressed big-endian~3: 4455~0: 112233 | 1122 3344 5500 0 0 0 0 0",
        "16 | v3.0 hex bytes addressed little-endian~3: 4455      | 0 4400 55 0 0 0 0 0",
        "3  | v3.0 hex bytes plain big-endian~053977              | 0 1 2 3 4 5 6 7"
      })
  void eachFormGivesItsWords(int bits, String text, String expected) {
    assertThat(words(read(text, bits))).isEqualTo(expected);
    assertThat(diagnostics.all()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2~ 1ff                               | too-wide 2:2       | needs 9 bits",
        "1 2 3 4 5 6 7 8~9                    | bad-word 2:1       | holds 8 words",
        "@8 2                                 | bad-word 1:1       | past the end",
        "@ffffffffffffffff0 2                 | bad-word 1:1       | past the end",
        "@ 2                                  | bad-word 1:1       | no address",
        "0x1F                                 | bad-word 1:1       | leave the 0x out",
        "0x10 0x01                            | bad-word 1:1       | leave the 0x out",
        "2,3                                  | bad-word 1:1       | spaces",
        "4*0 2                                | bad-word 1:1       | v2.0 raw",
        "2~/* 3~4                             | syntax 2:1         | never closed",
        "00000001~00000010                    | hex-or-bits 2:1    | say the radix",
        "v2.0 raw~1 8*0                       | bad-word 2:3       | too many words",
        "v2.0 raw~a*0                         | bad-word 2:1       | in decimal",
        "v2.0 raw~100                         | too-wide 2:1       | needs 9 bits",
        "v2.0 raw~1x                          | bad-word 2:1       | no number",
        "v2.0 raw 1 2                         | unsupported 1:1    | 'v2.0 raw 1 2'",
        "v3.0 hex nibbles plain~1             | unsupported 1:1    | 'v3.0 hex nibbles plain'",
        "v3.0 hex words addressed~1 2         | bad-word 2:1       | no address",
        "v3.0 hex words addressed~0: 1  2     | bad-word 2:7       | two spaces",
        "v3.0 hex bytes plain~123             | bad-word 2:1       | half a byte",
        "v3.0 hex bytes plain~000000000000000000 | bad-word 2:1    | too many words",
        ":0400000001020304F2                  | unknown-format 1:1 | Intel HEX",
        "DEPTH = 8;~DATA_RADIX = HEX;         | unknown-format 1:1 | MIF",
        "ab\1\2cd                             | unknown-format 1:1 | raw binary"
      })
  void aMistakeHasItsPlace(String text, String where, String words) {
    Diagnostic error = Loading.error(() -> read(text, 8));
    assertThat(Loading.brief(error)).isEqualTo(where);
    assertThat(error.toString()).contains(words);
  }

  @Test
  void digitsThatFitBothWaysAreHexWithAWarningUnlessTheRadixIsKnown() {
    Source bits = Source.of("data.mem", "01 10 11");
    assertThat(words(read(bits, 8, 3, OptionalInt.of(2)))).startsWith("1 2 3 ");
    assertThat(words(read(bits, 8, 3, OptionalInt.of(16)))).startsWith("1 10 11 ");
    assertThat(words(read(Source.of("a.hex", "01 10"), 8, 3, OptionalInt.empty())))
        .startsWith("1 10 ");
    assertThat(words(read("0 1 00000001", 8))).startsWith("0 1 1 ");
    assertThat(diagnostics.all()).isEmpty();
    assertThat(words(read("01 10 11", 8))).startsWith("1 10 11 ");
    assertThat(diagnostics.all()).map(Loading::brief).containsExactly("hex-or-bits 1:4");
  }

  @Test
  void writingOneWordOfALongRunLeavesTheOthers() {
    Source run = Source.of("run", "v2.0 raw\n5*1 5000*7 2");
    MemoryImage image = new MemoryImage(read(run, 4, 13, OptionalInt.empty()));
    image.set(2000, 3, 0);
    for (int at = 0; at < 1 << 13; at++) {
      assertThat(image.ones(at))
          .isEqualTo(at == 2000 ? 3 : at < 5 ? 1 : at < 5005 ? 7 : at == 5005 ? 2 : 0);
    }
  }

  @ParameterizedTest
  @CsvSource({"16, 4, h", "2, 1, b"})
  void seededFilesGiveWhatIcarusReads(int radix, int digitBits, String task) throws IOException {
    SplittableRandom random = new SplittableRandom(radix);
    String digits = "0123456789aBcDeF".substring(0, radix) + "xZ";
    StringBuilder text = new StringBuilder();
    for (int word = 0; word < 400; word++) {
      if (word % 10 == 0) {
        text.append('@').append(Integer.toHexString(random.nextInt(240))).append('\n');
      }
      for (int left = 1 + random.nextInt(12 / digitBits); left > 0; left--) {
        text.append(digits.charAt(random.nextInt(digits.length())));
        text.append(left > 1 && (radix == 16 || random.nextInt(9) == 0) ? "_" : "");
      }
      text.append(List.of(" ", "\t", "\r\n", " // 1\n", "/* 1\n1 */").get(random.nextInt(5)));
    }
    Path data = Files.writeString(folder.resolve("data.mem"), text);
    Files.writeString(
        folder.resolve("t.v"),
        """
        module t; reg [11:0] m[0:255]; integer i;
          initial begin
            for (i = 0; i < 256; i = i + 1) m[i] = 0;
            $readmem@("data.mem", m);
            for (i = 0; i < 256; i = i + 1) $display("%b", m[i]);
          end
        endmodule
        """
            .replace("@", task));
    Programs.run(folder, Needs.program("iverilog"), "-o", "t.out", "t.v");
    String shown = Programs.run(folder, Needs.program("vvp"), "t.out").replace('z', 'x');
    MemoryImage image = read(Source.of(data, Limit.FILE_BYTES), 12, 8, OptionalInt.of(radix));
    StringBuilder ours = new StringBuilder();
    for (int at = 0; at < 256; at++) {
      for (int bit = 11; bit >= 0; bit--) {
        ours.append(Logic.text(new byte[] {image.bit(at, bit)}));
      }
      ours.append('\n');
    }
    assertThat(ours.toString()).isEqualTo(shown);
  }
}
