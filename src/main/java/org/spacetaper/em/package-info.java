/** The built-in solvers: patches and dipoles by the method of moments, and ideal elements. */
package org.spacetaper.em;
