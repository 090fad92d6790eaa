/** The project's life on disk: new, open, save, recent files, autosave and recovery. */
package org.spacetaper.ui.files;
