/** Pixels as exact weights and variances, dense or sparse. Internal. */
package org.maxmintiling.weights;
