/** Small controls, the theme and real dialogs, for any feature. Nothing here knows a timetable. */
package org.examwright.ui.common;
