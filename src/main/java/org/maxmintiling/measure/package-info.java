/** Sums, centres, spreads and painting, in any bins. Internal. */
package org.maxmintiling.measure;
