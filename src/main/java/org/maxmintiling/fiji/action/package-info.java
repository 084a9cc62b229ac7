/**
 * What each command does, and the handling of calls from menus, macros and scripts. It needs ImageJ
 * but not SciJava, so it serves plain ImageJ too. Nothing here is supported API.
 */
package org.maxmintiling.fiji.action;
