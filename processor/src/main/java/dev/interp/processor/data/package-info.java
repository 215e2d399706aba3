/**
 * Reads points and sequences as spreadsheets save them and as people paste them.
 *
 * <p>The result is a {@link dev.interp.processor.data.Reading}: the cells that are x and y, the
 * names that made them so, and a note on everything else. {@code DataReader} gets there in steps,
 * none of which moves a character, so that every offset is one in the file.
 *
 * <ol>
 *   <li>{@code Preamble}, {@code CountLine} and {@code TableMarkup} blank what surrounds the data.
 *   <li>A {@code CellTable} is split by {@code RowScanner}, and read as {@code Columns}, as {@code
 *       RowLayout} or as {@code SequenceTerms}. Program text is parsed by {@code ListParser}, and
 *       read by {@code Shapes}.
 *   <li>Each of these asks {@code NameRule} which numbers are x and which are y.
 *   <li>{@code Doubts} looks at the reading, whatever its layout, for another that may be meant.
 *   <li>{@code CellValues} gives each cell its exact value.
 * </ol>
 */
@NullMarked
package dev.interp.processor.data;

import org.jspecify.annotations.NullMarked;
