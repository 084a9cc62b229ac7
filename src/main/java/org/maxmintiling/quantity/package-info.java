/**
 * The quantities of a map. Each is a function of a few means a photon, so a pixel needs only a few
 * {@link org.maxmintiling.quantity.PixelSums sums}, and any set of pixels only their totals.
 */
package org.maxmintiling.quantity;
