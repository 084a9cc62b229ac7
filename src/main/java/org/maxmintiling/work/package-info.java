/**
 * What every long job needs: progress, cancellation, threads, memory checks and failure.
 *
 * <p>{@link org.maxmintiling.work.Progress} and {@link org.maxmintiling.work.TilingException} are
 * supported API. The rest is internal.
 */
package org.maxmintiling.work;
