/**
 * Zstandard decompression, as in RFC 8878, without dictionaries.
 *
 * <p>The libraries for Java 8 either load native code, or use {@code sun.misc.Unsafe}, about which
 * new runtimes print warnings, and refuse the large windows that libtiff can announce.
 */
package org.maxmintiling.io.read.zstd;
