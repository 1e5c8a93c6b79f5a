using System.Numerics;

namespace PrecisionMath.Interval;

/// <summary>
/// Multiplies formulas out into sums of terms, and back. Each result equals its formula wherever that is defined, and an atom has a
/// negative power only if it is not zero there. Only exponentials, which are positive, have powers that are not whole.
/// </summary>
internal sealed class TermAlgebra
{
    private readonly List<Atom> _atoms = [];
    private readonly Dictionary<Formula, int> _numbers = [];

    public Atom this[int atom] => _atoms[atom];

    /// <summary>The sum for each place of a tape, given what is known exactly of its constants.</summary>
    public TermSum[] Expand(Tape tape, ExactValue[] constants)
    {
        TermSum[] sums = new TermSum[tape.Length];
        for (int i = 0; i < tape.Length; i++)
        {
            Instruction step = tape.Instructions[i];
            Formula formula = tape.Subformulas[i];
            TermSum? sum = (step.Op == Op.Number ? formula.Value : constants[i].AsRational) is { } value ? value
                : step.A >= 0 ? Expand(formula, sums[step.A], sums[step.B < 0 ? step.A : step.B])
                : step.Op == Op.E ? Exp(Rational.One)
                : null;
            sums[i] = sum ?? Letter(formula);
        }

        return sums;
    }

    public TermSum Letter(Formula formula) => Letter(new Atom(formula));

    /// <summary>exp(a p + b q) is exp(p)^a exp(q)^b, so that the exponents of a quotient cancel as terms do.</summary>
    public TermSum? Exp(TermSum? exponent) =>
        exponent?.Terms.Aggregate((TermSum?)Rational.One, (product, term) => product * Exp(term.Coefficient, term.Product));

    /// <summary>The terms of u, if the product is just log(u).</summary>
    public TermSum? AntilogarithmOf(PowerProduct product) =>
        product.Factors is [(int atom, { IsOne: true })] ? _atoms[atom].Antilogarithm : null;

    /// <summary>A whole power. To divide by several terms, their sum becomes an atom.</summary>
    public TermSum? Pow(TermSum? sum, long n) =>
        n < 0 && sum?.Terms.Length > 1 ? Letter(new Atom(ToFormula(sum)) { Sum = sum }).Pow(n) : sum?.Pow(n);

    /// <summary>
    /// The same sum by an identity of one of its atoms, if that has one: the square of a sine is 1 less that of the cosine and the other
    /// way round, and a letter under a square root or an absolute value goes with the square of that.
    /// </summary>
    public TermSum? Respell(TermSum sum, int atom) => _atoms[atom] switch
    {
        var sine when sine.OperandOf(Function.Sin) is { } u => sum.Substitute(atom, 2, Rational.One - Letter(Formula.Cos(u)).Pow(2)),
        var cosine when cosine.OperandOf(Function.Cos) is { } u => sum.Substitute(atom, 2, Rational.One - Letter(Formula.Sin(u)).Pow(2)),
        { Square: { } square } when square.Terms.Where(term => term.Product.Factors.Length > 0).LastOrDefault() is
        { Product.Factors: [(int letter, { IsInteger: true, Sign: > 0, Size: < 8 } n)] } term => sum.Substitute(
            letter, (int)n.Numerator, (PowerProduct.Of(atom, 2) - square + TermSum.Of([term])) * term.Coefficient.Reciprocal()),
        _ => null,
    };

    public Formula ToFormula(TermSum sum) =>
        sum.Terms.Aggregate((Formula)0, (total, term) => total + (Formula.Number(term.Coefficient) * ToFormula(term.Product)));

    public Formula ToFormula(PowerProduct product)
    {
        Formula result = 1, exponent = 0;
        foreach ((int atom, Rational power) in product.Factors)
        {
            if (_atoms[atom].OperandOf(Function.Exp) is { } operand)
            {
                exponent += Formula.Number(power) * operand;
            }
            else
            {
                result *= Formula.IntegerPower(_atoms[atom].Formula, (long)power.Numerator);
            }
        }

        return exponent.IsZero ? result : result * Formula.Exp(exponent);
    }

