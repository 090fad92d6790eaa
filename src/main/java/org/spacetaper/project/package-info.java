/** The project file, stored runs, and the service that wires a design to a run. */
package org.spacetaper.project;
