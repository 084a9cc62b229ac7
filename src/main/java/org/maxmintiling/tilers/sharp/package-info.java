/** The tiler for the sharpest map: the least spread under any floor. */
package org.maxmintiling.tilers.sharp;
