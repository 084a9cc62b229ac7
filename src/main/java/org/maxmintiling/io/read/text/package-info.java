/** Delimited text: encodings, delimiters and numbers, for images and tables alike. */
package org.maxmintiling.io.read.text;
