/**
 * Parquet tables. The footer, the page headers and the values are decoded by parquet-java. Its own
 * file reader needs Hadoop, so this package finds the pages and unpacks them.
 */
package org.maxmintiling.io.read.parquet;
