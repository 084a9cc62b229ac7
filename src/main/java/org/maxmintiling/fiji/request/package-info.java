/** What a macro or a dialog asks of a command. Nothing here is supported API. */
package org.maxmintiling.fiji.request;
