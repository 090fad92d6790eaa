/** What the text formats share: lines with their numbers, number syntax, tables and CSV output. */
package org.spacetaper.formats.text;
