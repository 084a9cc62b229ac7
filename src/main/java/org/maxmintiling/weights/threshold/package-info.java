/** Tells an image's ground from its objects, and splits what is left into connected pieces. */
package org.maxmintiling.weights.threshold;
