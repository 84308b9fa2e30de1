package org.alea.engines.theory;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * All the shortest vectors of an integer lattice: the basis is reduced as by Lenstra, Lenstra and Lovász (1982), then
 * searched as by Fincke and Pohst (1985). The Gram-Schmidt figures are de Weger's integers, so nothing is rounded.
 */
final class ShortestVectors {
    private final BigInteger[][] basis;
    private final int size;
    /** The Gram determinants of the first 0, 1, 2, ... rows. */
    private final BigInteger[] d;
    /** The Gram-Schmidt coefficient of row i on row j, times d[j + 1]. */
    private final BigInteger[][] lambda;

    private final List<List<BigInteger>> found = new ArrayList<>();
    /** A common denominator of all partial lengths. */
    private BigInteger scale = ONE;
    /** The least squared length so far, times the scale. */
    private BigInteger bound = ZERO;

    private ShortestVectors(BigInteger[][] basis) {
        this.basis = basis;
        size = basis.length;
        d = new BigInteger[size + 1];
        d[0] = ONE;
        lambda = new BigInteger[size][size];
    }

    /** Each comes with its negative. The rows, which must be independent, are changed. */
    static List<List<BigInteger>> of(BigInteger[][] rows) {
        ShortestVectors lattice = new ShortestVectors(rows);
        lattice.reduce();
        for (int i = 1; i <= rows.length; i++) {
            lattice.scale = lattice.scale.multiply(lattice.d[i]);
        }
        lattice.bound = lattice.d[1].multiply(lattice.scale);
        lattice.search(rows.length - 1, new BigInteger[rows.length], ZERO);
        return lattice.found;
    }

    static BigInteger dot(List<BigInteger> u, List<BigInteger> v) {
        return IntStream.range(0, u.size())
                .mapToObj(i -> u.get(i).multiply(v.get(i)))
                .reduce(ZERO, BigInteger::add);
    }

    private void reduce() {
        for (int k = 0; k < size; ) {
            orthogonalise(k);
            for (int j = k - 1; j >= 0; j--) {
                BigInteger times = nearest(lambda[k][j], d[j + 1]);
                if (times.signum() != 0) {
                    for (int i = 0; i < size; i++) {
                        basis[k][i] = basis[k][i].subtract(times.multiply(basis[j][i]));
                    }
                    orthogonalise(k);
                }
            }
            if (k > 0 && swapShortens(k)) {
                Collections.swap(Arrays.asList(basis), k, k - 1);
                k--;
            } else {
                k++;
            }
        }
    }

    /** Lovász's condition, with the factor 3/4. */
    private boolean swapShortens(int k) {
        BigInteger swapped = d[k + 1].multiply(d[k - 1]).add(lambda[k][k - 1].pow(2));
        return swapped.shiftLeft(2).compareTo(d[k].pow(2).multiply(BigInteger.valueOf(3))) < 0;
    }

    private void orthogonalise(int k) {
        for (int j = 0; j <= k; j++) {
            BigInteger u = dot(Arrays.asList(basis[k]), Arrays.asList(basis[j]));
            for (int i = 0; i < j; i++) {
                u = d[i + 1].multiply(u)
                        .subtract(lambda[k][i].multiply(lambda[j][i]))
                        .divide(d[i]);
            }
            lambda[k][j] = u;
        }
        d[k + 1] = lambda[k][k];
    }

    /** Tries each multiple of this row, outward from the best, while the length so far is within the bound. */
    private void search(int row, BigInteger[] multiples, BigInteger length) {
        if (row < 0) {
            keep(multiples, length);
            return;
        }
        BigInteger shift = ZERO;
        for (int j = row + 1; j < size; j++) {
            shift = shift.add(lambda[j][row].multiply(multiples[j]));
        }
        BigInteger weight = scale.divide(d[row].multiply(d[row + 1]));
        BigInteger centre = nearest(shift.negate(), d[row + 1]);
        for (BigInteger step : List.of(ONE, ONE.negate())) {
            for (BigInteger x = step.signum() > 0 ? centre : centre.add(step); ; x = x.add(step)) {
                BigInteger longer =
                        length.add(d[row + 1].multiply(x).add(shift).pow(2).multiply(weight));
                if (longer.compareTo(bound) > 0) {
                    break;
                }
                multiples[row] = x;
                search(row - 1, multiples, longer);
            }
        }
    }

    private void keep(BigInteger[] multiples, BigInteger length) {
        if (length.signum() == 0) {
            return;
        }
        if (length.compareTo(bound) < 0) {
            bound = length;
            found.clear();
        }
        found.add(IntStream.range(0, size)
                .mapToObj(i -> dot(
                        Arrays.asList(multiples),
                        Arrays.stream(basis).map(row -> row[i]).toList()))
                .toList());
    }

    private static BigInteger nearest(BigInteger numerator, BigInteger denominator) {
        BigInteger raised = numerator.add(denominator.shiftRight(1));
        return raised.subtract(raised.mod(denominator)).divide(denominator);
    }
}
