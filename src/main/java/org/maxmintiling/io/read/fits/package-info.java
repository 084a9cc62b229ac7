/** FITS images, plain or tile-compressed. */
package org.maxmintiling.io.read.fits;
