/**
 * JSON over Jackson's streaming core, for project files and for what commands print. Jackson's own
 * tree is not used: it forgets lines, which messages need, and is slow to start.
 */
package org.examwright.io.json;
