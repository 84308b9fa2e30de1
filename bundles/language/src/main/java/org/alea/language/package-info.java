/** The model language. Text becomes a tree in {@code syntax}; {@code compile} walks the tree, computing what is fixed and recording the rest as a {@code program} on columns. */
@NullMarked
package org.alea.language;

import org.jspecify.annotations.NullMarked;
