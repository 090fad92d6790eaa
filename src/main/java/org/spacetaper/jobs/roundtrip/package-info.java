/** The round trip, in which the user simulates each layout and delivers its patterns. */
package org.spacetaper.jobs.roundtrip;
