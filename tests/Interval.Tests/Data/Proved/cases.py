"""What the scripts that write cases share: zeros from closed forms and from mpmath."""
import json
import pathlib
from re import sub

from mpmath import *

mp.dps = 120
F = mpf
CASES = []
NAMES = {**globals(), "abs": fabs, "log2": lambda x: log(x, 2), "chebyshevt": chebyt, "chebyshevu": chebyu,
         "cbrt": lambda x: sign(x) * cbrt(abs(x))}


def compiled(text):
    """The real function of a formula without `if`; NaN where it is undefined."""
    code = compile(sub(r"(?<![\w.])(\d+\.?\d*(e-?\d+)?)", r"F('\1')", text).replace("^", "**"), "f", "eval")

    def f(x):
        try:
            y = eval(code, NAMES, {"x": x})
        except ZeroDivisionError:
            return nan
        return y if isinstance(y, mpf) else nan
    return f


def case(kind, f, a, b, *zeros, complete=True):
    """A zero is a number, a constant formula, or a pair of either and its multiplicity."""
    pairs = [z if isinstance(z, tuple) else (z, 1) for z in zeros]
    pairs = sorted((compiled(z)(0) if isinstance(z, str) else F(z), m) for z, m in pairs)
    CASES.append({"kind": kind, "f": f, "from": a, "to": b, "zeros": [nstr(z, 55) for z, _ in pairs],
                  "multiplicities": [m for _, m in pairs], "must_be_complete": complete})


def scan(kind, text, a, b, *known, within=None, steps=600):
    """The zeros are the known ones, and the changes of sign on a grid that bisection shows to be no pole or jump."""
    f = compiled(text)
    lo, hi = within or (compiled(a)(0), compiled(b)(0))
    grid = [lo + (hi - lo) * (k + 1 / pi) / steps for k in range(steps)]
    values = [f(x) for x in grid]
    zeros = []
    for p, q, fp, fq in zip(grid, grid[1:], values, values[1:]):
        if fp * fq < 0:
            for _ in range(230):
                p, q = ((p + q) / 2, q) if f((p + q) / 2) * fp > 0 else (p, (p + q) / 2)
            if abs(f(p)) < 1e-20 * abs(fp):
                zeros.append(chop(p, 1e-60))
    case(kind, text, a, b, *zeros, *known)


def write(name):
    (pathlib.Path(__file__).parent / name).write_text("[\n" + ",\n".join(json.dumps(c) for c in CASES) + "\n]\n")
