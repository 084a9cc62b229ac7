/** Where a grid lies in the world: what readers learn of it, and writers pass on. */
package org.maxmintiling.io.world;
