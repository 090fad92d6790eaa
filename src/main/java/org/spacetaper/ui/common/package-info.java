/** What every view needs: theme, icons, dialogs, background work and forms. */
package org.spacetaper.ui.common;
