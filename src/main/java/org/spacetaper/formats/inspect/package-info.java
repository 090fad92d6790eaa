/** Describes a solver's file as JSON. */
package org.spacetaper.formats.inspect;
