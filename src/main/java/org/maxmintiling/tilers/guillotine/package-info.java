/** The dynamic program for the most tiles that edge-to-edge cuts can give. Internal. */
package org.maxmintiling.tilers.guillotine;
