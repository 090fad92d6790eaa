/** The forms that edit a design, and the patch sizing helper. */
package org.spacetaper.ui.form;
