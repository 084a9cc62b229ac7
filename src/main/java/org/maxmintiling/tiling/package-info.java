/**
 * Tiles, tilings and settings, and what a tiler must do.
 *
 * <p>{@code Settings} with its enums ({@code Algorithm}, {@code Effort}, {@code Weighting}, {@code
 * Negatives}, {@code Planes} and {@code Channels}), {@code Tile} and {@code Tiling} are supported
 * API. The rest is internal.
 */
package org.maxmintiling.tiling;
