/** The exact dynamic program over guillotine partitions, Theorem 3 of the paper. Internal. */
package org.maxmintiling.tilers.bsp;
