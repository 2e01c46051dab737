package org.gatelab.internal.draw.schematic.authored;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypesettingTest {
  /** Spells a subscript as {@code (x)}, a superscript as {@code [x]}, and a bar as {@code !x!}. */
  private static String spelt(String text) {
    StringBuilder spelt = new StringBuilder();
    for (Typesetting.Span span : Typesetting.spans(text)) {
      String own = span.barred() ? "!" + span.text() + "!" : span.text();
      spelt.append(span.level() > 0 ? "(" + own + ")" : span.level() < 0 ? "[" + own + "]" : own);
    }
    return spelt.toString();
  }

  @ParameterizedTest
  @CsvSource({
    "C_in, C(in)",
    "C_{i-1} + 1, C(i-1) + 1",
    "q_3^n, q(3)[n]",
    "~BI/~RBO, !BI!/!RBO!",
    "~{Q_1}, !Q!(!1!)",
    "$a_0$, a(0)",
    "a\\_b, a_b",
    "a_ ~ 5$ _{, a_ ~ 5$ _{"
  })
  void signsActOnAWordOrAGroup(String text, String wanted) {
    assertThat(spelt(text)).isEqualTo(wanted);
    assertThat(spelt(Typesetting.escaped(text))).isEqualTo(text);
  }
}
