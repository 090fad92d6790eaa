package org.spacetaper.formats.farfield;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.spacetaper.formats.text.Lines;
import org.spacetaper.formats.text.Table;
import org.spacetaper.support.InputException;

/** Column tables: the product's CSV, CST ASCII, HFSS CSV, and any other through a mapping. */
final class TableReader {
  /** What a pattern costs beyond its samples, counted in directions. */
  private static final int BLOCK_OVERHEAD = 100;

  private record Block(double frequencyHz, String excitation) {}

  private TableReader() {}

  static void read(Lines lines, Optional<ColumnMapping> mapping, Consumer<FarField> patterns) {
    Path file = lines.file();
    Table table =
        Table.ofNumbers(lines)
            .orElseThrow(
                () ->
                    new InputException(
                            "this is no far-field file of a known format, or it is truncated before its first row. Export .ffs, .ffd, .ffe, .cut, NEC-2 output, openEMS HDF5 or a table of angles and complex values.")
                        .in(file));
    TablePlan plan;
    try {
      plan =
          mapping.isPresent()
              ? MappedColumns.plan(mapping.get(), table.headings())
              : NamedColumns.plan(table.headings());
    } catch (InputException e) {
      throw e.in(file);
    }
    Map<Block, GridBuilder> blocks = gather(table, plan);
    plan.guesses().forEach(guess -> guess.requireUnambiguous(file));
    blocks.forEach(
        (block, grid) ->
            patterns.accept(
                new FarField(
                    plan.format(),
                    grid.build(plan.components().toArray(Components[]::new)),
                    Double.isNaN(block.frequencyHz())
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(block.frequencyHz()),
                    block.excitation(),
                    Level.of(plan.scale()),
                    plan.cautions())));
  }

  private static Map<Block, GridBuilder> gather(Table table, TablePlan plan) {
    SampleBudget budget = new SampleBudget(table::error);
    Map<Block, GridBuilder> blocks = new LinkedHashMap<>();
    while (table.next()) {
      if (table.repeatsHeadings()) {
        continue;
      }
      table.requireFullRow();
      for (TablePlan.Series series : plan.series()) {
        GridBuilder grid =
            blocks.computeIfAbsent(
                new Block(
                    series.frequencyHz().applyAsDouble(table), series.excitation().apply(table)),
                block -> {
                  budget.spend(BLOCK_OVERHEAD + block.excitation().length() / 10);
                  return new GridBuilder(plan.coordinates(), budget);
                });
        grid.add(
            series.firstDeg().applyAsDouble(table),
            series.secondDeg().applyAsDouble(table),
            new FieldPair(series.first().apply(table), series.second().apply(table)));
      }
    }
    return blocks;
  }
}
