/** One run, from a signal and settings to tilings that are checked on the pixels. Internal. */
package org.maxmintiling.run;
