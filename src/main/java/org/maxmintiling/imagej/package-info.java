/**
 * ImageJ's images to and from the core: planes, selections, calibration, overlays and tables. Fiji
 * and the shell both go through it, so they cannot drift apart. It opens no window. Internal.
 */
package org.maxmintiling.imagej;
