/**
 * The windows that the commands open: dialogs with their previews, the inspector, and the help.
 * Nothing here is supported API.
 */
package org.maxmintiling.fiji.dialog;
