/** Each option declared once, with how it is read and printed. Internal. */
package org.maxmintiling.options;
