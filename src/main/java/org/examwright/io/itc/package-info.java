/** The {@code .exam} and {@code .sln} files of the 2007 International Timetabling Competition. */
package org.examwright.io.itc;
