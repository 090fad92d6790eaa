/** Position tables: the product's CSV, and the TSV of CST's array tool and Antenna Magus. */
package org.spacetaper.formats.layout;
