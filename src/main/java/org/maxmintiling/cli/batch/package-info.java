/** Many inputs to their files: plans that lose nothing, resuming, and what the user is told. */
package org.maxmintiling.cli.batch;
