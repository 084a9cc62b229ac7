/**
 * Cuts an image into as many rectangles as possible, each with a pixel sum of at least W.
 *
 * <p>The supported API is {@link org.maxmintiling.MaxMinTiling} and the types that its methods
 * take, return and throw. Other classes are public only because packages need each other, and may
 * change.
 */
package org.maxmintiling;
