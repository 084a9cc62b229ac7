/** A map drawn for people: its colours, and a figure with a colour bar and a scale bar. */
package org.maxmintiling.map.figure;
