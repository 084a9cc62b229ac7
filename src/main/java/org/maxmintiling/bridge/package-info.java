/**
 * The Java half of the Python package, and no API for anyone else: the two change together.
 *
 * <p>Python loads it in a class loader of its own, so that a running Fiji may have other versions
 * of the libraries. Only the platform's types and this package's pass between the two.
 */
package org.maxmintiling.bridge;
