/** What all readers share: opening a file, bounded buffers, and the wording of refusals. */
package org.maxmintiling.io.read.file;
