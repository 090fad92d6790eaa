package org.spacetaper.ui.session;

import org.spacetaper.array.Layout;
import org.spacetaper.project.Design;

/**
 * The array to draw. It changes at once, while its figures may still be on their way.
 *
 * @param design gives the element, which may be a tuned one, the frequency and the limits of what
 *     is shown
 * @param editable false while a run moves the elements, and where the layout does not fit the
 *     present design. An edit of any other shown layout makes the result the working layout, and
 *     its element the design's.
 */
public record Geometry(String name, Design design, Layout layout, boolean editable) {}
