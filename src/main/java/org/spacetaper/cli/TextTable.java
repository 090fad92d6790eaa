package org.spacetaper.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** Columns of text for a terminal: the first aligned left, the others right. */
final class TextTable {
  private final List<List<String>> rows = new ArrayList<>();

  TextTable row(String... cells) {
    return row(List.of(cells));
  }

  TextTable row(List<String> cells) {
    rows.add(List.copyOf(cells));
    return this;
  }

  @Override
  public String toString() {
    int[] widths =
        IntStream.range(0, rows.get(0).size())
            .map(
                column ->
                    rows.stream().mapToInt(row -> row.get(column).length()).max().orElseThrow())
            .toArray();
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      text.append(StringUtils.rightPad(row.get(0), widths[0]));
      for (int column = 1; column < widths.length; column++) {
        text.append(StringUtils.leftPad(row.get(column), widths[column] + 2));
      }
      text.append(System.lineSeparator());
    }
    return text.toString();
  }
}
