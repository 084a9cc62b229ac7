/**
 * The search for edge-to-edge tilings of least cost, which {@code sharp} and {@code guided} share.
 */
package org.maxmintiling.tilers.descent;
