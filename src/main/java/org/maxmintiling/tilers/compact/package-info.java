/** The default tiler: many tiles, each near square. Internal. */
package org.maxmintiling.tilers.compact;
