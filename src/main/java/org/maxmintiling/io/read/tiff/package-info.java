/** TIFF and BigTIFF, with the metadata of ImageJ and OME. */
package org.maxmintiling.io.read.tiff;
