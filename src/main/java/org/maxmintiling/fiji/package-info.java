/**
 * The commands as Fiji finds them through SciJava. Their names, inputs and outputs are supported
 * API. The jar for plain ImageJ leaves this package out, but not those under it.
 */
package org.maxmintiling.fiji;
