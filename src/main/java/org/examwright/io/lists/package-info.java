/** What lists that come later do to a project: late entries, requests, and the next season. */
package org.examwright.io.lists;
