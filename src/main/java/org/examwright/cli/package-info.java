/**
 * The command line: a class for each command, the flags that they share, and the reports that they
 * print. It decides nothing about timetables.
 */
package org.examwright.cli;
