/** Writers of solver models that rebuild the array: NEC-2 decks and openEMS files. */
package org.spacetaper.formats.model;
