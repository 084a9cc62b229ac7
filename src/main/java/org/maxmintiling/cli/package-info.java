/** The shell: arguments, batches and exit status. Its flags are supported; its classes are not. */
package org.maxmintiling.cli;
