/**
 * The bundled samples, and the generator that invents seasons of any size. Each season is built
 * around a hidden timetable that breaks no hard rule.
 */
package org.examwright.io.sample;
