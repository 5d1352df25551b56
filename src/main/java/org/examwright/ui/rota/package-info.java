/**
 * The Rota page. {@code RotaTable} arranges a rota as people by starts, {@code RotaViewModel} edits
 * and mends it, and {@code RotaTiles} draws it.
 */
package org.examwright.ui.rota;
