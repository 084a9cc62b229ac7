/** The list of tilers, with a package for each family. Internal. */
package org.maxmintiling.tilers;
