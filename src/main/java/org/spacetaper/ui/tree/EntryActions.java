package org.spacetaper.ui.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.fontawesome5.FontAwesomeSolid;
import org.spacetaper.project.Placement;
import org.spacetaper.project.Run;
import org.spacetaper.project.SavedLayout;
import org.spacetaper.ui.common.Dialogs;
import org.spacetaper.ui.session.Names;
import org.spacetaper.ui.session.Session;
import org.spacetaper.ui.session.Showable;

/** What can be done with layouts and runs. Each change of the project is one undo step. */
final class EntryActions {
  /** One thing to do with the selection. */
  record Action(String id, String label, Ikon icon, Runnable work) {}

  private final Session session;

  EntryActions(Session session) {
    this.session = session;
  }

  /** The actions that apply to these subjects. */
  List<Action> of(List<Showable> subjects) {
    List<Action> actions = new ArrayList<>();
    if (subjects.isEmpty() || subjects.contains(Showable.Current.LIVE)) {
      return actions;
    }
    Showable first = subjects.get(0);
    boolean overlaid = subjects.stream().allMatch(session.overlays()::contains);
    actions.add(
        new Action(
            "compare",
            overlaid ? "Stop comparing" : "Compare",
            FontAwesomeSolid.LAYER_GROUP,
            () ->
                subjects.forEach(overlaid ? session.overlays()::remove : session.overlays()::add)));
    if (subjects.size() == 1) {
      if (!(first instanceof Showable.Saved)) {
        actions.add(
            new Action(
                "save-layout",
                "Save as layout…",
                FontAwesomeSolid.BOOKMARK,
                () -> saveLayout(first)));
      }
      if (isStored(first)) {
        actions.add(
            new Action("rename", "Rename…", FontAwesomeSolid.I_CURSOR, () -> rename(first)));
        actions.add(
            new Action("duplicate", "Duplicate", FontAwesomeSolid.CLONE, () -> duplicate(first)));
      }
    }
    if (subjects.stream().allMatch(EntryActions::isStored)) {
      actions.add(
          new Action("delete", "Delete", FontAwesomeSolid.TRASH_ALT, () -> delete(subjects)));
    }
    return actions;
  }

  void saveLayout(Showable subject) {
    Placement placement = session.placementOf(subject);
    Dialogs.askName(
            session.window(),
            "Save as layout",
            "Save",
            Names.numbered("Layout", Names.ofLayouts(session.project())))
        .ifPresent(
            name ->
                session.edit(
                    "save layout",
                    project ->
                        project.withLayouts(
                            append(
                                project.layouts(),
                                new SavedLayout(
                                    Names.free(name, Names.ofLayouts(project)), placement)))));
  }

  private static boolean isStored(Showable subject) {
    return subject instanceof Showable.Saved
        || (subject instanceof Showable.OfRun of && of.index().isEmpty());
  }

  private void rename(Showable subject) {
    if (subject instanceof Showable.Saved saved) {
      askName(saved.layout().name(), Names.ofLayouts(session.project()))
          .ifPresent(
              name -> {
                SavedLayout renamed = saved.layout().withName(name);
                session.edit(
                    "rename layout",
                    project ->
                        project.withLayouts(replace(project.layouts(), saved.layout(), renamed)));
                session.display().show(new Showable.Saved(renamed));
              });
    } else if (subject instanceof Showable.OfRun of) {
      askName(of.run().name(), Names.ofRuns(session.project()))
          .ifPresent(
              name -> {
                Run renamed = of.run().withName(name);
                session.edit(
                    "rename run",
                    project -> project.withRuns(replace(project.runs(), of.run(), renamed)));
                session.display().show(new Showable.OfRun(renamed));
              });
    }
  }

  private Optional<String> askName(String present, List<String> taken) {
    return Dialogs.askName(session.window(), "Rename", "Rename", present)
        .filter(name -> !name.equals(present))
        .map(name -> Names.free(name, taken));
  }

  private void duplicate(Showable subject) {
    if (subject instanceof Showable.Saved saved) {
      session.edit(
          "duplicate layout",
          project ->
              project.withLayouts(
                  append(
                      project.layouts(),
                      saved
                          .layout()
                          .withName(Names.free(saved.layout().name(), Names.ofLayouts(project))))));
    } else if (subject instanceof Showable.OfRun of) {
      session.edit(
          "duplicate run",
          project ->
              project.withRuns(
                  append(
                      project.runs(),
                      of.run().withName(Names.free(of.run().name(), Names.ofRuns(project))))));
    }
  }

  private void delete(List<Showable> subjects) {
    subjects.forEach(session.overlays()::remove);
    session.edit(
        "delete",
        project ->
            project
                .withLayouts(
                    project.layouts().stream()
                        .filter(layout -> !subjects.contains(new Showable.Saved(layout)))
                        .toList())
                .withRuns(
                    project.runs().stream()
                        .filter(run -> !subjects.contains(new Showable.OfRun(run)))
                        .toList()));
  }

  private static <T> List<T> append(List<T> items, T item) {
    return Stream.concat(items.stream(), Stream.of(item)).toList();
  }

  private static <T> List<T> replace(List<T> items, T old, T fresh) {
    return items.stream().map(item -> item.equals(old) ? fresh : item).toList();
  }
}
