package org.alea.laws.family;

/**
 * A count of Panjer's class. Less the least value of its support, it has the generating function
 * (1 - d (z - 1))^(-m / d), where m is its mean and d its {@link #overdispersion}; at d = 0 that is e^(m (z - 1)).
 */
public interface PanjerCount {
    /** Variance over mean, less 1: negative for a binomial, 0 for a Poisson and positive for a negative binomial. */
    double overdispersion();
}
