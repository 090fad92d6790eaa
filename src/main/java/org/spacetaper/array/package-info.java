/**
 * Immutable values of a linear array, and beam forming.
 *
 * <p>Elements lie on the x axis and broadside is +z. Angles count from broadside toward +x, lengths
 * are in free-space wavelengths unless named otherwise, and time goes as exp(+jωt). Element and
 * port indices count from 0 in code and from 1 for users.
 */
package org.spacetaper.array;
