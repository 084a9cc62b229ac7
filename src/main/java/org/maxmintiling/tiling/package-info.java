/**
 * Tiles, tilings and settings, and what a tiler must do.
 *
 * <p>{@code Settings}, {@code Algorithm}, {@code Effort}, {@code Negatives}, {@code Tile} and
 * {@code Tiling} are supported API. The rest is internal.
 */
package org.maxmintiling.tiling;
