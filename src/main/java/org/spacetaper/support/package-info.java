/** What every layer needs: errors, run control, key declarations, numbers and safe file access. */
package org.spacetaper.support;
