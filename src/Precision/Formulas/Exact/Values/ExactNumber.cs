using System.Numerics;

namespace PrecisionMath;

/// <summary>
/// A real number as a sum of rational multiples of monomials in atoms, such as 1/2 + 3 pi sqrt(2). Every rule applied is an identity, so a
/// number whose terms all cancel is zero. The converse fails: that a number is not zero only <see cref="Sign"/> can show. A result that
/// would be too large becomes an atom itself.
/// </summary>
internal sealed partial class ExactNumber : IEquatable<ExactNumber>, IAdditionOperators<ExactNumber, ExactNumber, ExactNumber>,
    ISubtractionOperators<ExactNumber, ExactNumber, ExactNumber>, IMultiplyOperators<ExactNumber, ExactNumber, ExactNumber>
{
    private const int Bits = ExactField.Bits;
    private const int MaxTerms = 64;
    private const int MaxFactors = 16;
    private const int MaxSize = 1 << 18;

    // Multiplying out a root can call for multiplying out the roots inside it, so this bounds the recursion.
    private const int MaxDepth = 12;

    private readonly Term[] _terms;
    private Ball? _enclosure;

    /// <summary>From terms with distinct monomials, in their order, and no zero coefficient.</summary>
    public ExactNumber(ExactField field, Term[] terms)
    {
        Field = field;
        _terms = terms;
    }

    public ExactField Field { get; }

    /// <summary>Whether it is shown to be zero.</summary>
    public bool IsZero => _terms.Length == 0;

    /// <summary>The value, if it is shown to be rational.</summary>
    public Rational? AsRational => _terms switch
    {
        [] => Rational.Zero,
        [{ Monomial.Factors: [] } term] => term.Coefficient,
        _ => null,
    };

    /// <summary>-1, 0 or 1 where that is proved, and otherwise null.</summary>
    public int? Sign =>
        IsZero ? 0
        : Array.TrueForAll(_terms, term => term.Monomial.IsPositive && term.Coefficient.Sign == LeadingSign) ? LeadingSign
        : Enclosure.Sign is not 0 and int sign ? sign
        : null;

    /// <summary>Whether it is shown not to be a whole number.</summary>
    public bool IsFractional
    {
        get
        {
            if (AsRational is { } value)
            {
                return !value.IsInteger;
            }

            // An enclosure with a radius below 1/4 holds no whole number but the one nearest to its midpoint.
            return !Enclosure.MayBeWhole || (Enclosure is { Radius.Exponent: < -1, Exponent: < 62 }
                && (this - Field.Number(BigFloat.Round(Enclosure.Midpoint).TruncateToInt64())).Sign is not (null or 0));
        }
    }

    public Ball Enclosure => _enclosure ??= _terms.Aggregate(default(Ball), (sum, term) => Ball.Add(sum, Enclose(term), Bits));

    public int Depth => _terms.SelectMany(term => term.Monomial.Factors).Select(factor => factor.Atom.Depth).DefaultIfEmpty().Max();

    private int LeadingSign => _terms[0].Coefficient.Sign;

    private long Size => _terms.Sum(term => term.Coefficient.Size + term.Monomial.Factors.Sum(factor => factor.Exponent.Size));

    public static ExactNumber operator -(ExactNumber a) =>
        new(a.Field, Array.ConvertAll(a._terms, term => term with { Coefficient = -term.Coefficient }));

    public static ExactNumber operator +(ExactNumber a, ExactNumber b)
    {
        if (a.IsZero || b.IsZero)
        {
            return a.IsZero ? b : a;
        }

        return a._terms.Length + b._terms.Length <= 2 * MaxTerms && a.Size + b.Size <= 2 * MaxSize && !a.Field.Budget.IsSpent
            ? Collect(a.Field, [.. a._terms, .. b._terms])
            : a.Field.Letter(new AtomName(Op.Add, a, b), () => Ball.Add(a.Enclosure, b.Enclosure, Bits));
    }

    public static ExactNumber operator -(ExactNumber a, ExactNumber b) => a + -b;

    public static ExactNumber operator *(ExactNumber a, ExactNumber b)
    {
        if (a.IsZero || b.IsZero)
        {
            return a.Field.Zero;
        }

        if (a._terms.Length * b._terms.Length > MaxTerms || a.Size + b.Size > MaxSize || a.Field.Budget.IsSpent
            || a._terms.Concat(b._terms).Any(term => term.Monomial.Factors.Length > MaxFactors))
        {
            return a.Field.Letter(new AtomName(Op.Multiply, a, b), () => Ball.Multiply(a.Enclosure, b.Enclosure, Bits));
        }

        List<Term> products = [];
        foreach (Term p in a._terms)
        {
            foreach (Term q in b._terms)
            {
                a.Field.Budget.Charge(p.Coefficient, q.Coefficient);
                products.AddRange(a.Reduce(p.Coefficient * q.Coefficient, p.Monomial * q.Monomial)._terms);
            }
        }

        return Collect(a.Field, products);
    }

    public static ExactNumber operator *(Rational a, ExactNumber b) => b.Field.Number(a) * b;

    public bool Equals(ExactNumber? other) => other is not null && _terms.AsSpan().SequenceEqual(other._terms);

    public override bool Equals(object? obj) => Equals(obj as ExactNumber);

    public override int GetHashCode() => _terms.Aggregate(0, HashCode.Combine);

    private static ExactNumber Collect(ExactField field, List<Term> terms)
    {
        terms.Sort((p, q) => p.Monomial.CompareTo(q.Monomial));
        List<Term> collected = [];
        foreach (Term term in terms)
        {
            bool isLike = collected.Count > 0 && collected[^1].Monomial.Equals(term.Monomial);
            field.Budget.Charge(term.Coefficient, isLike ? collected[^1].Coefficient : Rational.Zero);
            if (isLike)
            {
                collected[^1] = term with { Coefficient = collected[^1].Coefficient + term.Coefficient };
            }
            else
            {
                collected.Add(term);
            }
        }

        return new ExactNumber(field, [.. collected.Where(term => !term.Coefficient.IsZero)]);
    }

    private static Ball Enclose(Term term)
    {
        Ball product = Ball.FromRational(term.Coefficient, Bits);
        foreach ((Atom atom, Rational exponent) in term.Monomial.Factors)
        {
            product = Ball.Multiply(product, EnclosePower(atom.Enclosure, exponent), Bits);
        }

        return product;
    }

    private static Ball EnclosePower(Ball x, Rational exponent)
    {
        if (exponent.IsOne || x.ContainsZero)
        {
            return exponent.IsOne ? x : Ball.Indeterminate;
        }

        Ball power = Ball.Pow(Ball.Abs(x), Ball.FromRational(exponent, Bits), Bits);
        return x.Sign < 0 && !exponent.Numerator.IsEven ? -power : power;
    }

    /// <summary>One term, with the whole part of each base's exponent multiplied out: 2^(3/2) is 2 * 2^(1/2).</summary>
    private ExactNumber Reduce(Rational coefficient, Monomial monomial)
    {
        foreach ((Atom atom, Rational exponent) in monomial.Factors)
        {
            if (atom is { Name: { Op: Op.Number, A: { } radicand }, Depth: <= MaxDepth }
                && exponent.Floor() is { IsZero: false } whole && BigInteger.Abs(whole) < MaxSize
                && (radicand.AsRational is Rational value
                    ? (double)BigInteger.Abs(whole) * value.Size < MaxSize
                    : whole.Sign > 0 && whole < MaxTerms))
            {
                ExactNumber rest = Reduce(coefficient, monomial * new Monomial([(atom, -whole)]));
                return rest * radicand.Pow((long)whole);
            }
        }

        return new ExactNumber(Field, [new(coefficient, monomial)]);
    }

    internal readonly record struct Term(Rational Coefficient, Monomial Monomial);
}
