/** Tiles as shapes for other programs: DS9 regions and GeoJSON. */
package org.maxmintiling.io.write.shapes;
