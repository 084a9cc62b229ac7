/** Result images as TIFF, GeoTIFF and FITS, placed where their input lies. */
package org.maxmintiling.io.write.image;
