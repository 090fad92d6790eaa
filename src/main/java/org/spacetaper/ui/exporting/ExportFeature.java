package org.spacetaper.ui.exporting;

import java.util.List;
import org.kordamp.ikonli.fontawesome5.FontAwesomeSolid;
import org.spacetaper.export.ExportOptions;
import org.spacetaper.export.Format;
import org.spacetaper.ui.session.Feature;
import org.spacetaper.ui.session.MenuAction;
import org.spacetaper.ui.session.Session;

/**
 * Adds the export dialog to the File menu. It opens with the choices that it was last left with.
 */
public final class ExportFeature implements Feature {
  private Format format = Format.DXF;
  private ExportOptions options = ExportOptions.DEFAULT;

  @Override
  public List<MenuAction> actions(Session session) {
    return List.of(
        MenuAction.of(MenuAction.Place.FILE, "export", "Export…", () -> open(session))
            .inToolbar(FontAwesomeSolid.FILE_EXPORT)
            .withShortcut("Shortcut+E"));
  }

  private void open(Session session) {
    new ExportDialog(
            session,
            format,
            options,
            (lastFormat, lastOptions) -> {
              format = lastFormat;
              options = lastOptions;
            })
        .show();
  }
}
