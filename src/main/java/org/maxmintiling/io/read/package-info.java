/** Reads images, point tables and tile tables for the shell. Every entry point is thread-safe. */
package org.maxmintiling.io.read;
