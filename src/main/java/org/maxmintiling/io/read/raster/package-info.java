/** The formats that Java's ImageIO decodes, with the checks that it leaves out. */
package org.maxmintiling.io.read.raster;
