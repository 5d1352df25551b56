/** The window's words, kept in one properties file a feature so that they can be translated. */
package org.examwright.ui.text;
