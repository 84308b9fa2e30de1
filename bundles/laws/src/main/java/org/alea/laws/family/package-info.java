/**
 * What every family of laws is built on, so that a law is one short file.
 *
 * <p>A family extends {@link org.alea.laws.family.Family}, which holds its description, and makes a nested subclass of
 * {@link org.alea.laws.family.ContinuousLaw} or {@link org.alea.laws.family.WholeLaw}. Those answer outside the support
 * and at probabilities 0 and 1, search for quantiles that have no formula, and supply inversion. For random parameters,
 * a family reads {@link org.alea.laws.family.Column}s. Gamma and Poisson show all of it.
 *
 * <p>A family's test is its file in {@code src/test/resources/laws}; {@code src/test/python/references.py} describes
 * the format and computes the values.
 */
@NullMarked
package org.alea.laws.family;

import org.jspecify.annotations.NullMarked;
