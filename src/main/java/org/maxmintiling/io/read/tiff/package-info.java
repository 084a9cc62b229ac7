/**
 * TIFF and BigTIFF, with the metadata of ImageJ and OME.
 *
 * <p>ImageIO readers such as TwelveMonkeys return pictures, not samples: their rasters invert
 * min-is-white data, lose the sign of 8-bit and the top bit of unsigned 32-bit samples, and cannot
 * hold 64-bit integers. So the container is parsed here. Libraries expand Deflate, JPEG, LZMA and
 * Zstandard; those for LZW and CCITT are not public outside such readers.
 */
package org.maxmintiling.io.read.tiff;
