"""Recomputes the reference values of families of laws: python3 references.py ../resources/laws/Gamma.txt ...

A family's file starts with Python expressions, written in mpmath's names and worked to 60 digits:

    parameters: shape, rate=1
    scipy: stats.gamma(shape, scale=1 / rate)     gives the points, and whatever has no line of its own
    logDensity: ...   cdf: ...   survival: ...    of x; for a discrete law, whole_sum(mass, first, last) adds masses
    min: ...   max: ...   mean: ...   variance: ...
    points: ...                                   a list, where SciPy's quantiles will not do

Each line "law Gamma(5, 4)" is a case, and this script rewrites the indented lines under it. They are
"moments min max mean variance" and "at x logDensity cdf survival". A family with no "parameters" line is left alone.
"""

import sys
from functools import cache
from pathlib import Path

import mpmath as mp
from scipy import stats

mp.mp.dps = 60
TAILS = [1e-12, 1e-6, 0.01, 0.3]


def gamma_tail(a, x, side):
    """The lower (-1) or upper (1) tail of Gamma(a, 1). mpmath's series is too slow for a large shape."""
    if a < 1e4:
        return mp.gammainc(a, *((0, x) if side < 0 else (x, mp.inf)), regularized=True)
    if side * (x - a) < 0:
        return 1 - gamma_tail(a, x, -side)
    constant = mp.loggamma(a)
    ends = sorted(x + side * step * mp.sqrt(a) for step in (0, 2, 6, 16))
    return mp.quad(lambda t: mp.exp((a - 1) * mp.log(t) - t - constant), ends, method="gauss-legendre")


def whole_sum(term, first, last, rule=mp.calculus.quadrature.GaussLegendre(mp.mp).calc_nodes(4, 200)):
    """The sum of a smooth term over whole numbers. The middle of a long one is an integral, by Euler and Maclaurin."""
    first, last = int(first), int(last)
    if last - first < 1500:
        return mp.fsum(term(mp.mpf(k)) for k in range(first, last + 1))
    low, high = first + mp.mpf(99.5), last - mp.mpf(99.5)
    steps = [step for step in (100 * 8**j for j in range(1, 22)) if step < (high - low) / 8]
    cuts = sorted([*mp.linspace(low, high, 9), *(low + step for step in steps), *(high - step for step in steps)])
    middle = mp.fsum(w * (b - a) / 2 * term((a + b + x * (b - a)) / 2) for a, b in zip(cuts, cuts[1:]) for x, w in rule)
    ends = mp.fsum(weight * (mp.diff(term, high, order, h=1e-5) - mp.diff(term, low, order, h=1e-5))
                   for order, weight in ((1, -mp.mpf(1) / 24), (3, mp.mpf(7) / 5760)))
    return whole_sum(term, first, first + 99) + middle + ends + whole_sum(term, last - 99, last)


def exact(value):
    return [exact(each) for each in value] if isinstance(value, list) else mp.mpf(value)


def references(family, call, lines):
    names = {**vars(mp), "stats": stats, "gamma_tail": gamma_tail}
    given = eval(call, {family: eval(f"lambda {lines['parameters']}: locals()"), "inf": float("inf")})
    law = eval(lines["scipy"], names | given) if "scipy" in lines else None
    names |= {name: exact(value) for name, value in given.items() if value is not None}
    names |= {"whole_sum": whole_sum, "mass": cache(lambda k: mp.exp(eval(lines["logDensity"], names | {"x": k})))}

    def figure(name, otherwise, x=0.0):
        return repr(float(eval(lines[name], names | {"x": mp.mpf(x)}) if name in lines else otherwise()))

    def text(*words):
        return "  " + " ".join(words).replace("inf", "Infinity").replace("nan", "NaN")

    yield text("moments", figure("min", lambda: law.support()[0]), figure("max", lambda: law.support()[1]),
               figure("mean", lambda: law.mean()), figure("variance", lambda: law.var()))
    points = eval(lines["points"], names) if "points" in lines else [*law.ppf(TAILS), *law.isf(TAILS)]
    for x in sorted({float(point) for point in points if mp.isfinite(point)}):
        yield text("at", repr(x), figure("logDensity", lambda: (getattr(law, "logpmf", None) or law.logpdf)(x), x),
                   figure("cdf", lambda: law.cdf(x), x), figure("survival", lambda: law.sf(x), x))


def rewrite(path):
    kept = [line for line in path.read_text().splitlines() if not line.startswith(" ")]
    lines = dict(line.split(": ", 1) for line in kept if ": " in line and not line.startswith("#"))
    if "parameters" in lines:
        written = []
        for line in kept:
            written.append(line)
            if line.startswith("law "):
                written.extend(references(path.stem, line.removeprefix("law "), lines))
        path.write_text("\n".join(written) + "\n")


if __name__ == "__main__":
    for name in sys.argv[1:]:
        rewrite(Path(name))
