/**
 * Publishing. {@link org.examwright.io.export.Exporter} is the way in: it has a class of {@code
 * report} make the {@code content}, and hands that to a {@code writer}. Those three packages are
 * public only to reach each other.
 */
package org.examwright.io.export;
