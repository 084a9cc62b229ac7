/** Tables in any format, as a stream of rows with chosen columns. */
package org.maxmintiling.io.read.table;
