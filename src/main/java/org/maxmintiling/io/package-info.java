/** Files, for the shell alone: nothing here or below goes into the plugin jar. Internal. */
package org.maxmintiling.io;