    private TermSum? Expand(Formula formula, TermSum a, TermSum b) => formula.Op switch
    {
        Op.Negate => -a,
        Op.Add => a + b,
        Op.Subtract => a - b,
        Op.Multiply => a * b,
        Op.Divide => a * Pow(b, -1),
        Op.IntegerPower => Pow(a, formula.N),
        Op.Power when formula.Operands[0] is { Op: Op.Pi } or { Op: Op.Number, Value.Sign: > 0 } => Exp(b * Log(formula.Operands[0], a)),
        Op.Abs => Letter(new Atom(formula) { Square = a * a }),
        Op.Function when formula.Function == Function.Sqrt => Letter(new Atom(formula) { Square = a }),
        Op.Function => Expand(formula.Function, formula.Operands[0], a),
        _ => null,
    };

    private TermSum? Expand(Function function, Formula u, TermSum a) => function switch
    {
        Function.Exp => Exp(a),
        Function.Sinh => (Exp(a) - Exp(-a)) * Rational.Half,
        Function.Cosh => (Exp(a) + Exp(-a)) * Rational.Half,
        Function.Tanh => (Exp(a + a) - Rational.One) * Pow(Exp(a + a) + Rational.One, -1),
        Function.Tan => Letter(Formula.Sin(u)) * Pow(Letter(Formula.Cos(u)), -1),
        Function.Log => Log(u, a),
        Function.Log2 or Function.Log10 => Log(u, a) * Pow(Letter(Formula.Log(function == Function.Log2 ? 2 : 10)), -1),
        Function.Asinh => LogWithRoot(u, a, shift: 1),
        Function.Acosh => LogWithRoot(u, a, shift: -1),
        Function.Atanh => (Log(1 + u, a + Rational.One) - Log(1 - u, Rational.One - a)) * Rational.Half,
        _ => null,
    };

    private TermSum? Exp(Rational a, PowerProduct p)
    {
        // A tiny a such as 1e-100 is too long for a power, and goes into the atom. A huge one could make that overflow.
        if (a.Size > TermSum.MostPowerBits && a > -1 && a < 1)
        {
            return Letter(Formula.Exp(Formula.Number(a) * ToFormula(p)));
        }

        return a is { IsInteger: true, Size: < 16 } && AntilogarithmOf(p) is { } u
            ? Pow(u, (long)a.Numerator)
            : PowerProduct.Of(NumberOf(new(Formula.Exp(ToFormula(p)))), a);
    }

    private TermSum LogWithRoot(Formula u, TermSum a, int shift)
    {
        Formula root = Formula.Sqrt(Formula.IntegerPower(u, 2) + shift);
        return Log(u + root, a + Letter(root));
    }

    // The logarithm of a fraction is taken apart, so that 4^x is the square of 2^x.
    private TermSum Log(Formula u, TermSum? expanded)
    {
        if (u is not { Op: Op.Number, Value: { Sign: > 0 } value })
        {
            return Letter(new Atom(Formula.Log(u)) { Antilogarithm = expanded });
        }

        TermSum LogOf(Rational n) => Letter(new Atom(Formula.Log(Formula.Number(n))) { Antilogarithm = n });
        (BigInteger top, BigInteger bottom) = (value.Numerator, value.Denominator);
        TermSum? sum = Rational.Zero;
        foreach (int prime in (ReadOnlySpan<int>)[2, 3, 5, 7])
        {
            sum += LogOf(prime) * (Rational)(Rational.RemovePowers(ref top, prime) - Rational.RemovePowers(ref bottom, prime));
        }

        return (top == bottom ? sum : sum + LogOf(Rational.Of(top, bottom)))!;
    }

    private TermSum Letter(Atom atom) => ((TermSum?)PowerProduct.Of(NumberOf(atom), 1))!;

    private int NumberOf(Atom atom)
    {
        if (!_numbers.TryGetValue(atom.Formula, out int number))
        {
            _numbers[atom.Formula] = number = _atoms.Count;
            _atoms.Add(atom);
        }

        return number;
    }

    /// <summary>A formula that is taken as a whole.</summary>
    internal sealed record Atom(Formula Formula)
    {
        /// <summary>Its terms, if it is a divisor that has several. Their atoms have lower numbers.</summary>
        public TermSum? Sum { get; init; }

        /// <summary>The terms of its square, if it is a square root or an absolute value.</summary>
        public TermSum? Square { get; init; }

        /// <summary>The terms of its argument, if it is a natural logarithm.</summary>
        public TermSum? Antilogarithm { get; init; }

        public Formula? OperandOf(Function function) =>
            Formula.Op == Op.Function && Formula.Function == function ? Formula.Operands[0] : null;
    }
}
