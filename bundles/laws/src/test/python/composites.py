"""Rewrites the reference values of the laws built from laws, by mpmath's quadrature and sums: python3 composites.py"""

from pathlib import Path

import mpmath as mp
from mpmath import exp, inf, mpf, npdf

mp.mp.dps = 40


def case(call, edges, density, points):
    """A law from a density that need not be normalised, and is smooth between its edges."""
    unit = max(density(mpf(x)) for x in points)

    def integral(g, low=-inf, high=inf):
        cuts = sorted({min(max(mpf(x), low), high) for x in [*edges, *points]})
        return mp.quad(lambda x: g(x) * density(x) / unit, cuts) * unit

    return lines(call, edges[0], edges[-1], density, integral, points)


def counts(call, low, high, mass, points):
    def total(g, after=-inf, upto=inf):
        return mp.fsum(g(k) * mass(k) for k in range(low, int(min(high, low + 400)) + 1) if after < k <= upto)

    return lines(call, low, high, mass, total, points)


def lines(call, low, high, density, integral, points):
    def text(word, *figures):
        return "  " + word + " " + " ".join(repr(float(each)) for each in figures).replace("inf", "Infinity")

    whole = integral(lambda x: 1)
    mean = integral(lambda x: x) / whole
    yield "law " + call
    yield text("moments", low, high, mean, integral(lambda x: (x - mean) ** 2) / whole)
    for x in map(mpf, points):
        yield text("at", x, mp.log(density(x) / whole), integral(lambda x: 1, -inf, x) / whole,
                   integral(lambda x: 1, x, inf) / whole)


def poisson(mean):
    return lambda k: mpf(mean) ** k * exp(-mpf(mean)) / mp.factorial(k)


FAMILIES = {
    "Constant": [counts("Constant(3)", 3, 3, lambda k: 1, [3]), counts("Constant(-2)", -2, -2, lambda k: 1, [-2])],
    "Mixture": [
        case("Mixture([3, 1], [Normal(0, 1), Normal(5, 2)])", [-inf, inf],
             lambda x: 3 * npdf(x) + npdf(x, 5, 2), [-9, 0, 3, 8, 19]),
        case("Mixture([1, 4], [Normal(0, 1), Normal(5, 2)])", [-inf, inf],
             lambda x: npdf(x) + 4 * npdf(x, 5, 2), [-9, 3, 19]),
        case("Mixture([3, 0, 7], [Uniform(0, 1), Pareto(0.5, 1), Uniform(2, 4)])", [0, 1, 2, 4],
             lambda x: 3 if x < 1 else 3.5 if x > 2 else 0, [1e-12, 0.5, 3]),
        counts("Mixture([1, 1], [Poisson(1), Poisson(30)])", 0, inf, lambda k: poisson(1)(k) + poisson(30)(k), [0, 9, 75]),
    ],
    "ZeroModified": [
        counts("ZeroModified(Poisson(2), 0.625)", 0, inf,
               lambda k: poisson(2)(k) / -mp.expm1(-2) if k else mpf(5) / 3, [0, 1, 4, 18]),
        counts("ZeroModified(Poisson(1e-9), 0)", 1, inf, poisson(1e-9), [1, 2]),
    ],
    "Truncated": [
        case("Truncated(Normal(0, 1), 0, inf)", [0, inf], npdf, [1e-12, 1e-4, 1, 7]),
        case("Truncated(Normal(0, 1), 10, 11)", [10, 11], npdf, [10 + 1e-13, 10.01, 10.5, 11 - 1e-9]),
        case("Truncated(Normal(0, 1), -inf, -40)", [-inf, -45, -42, -40], npdf, [-40.7, -40.2, -40.02, -40 - 1e-13]),
        case("Truncated(Normal(0, 1), 1, 1.000000001)", [1, 1.000000001], npdf, [1 + 1e-15, 1 + 4e-10]),
        case("Truncated(Pareto(0.8, 5), 100, 1e6)", [100, 1e4, 1e5, 1e6], lambda x: (1 + x / 5) ** -1.8, [101, 1e3, 999999]),
        case("Truncated(Pareto(2.5, 1), 50, inf)", [50, inf], lambda x: (1 + x) ** -3.5, [51, 1e3, 1e6]),
        case("Truncated(Mixture([1, 1], [Normal(0, 1), Exponential(3)]), 4, 9)", [4, 9],
             lambda x: npdf(x) + 3 * exp(-3 * x), [4 + 1e-12, 5, 8.9]),
        case("Truncated(Truncated(Gamma(3), 1, 8), 2, 20)", [2, 8], lambda x: x * x * exp(-x), [2.5, 7.9]),
        counts("Truncated(Poisson(2), 1, inf)", 1, inf, poisson(2), [1, 3, 18]),
        counts("Truncated(Poisson(2), 9.5, 14.5)", 10, 14, poisson(2), [10, 13]),
        counts("Truncated(Poisson(2), 500, inf)", 500, inf, poisson(2), [500, 504]),
    ],
}

for family, cases in FAMILIES.items():
    written = ["# Written by composites.py.", *(line for each in cases for line in each)]
    (Path(__file__).parent / f"../resources/laws/{family}.txt").write_text("\n".join(written) + "\n")
