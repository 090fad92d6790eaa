/** The project tree, and the details of what is selected in it. */
package org.spacetaper.ui.tree;
