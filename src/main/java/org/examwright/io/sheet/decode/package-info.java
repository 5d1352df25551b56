/** The first step of an import: the bytes of a text file or a workbook become sheets of text. */
package org.examwright.io.sheet.decode;
