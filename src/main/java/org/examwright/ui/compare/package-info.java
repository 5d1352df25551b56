/** The Compare page: kept runs side by side. */
package org.examwright.ui.compare;
