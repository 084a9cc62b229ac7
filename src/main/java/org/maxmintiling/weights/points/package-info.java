/** Lays a stream of points on a grid of square cells, which stays sparse. */
package org.maxmintiling.weights.points;
