using System.Numerics;

namespace PrecisionMath;

// Quotients, powers, exp and log. The caller has shown that each is defined.
internal sealed partial class ExactNumber
{
    private const int LargestTrialDivisor = 1000;

    // A larger integer is not searched for factors, except 2 and 5, of which decimals are made.
    private const int MaxFactoredBits = 4096;

    public static ExactNumber operator /(ExactNumber a, ExactNumber b)
    {
        if (b._terms.Length > 1 && a._terms.Length == b._terms.Length && a.Size + b.Size <= MaxSize
            && a._terms[0].Coefficient / b._terms[0].Coefficient is Rational ratio && a.Equals(ratio * b))
        {
            return a.Field.Number(ratio);
        }

        return a * b.Reciprocal();
    }

    /// <summary>A product that cancels a positive sum which divides every term, as log 2 + log 5 does in log10(7).</summary>
    public ExactNumber Times(ExactNumber sum)
    {
        Atom? divisor = sum._terms.Length > 1 && sum.Sign > 0 ? sum.AsBase() : null;
        return divisor is not null && Array.TrueForAll(_terms, term => term.Monomial.Factors.Contains((divisor, -1)))
            ? _terms.Aggregate(Field.Zero, (total, term) => total + Reduce(term.Coefficient, term.Monomial * new Monomial([(divisor, 1)])))
            : this * sum;
    }

    public ExactNumber Pow(long n)
    {
        if (AsRational?.Pow(n, MaxSize) is Rational power)
        {
            Field.Budget.Charge(power.Size, power.Size / 4);
            return Field.Number(power);
        }

        if (AsRational is Rational large)
        {
            ExactNumber magnitude = Field.Number(large.Abs()).PowOfPositive(n);
            return large.Sign < 0 && n % 2 != 0 ? -magnitude : magnitude;
        }

        return n == 0 ? Field.One : IntegerPower.Positive(n < 0 ? Reciprocal() : this, IntegerPower.Magnitude(n));
    }

    /// <summary>This positive number to a rational power.</summary>
    public ExactNumber PowOfPositive(Rational exponent) =>
        exponent.IsZero ? Field.One : Reduce(1, PositiveFactors().Pow(exponent));

    public ExactNumber Exp()
    {
        ExactNumber product = Field.One;
        foreach ((Rational coefficient, Monomial monomial) in _terms)
        {
            ExactNumber unit = new(Field, [new(1, monomial)]);

            // A reciprocal may clear a root, as in exp(-asinh(2)) = sqrt(5) - 2.
            product *= unit.OperandOf(Function.Log) is not { } operand ? Reduce(1, new Monomial([(unit.AtomOf(Function.Exp), coefficient)]))
                : coefficient is { IsInteger: true, Sign: < 0 } ? operand.Reciprocal().PowOfPositive(-coefficient)
                : operand.PowOfPositive(coefficient);
        }

        return product;
    }

    /// <summary>The logarithm of this positive number.</summary>
    public ExactNumber Log()
    {
        ExactNumber sum = Field.Zero;
        foreach ((Atom atom, Rational exponent) in PositiveFactors().Factors)
        {
            sum += exponent * atom.Name switch
            {
                { Op: Op.Function, Function: Function.Exp, A: { } power } => power,
                { Op: Op.Number, A: { } radicand } => radicand.Letter(Function.Log),
                _ => new ExactNumber(Field, [new(1, new Monomial([(atom, 1)]))]).Letter(Function.Log),
            };
        }

        return sum;
    }

    private ExactNumber Reciprocal()
    {
        if (_terms is [Term only])
        {
            return Reduce(only.Coefficient.Reciprocal(), only.Monomial.Pow(-1));
        }

        // 1/(p + q) = (p - q)/(p^2 - q^2) clears a square root.
        if (_terms is [Term p, Term q] && new ExactNumber(Field, [p, q with { Coefficient = -q.Coefficient }]) is var conjugate
            && (this * conjugate).AsRational is { IsZero: false } norm)
        {
            return norm.Reciprocal() * conjugate;
        }

        return Sign switch
        {
            > 0 => Reduce(1, new Monomial([(AsBase(), -1)])),
            < 0 => Reduce(-1, new Monomial([((-this).AsBase(), -1)])),
            _ => Field.Letter(new AtomName(Op.IntegerPower, this, N: -1), () => Ball.Indeterminate),
        };
    }

    /// <summary>This positive number as a product of powers of positive atoms.</summary>
    private Monomial PositiveFactors() => _terms is [{ Monomial.IsPositive: true } term]
        ? Factor(term.Coefficient.Numerator) * Factor(term.Coefficient.Denominator).Pow(-1) * term.Monomial
        : new Monomial([(AsBase(), 1)]);

    private Monomial Factor(BigInteger n)
    {
        Monomial Power(BigInteger factor, long exponent) => exponent == 0 ? Monomial.One : new([(Field.Number(factor).AsBase(), exponent)]);

        int twos = (int)BigInteger.TrailingZeroCount(n);
        n >>= twos;
        Monomial product = Power(2, twos) * Power(5, Rational.RemovePowers(ref n, 5));
        for (int divisor = 3; divisor < LargestTrialDivisor && !n.IsOne && n.GetBitLength() <= MaxFactoredBits; divisor += 2)
        {
            Field.Budget.Charge(n.GetBitLength(), 0);
            product *= Power(divisor, (n % divisor).IsZero ? Rational.RemovePowers(ref n, divisor) : 0);
        }

        long exponent = 1;
        foreach (int degree in (ReadOnlySpan<int>)[2, 3, 5])
        {
            while (!n.IsOne && n.GetBitLength() <= MaxSize / 8 && FloorRoot(n, degree) is var root && BigInteger.Pow(root, degree) == n)
            {
                (n, exponent) = (root, exponent * degree);
            }
        }

        return n.IsOne ? product : product * Power(n, exponent);
    }

    // Newton's iteration falls from above until it reaches the floor of the root.
    private BigInteger FloorRoot(BigInteger n, int degree)
    {
        BigInteger root = BigInteger.One << (int)(n.GetBitLength() / degree + 1);
        while (Field.Budget.Charge(n.GetBitLength(), n.GetBitLength())
            && ((degree - 1) * root + n / BigInteger.Pow(root, degree - 1)) / degree is var next && next < root)
        {
            root = next;
        }

        return root;
    }

    private Atom AsBase() => Field.AtomOf(new AtomName(Op.Number, this), () => Enclosure);

    private Atom AtomOf(Function function) =>
        Field.AtomOf(new AtomName(Op.Function, this, Function: function), () => Ball.Apply(function, Enclosure, Bits));

    private ExactNumber Letter(Function function) => new(Field, [new(1, new Monomial([(AtomOf(function), 1)]))]);

    /// <summary>u, if this is the atom function(u).</summary>
    private ExactNumber? OperandOf(Function function) =>
        _terms is [{ Coefficient.IsOne: true, Monomial.Factors: [({ Name.Op: Op.Function } atom, { IsOne: true })] }]
        && atom.Name.Function == function
            ? atom.Name.A
            : null;
}
