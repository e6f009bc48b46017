/**
 * Tropic on Apache Spark: the connection, and a {@link tropic.proof.Cluster} that holds each layer
 * of a proof as a shuffle, or runs the rounds of a search. Start at {@link
 * tropic.spark.SparkCluster}.
 */
@NullMarked
package tropic.spark;

import org.jspecify.annotations.NullMarked;
