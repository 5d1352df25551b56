/** The Groups page: programmes and classes that are known only by their size. */
package org.examwright.ui.tables.groups;
