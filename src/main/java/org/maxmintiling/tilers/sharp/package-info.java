/** The tiler for the sharpest map: the least spread under any floor. Start at SharpTiler. */
package org.maxmintiling.tilers.sharp;
