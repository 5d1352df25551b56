/** The way into the window. Each feature has a package below, with its views and view models. */
package org.examwright.ui;
