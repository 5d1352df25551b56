/** What a report hands to a writer: tables, pages and events that have no file format yet. */
package org.examwright.io.export.content;
