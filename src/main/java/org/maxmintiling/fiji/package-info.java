/**
 * The Fiji commands, and the handling of calls from menus, macros and scripts.
 *
 * <p>The names of the commands, with their inputs and outputs, are supported API. The rest is
 * internal.
 */
package org.maxmintiling.fiji;
