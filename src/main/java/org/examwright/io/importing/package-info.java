/**
 * What the command and the wizard share around an import: finding its files, its recipe, and the
 * short form of its account.
 */
package org.examwright.io.importing;
