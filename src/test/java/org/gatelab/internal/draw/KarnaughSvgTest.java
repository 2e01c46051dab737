package org.gatelab.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.gatelab.internal.logic.Cube;
import org.gatelab.internal.logic.KarnaughMap;
import org.junit.jupiter.api.Test;

class KarnaughSvgTest {
  private static KarnaughMap corners(String name) {
    List<String> cells =
        IntStream.range(0, 16).mapToObj(m -> (m & 0b0101) == 0 ? "1" : "0").toList();
    KarnaughMap.Group group = new KarnaughMap.Group(new Cube(0b0101, 0), "b' d'", true);
    return new KarnaughMap(name, List.of("a", "b", "c", "d"), cells, List.of(group));
  }

  @Test
  void cellsAreInGrayOrder() {
    Picture picture = Picture.of(KarnaughSvg.of(List.of(corners("f"))));
    assertThat(String.join(" ", picture.texts("minterm").subList(1, 15)))
        .isEqualTo("1 3 2 4 5 7 6 12 13 15 14 8 9 11");
    assertThat(String.join("", picture.texts("entry"))).isEqualTo("1001000000001001");
  }

  @Test
  void aGroupRoundTheCornersIsFourOpenPieces() {
    List<Picture> pieces = Picture.of(KarnaughSvg.of(List.of(corners("f")))).styled("piece");
    assertThat(pieces)
        .hasSize(4)
        .allMatch(piece -> piece.get("d").chars().filter(c -> c == 'Q').count() == 1);
  }

  @Test
  void severalFunctionsShareAFileAndTheirNamesStayText() {
    List<String> names = List.of("<script>", "g&h", "i", "j", "k");
    Picture picture =
        Picture.of(KarnaughSvg.of(names.stream().map(KarnaughSvgTest::corners).toList()));
    assertThat(picture.texts("heading")).isEqualTo(names);
    assertThat(picture.styled("map"))
        .extracting(map -> map.get("transform"))
        .doesNotHaveDuplicates();
  }
}
