/** The functions of the model language: one service each, and a file for each family. */
@NullMarked
package org.alea.functions;

import org.jspecify.annotations.NullMarked;
