/**
 * The invigilators' rota. {@code Rota} reads a stored one plainly and finds its faults; {@code
 * RotaSearch} makes or mends one. They share only {@code Demand}, so each checks the other.
 */
package org.examwright.rota;
