/**
 * Turns each kind of spreadsheet file into rows of text, and knows nothing of what they mean.
 *
 * <p>The content decides a file's kind. Dates come out year first and numbers with a point, whatever the file's locale. Time
 * and memory are linear in the file's size, which is bounded. A reader belongs to one file and one thread.
 *
 * <p>Libraries parse the syntax: Commons CSV, Commons Compress for zip, Aalto for XML, attoparser for HTML and Commons Codec
 * for web archives; fastexcel writes new workbooks. What is here maps their events to cells under the size limits, which
 * a library that loads a whole document cannot keep.
 *
 * <p>Only the binary .xls is parsed here, after [MS-CFB] and [MS-XLS]. Its one maintained Java library, Apache POI 5.5,
 * comes to 7.5 MB of jars with a logging framework, and loads 570 classes to read a small file. Its Quarkus extension for
 * native images needs AWT with FreeType and fontconfig, where the function is a single binary. The tests read files that POI
 * and LibreOffice wrote.
 */
@Internal
package org.reslot.format.table;

import org.reslot.domain.Internal;
