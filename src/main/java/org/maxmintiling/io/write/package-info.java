/** The shell's output files, each written whole or not at all. Internal. */
package org.maxmintiling.io.write;
