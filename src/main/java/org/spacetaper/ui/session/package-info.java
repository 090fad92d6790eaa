/**
 * The state of one window, which views bind to. Everything here is used on the FX thread; work on
 * other threads gets immutable values and hands immutable values back.
 */
package org.spacetaper.ui.session;
