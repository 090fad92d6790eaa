/** Studies of many runs: parameter sweeps, trade-offs, and the cost of each tolerable level. */
package org.spacetaper.ui.study;
