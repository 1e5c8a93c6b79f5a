#!/usr/bin/python3
"""Writes germs.json and power_germs.json with mpmath: chosen and random formulas at c + side*t^k, or side/t^k, for a few small t."""
import json
import pathlib
import random
import re
import sys

import mpmath
from mpmath import mpf

EXPONENTS = (3, 5, 7, 10)
CHOSEN = {
    "0": ["(3/x^2 - 1)*sin(x)/x - 3*cos(x)/x^2", "(1 + x)^(1/x) - e", "abs(x)^x - 1", "exp(-1/x^2)*x", "cos(sqrt(x)) - 1", "x^pi - x^3",
          "log(x)^2 - log(x)", "atan(1/x) - pi/2", "sin(x*sin(1/x))", "log(1 + exp(1/x))", "log(-log(x))*x", "cbrt(x) - x"],
    "1": ["acos(x) - sqrt(1 - x^2)", "acosh(x) - sqrt(2*x - 2)", "log(x)/(x - 1) - 1", "atanh(x)", "max(x, 2 - x) - 1", "asin(x) - pi/2"],
    "pi/2": ["tan(x) - 1/cos(x)", "sin(x) - 1", "atan(tan(x)) - x", "log(abs(cos(x)))"],
    "inf": ["(1 + 1/x)^x - e", "sqrt(x^2 + 1) - x", "x*exp(-x^2) - exp(-x^2)", "asinh(x) - log(x)", "log(log(x)) - x", "abs(x)^x - 2^x",
            "chebyshevt(5, x) - chebyshevu(4, x)", "cosh(x) - x^9", "(x + 1)/(10*x) - 0.1", "log2(x) - x^0.1", "log(log(x))"],
}
POWERS = {
    "0": ["pow(x, x + 1) - x", "pow(x, cos(x)) - x", "pow(abs(x), x + 1/3) - cbrt(x)"],
    "inf": ["tanh(x) - x/(1 + abs(x))", "pow(x, sqrt(x)) - 2^x", "pow(1 - exp(-x), x) - 1", "exp(x^2) - exp(x^2 + 1/x)",
            "pow(x, 1 + 1/x) - x", "log(1 + exp(x)) - x", "exp(sqrt(x))/exp(sqrt(x + 1))", "2^(x^2) - pow(x, x)",
            "x^pi*exp(-x) - x^3*exp(-x)", "tanh(x) - 2/pi*atan(x)"],
}
UNARY = "sqrt cbrt exp exp log log log2 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh abs".split()


def real(function):
    def checked(*operands):
        if abs(operands[-1]) > 1e7 and function.__name__ != "log":
            raise OverflowError
        result = function(*operands)
        if not isinstance(result, mpf) or not mpmath.isfinite(result):
            raise ArithmeticError
        return result
    return checked


NAMES = {name: real(getattr(mpmath, name)) for name in UNARY if name not in ("abs", "log2")}
NAMES |= {"cbrt": lambda x: mpmath.sign(x) * mpmath.cbrt(abs(x)), "log2": lambda x: NAMES["log"](x) / mpmath.ln2, "mpf": mpf,
          "pow": real(lambda x, y: x**y if x > 0 else None), "pi": mpmath.pi, "e": mpmath.e, "chebyshevt": mpmath.chebyt, "chebyshevu": mpmath.chebyu}


def evaluate(text, x=None):
    return eval(re.sub(r"(?<![\w.])(\d+\.?\d*)", r"mpf('\1')", text).replace("^", "**"), NAMES, {"x": x})


def value(text, at, side, k, exponent):
    """Thirty digits on which two precisions agree, or None."""
    found = set()
    for digits in (200, 1000):
        with mpmath.workdps(digits):
            offset = mpf(2) ** (-k * exponent)
            try:
                y = evaluate(text, side / offset if at == "inf" else evaluate(at) + side * offset)
            except ArithmeticError:
                return None
            found.add(mpmath.nstr(y, 30) if isinstance(y, mpf) and y else None)
    return found.pop() if len(found) == 1 else None


def formula(depth):
    if depth == 0:
        return random.choice(["x", "x", "x", "(1/x)", "(x - 1)", "1", "2"])
    a, b = formula(depth - 1), formula(random.randrange(depth))
    return random.choice([f"{random.choice(UNARY)}({a})"] * 6 + [
        f"({a} + {b})", f"({a} - {b})", f"({b} - {a})", f"({a}*{b})", f"({a}/{b})", f"({a} - 1)", f"({a})^2", f"abs({a})^1.5", f"min({a}, {b})"])


def power():
    a, b, c = formula(random.randrange(3)), formula(random.randrange(3)), formula(random.randrange(3))
    return random.choice([f"pow(abs({a}), {b}) - {c}", f"exp({a}*{b}) - exp({c})", f"tanh({a}) - {b}/(1 + abs({c}))"])


def write(name, chosen, another, count):
    cases = [(text, at, side, k) for at, texts in chosen.items() for text in texts for side in (-1, 1) for k in (1, 2)]
    cases += [(another(), random.choice(["0", "1", "inf"]), random.choice((-1, 1)), random.choice((1, 1, 2))) for _ in range(count)]
    rows = [{"f": f, "at": at, "side": side, "k": k, "values": {j: y for j in EXPONENTS if (y := value(f, at, side, k, j))}}
            for f, at, side, k in cases if "x" in f.replace("exp", "")]
    lines = [json.dumps(row) for row in rows if row["values"]]
    (pathlib.Path(__file__).parent / name).write_text("[\n" + ",\n".join(lines) + "\n]\n")


random.seed(1)
COUNT = int(sys.argv[1]) if len(sys.argv) > 1 else 500
write("germs.json", CHOSEN, lambda: formula(random.randint(2, 4)), COUNT)
write("power_germs.json", POWERS, power, COUNT // 2)
