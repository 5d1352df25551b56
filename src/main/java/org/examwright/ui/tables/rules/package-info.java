/** The Rules page, and the editor in which a rule is put together as a sentence. */
package org.examwright.ui.tables.rules;
