/**
 * What every format needs of a file: bytes as text, faults in an officer's words, and writes that
 * lose neither the old content, nor who may use it, nor a colleague's changes.
 */
package org.examwright.io.file;
