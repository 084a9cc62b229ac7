/**
 * Outlines that other programs drew: DS9 and CIAO region files, FITS region tables and GeoJSON.
 *
 * <p>{@link org.maxmintiling.io.regions.RegionFiles} reads a file into figures, whose numbers are
 * as written. Placed on an input, they become areas, which say whether they hold a position.
 */
package org.maxmintiling.io.regions;
