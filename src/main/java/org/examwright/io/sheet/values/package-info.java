/**
 * What single cells mean: codes, yes and no, and the names of days and rules. Nothing here knows a
 * table.
 */
package org.examwright.io.sheet.values;
