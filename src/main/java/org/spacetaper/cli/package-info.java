/** The command line: a thin front on the project service. */
package org.spacetaper.cli;
