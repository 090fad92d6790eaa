package org.spacetaper.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What a project file holds. The working layout is the start of the design's array.
 *
 * @param trimmed the trimmed phases that came with the working layout; they lapse as soon as an
 *     element moves or a scan angle changes
 */
public record Project(
    String name,
    Design design,
    Optional<Placement> trimmed,
    List<SavedLayout> layouts,
    List<Run> runs) {
  public Project {
    trimmed =
        trimmed.filter(
            placement ->
                placement.layout().equals(design.array().start())
                    && !placement.trimFor(design.beams()).isNone());
    layouts = List.copyOf(layouts);
    runs = List.copyOf(runs);
  }

  /** A project without saved layouts or runs. */
  public static Project of(String name, Design design) {
    return new Project(name, design, Optional.empty(), List.of(), List.of());
  }

  /** The working layout with its trim, if it has one. */
  public Placement working() {
    return trimmed.orElseGet(() -> Placement.of(design.array().start()));
  }

  /**
   * Makes this the working layout, and its tuned element the design's; refused if it breaks the
   * design's limits.
   */
  public Project withWorking(Placement placement) {
    return new Project(
        name,
        design.withLayout(placement.layout()).withElement(placement.tuned()),
        Optional.of(placement.untuned()),
        layouts,
        runs);
  }

  public Project withName(String other) {
    return new Project(other, design, trimmed, layouts, runs);
  }

  public Project withDesign(Design other) {
    return new Project(name, other, trimmed, layouts, runs);
  }

  public Project withLayouts(List<SavedLayout> others) {
    return new Project(name, design, trimmed, others, runs);
  }

  public Project withRuns(List<Run> others) {
    return new Project(name, design, trimmed, layouts, others);
  }

  /** The project with its relative paths rewritten for a file in another folder. */
  public Project relocated(Path fromFolder, Path toFolder) {
    return withDesign(DesignKeys.relocated(design, fromFolder, toFolder))
        .withRuns(
            runs.stream()
                .map(
                    run -> run.withInputs(DesignKeys.relocated(run.inputs(), fromFolder, toFolder)))
                .toList());
  }
}
