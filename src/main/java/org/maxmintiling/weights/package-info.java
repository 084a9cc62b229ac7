/** Pixels as exact, non-negative weights, dense or sparse. Internal. */
package org.maxmintiling.weights;
