/**
 * The search for element positions. {@link org.spacetaper.synthesis.Synthesis} is the entry point;
 * docs/method.md describes the schemes.
 */
package org.spacetaper.synthesis;
