/** Per-tile statistics beyond the sum, and painted images. Internal. */
package org.maxmintiling.measure;
