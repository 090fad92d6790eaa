/** Binds records of {@link org.spacetaper.support.Key} components to JSON, forms and typed text. */
package org.spacetaper.project.keys;
