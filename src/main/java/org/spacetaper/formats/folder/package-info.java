/** Folders of embedded patterns, one file per port: their import, and the product's own export. */
package org.spacetaper.formats.folder;
