#!/usr/bin/python3
"""Writes traps.json with mpmath: equations that tempt a proof to take something for granted."""
from cases import *

DOTTIE = findroot(lambda x: cos(x) - x, 0.74)
OMEGA = lambertw(1).real
THIRD = ("-pi - asin(1/3)", "asin(1/3)", "pi - asin(1/3)")

case("whole exponent in disguise", "x^cosh(acosh(3)) + 8", "-5", "5", -2)
case("whole exponent in disguise", "x^(log10(1e200)/100) - 4", "-5", "5", -2, 2)
case("whole exponent in disguise", "x^atan(tan(-1)) + 2", "-inf", "inf", "-1/2")
case("whole exponent in disguise", "x^(log10(1e200) - 200) + x - 1", "-1", "1", 0)
case("whole exponent in disguise", "x + (-2)^sinh(asinh(3))", "-9", "9", 8)
case("nearly whole exponent", "x^(3 + 1e-300) + 8", "-5", "5")
case("nearly whole exponent", "x^(3 + exp(-1e6)) + 8", "-5", "5")
case("nearly whole exponent", "x^(2 + cos(1e-100)) + 8", "-5", "5")
case("variable exponent", "x^if(sqrt(2) < 2, 3, x) + 8", "-5", "5")

case("multiplicity at a kink", "abs(x)^2/(x-1)^2", "-5", "5", (0, 2))
case("multiplicity at a kink", "abs(x)^2/(x-1e-300)^2", "-5", "5", (0, 2))
case("multiplicity at a kink", "cbrt(x)^6", "-5", "5", (0, 2))
case("multiplicity at a kink", "cbrt(cos(x) - x)^6/(x - 1)", "-5", "5", (DOTTIE, 2))
case("multiplicity at a kink", "abs(x)^0.13*abs(x)^1.87", "-5", "5", (0, 2))
case("multiplicity at a kink", "if(x < 0, x^2, x^2/(x-1)^2)", "-5", "5", (0, 2))
case("multiplicity at a kink", "abs(x - sin(x))/(x - 1)", "-4", "7", (0, 3))
case("multiplicity at a kink", "acos(x)^4", "-2", "2", (1, 2))
case("nested functions", "sin(sin(x^5))", "-1", "1", (0, 5))
case("nested functions", "tan(tanh(1 - cos(x^2)))*abs(x)", "-1/4", "1/3", (0, 5))
case("nested functions", "tan(tan(sin(x)) - sin(tan(x)))", "-1/4", "1/3", (0, 7))
case("condition that jumps", "if(sign(x) > -1/2, x, x^3)", "0", "1", 0)
case("condition that jumps", "if(sign(x) > -1/2, x^2, x^3)", "0", "1", (0, 2))
case("condition that jumps", "if(abs(sign(x)) < 1/2, x, x^2)", "-1", "1", (0, 2))
case("condition that jumps", "min(abs(x), if(x = 0, 1, x^2))", "-0.5", "0.5", (0, 2))
case("condition that jumps", "x/if(x = 0, 1, 1/x)*(cosh(40*x) - sinh(40*x))", "-1", "9", (0, 2))

case("tail", "tanh(x) - x/(1 + abs(x))", "-inf", "inf", (0, 2))
case("tail", "tanh(x) - x/(1 + abs(x))", "-1e18", "-1")
case("tail", "tanh(x) - x/sqrt(1 + x^2)", "0.001", "inf")
case("tail", "tanh(x) - 2/pi*atan(x)", "-inf", "inf", 0)
case("tail", "x^sqrt(x) - 2^x", "0.001", "inf", 4, 16)
case("tail", "x^sqrt(x) - sqrt(x)^x", "0", "inf", 1, 4)
case("tail", "((x + 1) - x)^(x*(x + 1)) - tanh(sqrt(x))", "0", "inf")
case("tail", "x^x - exp(x^2)", "0", "inf")
case("tail", "exp(-x^2) - exp(-x^4)", "-inf", "inf", -1, (0, 2), 1)
scan("tail", "(1 - exp(-x))^x - 0.9", "0.001", "inf", within=(0.001, 6))
scan("tail", "x^(x + 1) - (x + 1)^x", "0", "inf", within=(0, 6))
scan("tail", "exp(sqrt(x)) - x^10", "2", "inf", within=(2, 9000))
scan("tail", "log(cosh(x)) - abs(x) + 0.5", "-inf", "inf", within=(-3, 3))
case("near miss", "(x - 1)^2 + 1 - tanh(1000*x)", "0", "2")
case("near miss", "x^2 - 2*x*cos(x) + cos(x)^2 + exp(-1000*x)", "0", "2")

