/** Brings pattern folders and layout tables into the project. */
package org.spacetaper.ui.importing;
