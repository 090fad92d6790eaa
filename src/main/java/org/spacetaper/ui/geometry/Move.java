package org.spacetaper.ui.geometry;

import java.util.Optional;
import org.spacetaper.array.Layout;

/**
 * The layout after one element has gone as far toward a target as the limits allow.
 *
 * @param stoppedBy the limit that kept the element from its target, as a sentence
 */
record Move(Layout layout, Optional<String> stoppedBy) {}
