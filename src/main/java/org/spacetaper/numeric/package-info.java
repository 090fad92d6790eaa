/** Complex linear algebra, quadrature and the cone solver. Knows no antennas. */
package org.spacetaper.numeric;
