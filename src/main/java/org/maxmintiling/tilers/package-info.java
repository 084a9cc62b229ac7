/** The one path from weights and settings to a tiling, with a package per algorithm. Internal. */
package org.maxmintiling.tilers;
