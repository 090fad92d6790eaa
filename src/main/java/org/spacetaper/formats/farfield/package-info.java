/** Far-field files of electromagnetic solvers, told apart by their content. */
package org.spacetaper.formats.farfield;
