/** From stored samples to an ImageJ image, without rounding. */
package org.maxmintiling.io.read.pixels;
