/** The smooth map of a quantity, and the tiler that follows it. */
package org.maxmintiling.tilers.guided;
