/** From a file of points to their cells, and back to the tile of each row. */
package org.maxmintiling.io.points;
