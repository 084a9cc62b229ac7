/** Greedy slice-and-dice, Theorem 1 of the paper. Internal. */
package org.maxmintiling.tilers.slicedice;
