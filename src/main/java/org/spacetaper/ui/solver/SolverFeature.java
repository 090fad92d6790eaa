package org.spacetaper.ui.solver;

import java.util.List;
import org.spacetaper.jobs.checks.ConvergenceStudy;
import org.spacetaper.ui.session.Feature;
import org.spacetaper.ui.session.MenuAction;
import org.spacetaper.ui.session.Session;

/** The Solver menu's entries for external solvers. */
public final class SolverFeature implements Feature {
  @Override
  public List<MenuAction> actions(Session session) {
    return List.of(
        action(session, "verify-with", "Verify with…", () -> new VerifyDialog(session).show()),
        action(session, "test-setup", "Test set-up", () -> SetupReportDialog.test(session)),
        action(
            session,
            "box-study",
            "Box-size study…",
            () -> new StudyDialog(session, ConvergenceStudy.Topic.BOX).show()),
        action(
            session,
            "mesh-study",
            "Mesh study…",
            () -> new StudyDialog(session, ConvergenceStudy.Topic.MESH).show()));
  }

  private static MenuAction action(Session session, String id, String label, Runnable work) {
    return MenuAction.of(MenuAction.Place.SOLVER, id, label, work)
        .enabledWhile(session.runner().idleProperty());
  }
}
