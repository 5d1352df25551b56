/** One writer a file format. Each takes any content, and knows nothing of exams. */
package org.examwright.io.export.writer;
