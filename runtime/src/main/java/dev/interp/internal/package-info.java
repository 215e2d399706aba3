/**
 * The runtime's private layers, none of them exported. Each uses only those after it in this list.
 *
 * <ul>
 *   <li>{@code backend}: the vectors of one kind of field
 *   <li>{@code algorithm}: mathematics that holds in every field, written on vectors
 *   <li>{@code vector}: what a vector can do, and what that costs
 *   <li>{@code kernel}, {@code shard} and {@code template}: loops on bare arrays, which know no
 *       {@code Field}
 * </ul>
 *
 * <p>The first lambda, stream or {@code VarHandle} of a JVM takes longer than a short call, so the
 * paths of a successful sequential call use small classes and loops instead.
 */
package dev.interp.internal;
