package org.spacetaper.formats.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CsvTextTest {
  @Test
  void textStaysTextAndNumbersStayNumbers() {
    assertThat(
            new CsvText("name", "x")
                .row("=1+1", -0.5)
                .row("a,\"b\"", "-1.250")
                .row("c;=d", Double.NaN)
                .row(" @sum", 3)
                .toString()
                .lines())
        .containsExactly("name,x", "'=1+1,-0.5", "\"a,\"\"b\"\"\",-1.250", "\"c;=d\",", "' @sum,3");
  }

  @Property(seed = "1", tries = 300)
  void everyPrintedNumberIsReadExactly(@ForAll long seed) {
    double value = Double.longBitsToDouble(new Random(seed).nextLong() & ~(1L << 62));
    String text = Double.toString(value);
    assertThat(List.of(text, text.replace('.', ','), text.replace('E', 'D')))
        .allMatch(spelling -> Decimals.parse(spelling) == value);
  }
}