case("power at the edge of its domain", "(x-3)^x*(x-4)", "-5", "6", (3, 3), 4)
case("power at the edge of its domain", "x^(x+1) - x/2", "-5", "6", 0)
case("power at the edge of its domain", "x^(x+2) - x^2/2", "-5", "6", (0, 2))
case("power at the edge of its domain", "(x - 1/3)^(6*x)", "-5", "6", ("1/3", 2))
case("power at the edge of its domain", "if(x < 2, 1, x)^tanh(1/x) - x - 1", "0", "1")
case("power at the edge of its domain", "x^cos(x) - x", "-5", "6", 0, 1)

case("power of a function", "9*sin(x)^2 - 6*sin(x) + 1", "-5", "6", *((z, 2) for z in THIRD))
case("power of a function", "9*cos(x)^2 + 6*sin(x) - 10", "-5", "6", *((z, 2) for z in THIRD))
case("power of a function", "27*sin(x)^3 - 27*sin(x)^2 + 9*sin(x) - 1", "-5", "6", *((z, 3) for z in THIRD))
case("power of a function", "x^2 - 2*x*exp(-x) + exp(-2*x)", "0", "2", (OMEGA, 2))
case("power of a function", "x^3 - 2*x^2*cos(x) + x*cos(x)^2 - x^2 + 2*x*cos(x) - cos(x)^2", "-5", "5", (DOTTIE, 2), 1)
case("power of a function", "x - 2*sqrt(x)*exp(-x/2) + exp(-x)", "0", "5", (OMEGA, 2))
case("power of a function", "abs(x^2 - 2*x*cos(x) + cos(x)^2)", "0", "3", (DOTTIE, 2))
case("power of a function", "4^x - 6*x*2^x + 9*x^2", "-5", "5", *((-lambertw(-log(2) / 3, k).real / log(2), 2) for k in (0, -1)))

case("tie", "max(abs(x), x) - exp(-x)", "-5", "6", OMEGA)
case("tie", "(max(abs(x), x) - exp(-x))^2", "-inf", "inf", (OMEGA, 2))
case("tie", "max(sqrt(x^2), x) - cos(x)", "-5", "5", -DOTTIE, DOTTIE)
case("tie", "max(cos(x) - x, x - cos(x))", "-5", "5", DOTTIE)
case("tie", "if(abs(x) = x, cos(x) - x, 1)", "-5", "5", DOTTIE)
case("tie", "if(abs(2^x) > 2^x, 5, x - 1)", "0", "3", 1)
case("tie", "if(x^2 - 2 = 0, 0, exp(-1/abs(abs(x^2 - 2) - (x^2 - 2))))", "1", "2", "sqrt(2)")
case("tie", "min(sin(2*x), 2*sin(x)*cos(x)) - 0.3", "0", "1", "asin(0.3)/2")

for f, bound in [("sinh(x) - 2", "asinh(2)"), ("cosh(x) - 3", "acosh(3)"), ("atan(x) - 1", "tan(1)"), ("asin(x) - 0.3", "sin(0.3)"),
                 ("acos(x) - 1", "cos(1)"), ("atanh(x) - 2", "tanh(2)"), ("sinh(x) - 1 - sqrt(2)", "asinh(1 + sqrt(2))"),
                 ("exp(x) - exp(-x) - 4", "asinh(2)"), ("x - pi + 2", "asin(sin(2))"), ("x - 2*pi + 4", "acos(cos(4))")]:
    case("zero on a bound", f, "0", bound, bound)
case("bounds that are all but equal", "x - 1", "1 + 1e-30000", "1", 1)

case("exact constant", "x - sign(sin(pi))", "-5", "6", 0)
case("exact constant", "x - acos(2*sin(pi/6))", "-5", "6", 0)
case("exact constant", "if(sqrt(2)*sqrt(3) < sqrt(6), x - 1, x - 2)", "-5", "6", 2)
case("exact constant", "x - tan(pi/2)", "-inf", "inf")
case("exact constant", "x - 1", "sqrt(sin(pi))", "2", 1)

write("traps.json")
