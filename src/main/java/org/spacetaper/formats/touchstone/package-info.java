/** Touchstone network files, versions 1 and 2. */
package org.spacetaper.formats.touchstone;
