/** One reader or writer per file format, in sub-packages by subject. */
package org.spacetaper.formats;
