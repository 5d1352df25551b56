/**
 * Everything that is read from or written to a file. The classes here choose a format by a file's
 * extension; each format has a package of its own below.
 */
package org.examwright.io;
