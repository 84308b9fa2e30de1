/** Copulas, and the laws that join given margins with one. */
@NullMarked
package org.alea.laws.copula;

import org.jspecify.annotations.NullMarked;
