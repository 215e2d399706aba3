/**
 * What generated classes call. It is kept compatible for their sake, and is not meant for
 * hand-written code: its factories trust the tables that the compiler has checked.
 */
package dev.interp.support;
