/** The controls of the background service, the replay of a run, and the status line. */
package org.spacetaper.ui.run;
