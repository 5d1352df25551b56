/** The What if page: the officer picks what to do without, and reads or adopts the answer. */
package org.examwright.ui.whatif;
