/** The text, XML and JSON indexes that HFSS and PyAEDT write beside element patterns. */
package org.spacetaper.formats.index;
