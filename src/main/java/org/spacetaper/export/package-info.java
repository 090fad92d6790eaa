/**
 * Turns a project's layout into the files of one format, and writes them all or not at all. Nothing
 * here starts an external solver.
 */
package org.spacetaper.export;
