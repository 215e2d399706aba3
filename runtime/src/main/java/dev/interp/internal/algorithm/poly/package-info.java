/**
 * Algorithms on coefficients: products, power series, subproduct trees and Reed-Solomon decoding.
 * Start at {@link dev.interp.internal.algorithm.poly.Algebra}, whose methods a back end may
 * replace.
 */
package dev.interp.internal.algorithm.poly;
