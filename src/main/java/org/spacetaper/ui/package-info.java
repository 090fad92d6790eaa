/** The workbench: its start, its window and its menus. */
package org.spacetaper.ui;
