/**
 * Maps: a quantity with its error in each bin, as tables and pictures. {@link
 * org.maxmintiling.map.MapRun} makes the bins too, and {@link org.maxmintiling.map.BinMap#measure}
 * takes bins that exist.
 */
package org.maxmintiling.map;
