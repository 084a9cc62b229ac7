/** The tilers of volumes, which cut stacked slices into boxes. */
package org.maxmintiling.tilers.volume;
