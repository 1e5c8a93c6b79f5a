namespace PrecisionMath;

/// <summary>Arithmetic on germs. Null stands for a function that is defined nowhere within their reach.</summary>
/// <param name="reach">The largest t.</param>
/// <param name="length">The number of terms of each series.</param>
/// <param name="field">Where exact coefficients are computed too, if they are.</param>
internal sealed partial class GermAlgebra<T>(T reach, int length, ExactField? field)
    where T : struct, IRangeEnd<T>
{
    // Parts and logarithms are germs that may have their own. Each level multiplies the work.
    private const int MostDepth = 2;

    private readonly SmoothRules<T> _rules = new();
    private readonly int _bits = reach.Bits;
    private int _depth;

    // From u = 16 on, log(u)/u and log(log(u))/log(u) are positive and fall, so their values there bound them.
    private bool AllowsLogarithms => !(reach > T.Of(1.0 / 16));

    /// <summary>Encloses the values of a germ.</summary>
    public Range<T> Values(Germ<T> germ) => Values(germ.Growth) * germ.Over[0];

    public Germ<T> Constant(Range<T> value, ExactNumber? exact, Growth<T> growth = default)
    {
        Range<T>[] series = new Range<T>[length];
        series[0] = value.WithBits(_bits);
        return new(growth, series, series) { Exact = exact is null ? null : ExactSeries.Line(exact, exact.Field.Zero, length) };
    }

    public Germ<T> Constant(Rational value, Growth<T> growth = default) =>
        Constant(T.Enclose(value, _bits), field?.Number(value), growth);

    /// <summary>Applies an instruction other than a leaf or an <c>if</c>. One with a single operand takes it twice.</summary>
    public Germ<T>? Apply(in Instruction instruction, Germ<T> u, Germ<T> v) => instruction.Op switch
    {
        Op.Add => Add(u, v),
        Op.Subtract => Add(u, Negate(v)),
        Op.Multiply => Multiply(u, v),
        Op.Divide => OnFactors(instruction, u.Growth / v.Growth, u, v),
        Op.Negate or Op.Abs => OnFactors(instruction, u.Growth, u, u),
        Op.IntegerPower => OnFactors(instruction, u.Growth.Pow(instruction.N), u, u),
        Op.Power when u.Sign != 0 => Log(u) is { } log ? Exp(Multiply(v, log)) : null,
        Op.Function => Apply(instruction.Function, u),
        Op.ChebyshevT or Op.ChebyshevU when Values(u).LeastMagnitude > T.Of(1) && !Values(u).IsBounded => LargeChebyshev(instruction, u),
        _ => OnValues(instruction, u, v),
    };

    /// <summary>Applies a power whose exponent is a constant, which is also given as a fraction if it is written as one.</summary>
    public Germ<T>? Pow(in Instruction power, Germ<T> u, Germ<T> exponent, Rational? fraction) => OnFactors(
        power,
        fraction is { } r ? u.Growth.Pow(r)
        : u.Growth.IsOne ? default
        : Growth<T>.Of(u.Growth.Bounds.Pow(ToDoubles(exponent.Over[0])), AllowsLogarithms ? Multiply(exponent, Log(u.Growth)) : null),
        u,
        exponent);

    /// <summary>A function that equals one of two germs at each t.</summary>
    public Germ<T> Either(Germ<T> u, Germ<T> v)
    {
        Growth<T> larger = !u.IsZero && Values(v.DividedBy(u.Growth)).IsBounded ? u.Growth : v.Growth;
        Germ<T> scaled = Germ<T>.Within(Values(u.DividedBy(larger)).Hull(Values(v.DividedBy(larger))), larger);
        Germ<T> flat = Germ<T>.Within(Values(u).Hull(Values(v)));
        return scaled.Sign != 0 || (flat.Sign == 0 && scaled.Over[0].IsBounded) ? scaled : flat;
    }

    public Germ<T> Add(Germ<T> u, Germ<T> v)
    {
        if (u.IsZero || v.IsZero)
        {
            return u.IsZero ? v : u;
        }

        // Take out the growth of the larger term.
        Germ<T> ratio = Flatten(v.DividedBy(u.Growth));
        return ratio.Over[0].IsBounded
            ? OnFactors(Step(Op.Add), u.Growth, u, ratio)!
            : OnFactors(Step(Op.Add), v.Growth, Flatten(u.DividedBy(v.Growth)), v)!;
    }

    private static Instruction Step(Op op, Function function = default, long n = 0) => new(op, 0, 0, -1, -1, n, function, default, false);

    private static ExactSeries? Exactly(in Instruction instruction, ExactSeries? u, ExactSeries? v) =>
        u is not null && v is not null && !u[0].Field.Budget.IsSpent && ExactEvaluator.Compute(instruction, u[0], v[0]).Number is { } value
            ? ExactZeros.SeriesOf(instruction, value, u, v)
            : null;

    private Germ<T> Negate(Germ<T> u) => OnFactors(Step(Op.Negate), u.Growth, u, u)!;

    private Germ<T> Multiply(Germ<T> u, Germ<T> v) => OnFactors(Step(Op.Multiply), u.Growth * v.Growth, u, v)!;

    /// <summary>Applies an instruction to the factors, where it takes the growths to the given one.</summary>
    private Germ<T>? OnFactors(in Instruction instruction, Growth<T> growth, Germ<T> u, Germ<T> v)
    {
        if (u.AtZero is not null && v.AtZero is not null)
        {
            int common = Math.Min(u.Over.Length, v.Over.Length);
            Range<T>[] over = new Range<T>[common], atZero = new Range<T>[common];
            if (_rules.TryApply(instruction, u.Over, v.Over, over) && _rules.TryApply(instruction, u.AtZero, v.AtZero, atZero))
            {
                // A high power of t uses up the terms of a series, and the parts may then still show its sign.
                Germ<T> series = new Germ<T>(growth, over, atZero) { Exact = Exactly(instruction, u.Exact, v.Exact) }.Reduce();
                bool isSpent = series is { Sign: 0, IsZero: false, AtZero.Length: 1 };
                return isSpent && PartsOf(instruction, u, v) is { IsLevelZero: true, Excess.Sign: not 0 } parts
                    ? parts.Excess.Times(growth)
                    : series;
            }
        }

        Pieces<T> values = RoughRules<T>.Apply(instruction, new Pieces<T>(u.Over[0]), new Pieces<T>(v.Over[0]), _rules);
        return values.Count == 0 ? null
            : AsFraction(values.Hull) is { } constant ? Constant(constant, growth)
            : WithParts(Germ<T>.Within(values.Hull.WithBits(_bits), growth), PartsOf(instruction, u, v));
    }

    private Germ<T>? OnValues(in Instruction instruction, Germ<T> u, Germ<T> v)
    {
        Germ<T> flat = Flatten(u);
        return OnFactors(instruction, default, flat, ReferenceEquals(u, v) ? flat : Flatten(v));
    }

    /// <summary>The same function with a growth of 1. It keeps a series if the growth is a whole power that is not negative.</summary>
    private Germ<T> Flatten(Germ<T> u)
    {
        if (u.Growth.IsOne)
        {
            return u;
        }

        GermParts<T> parts = new(default, field?.Zero, u);
        if (u.AtZero is null || u.Growth.WholePower is not (> 0 and int n))
        {
            return Germ<T>.Within(Values(u)) with { Parts = parts };
        }

        Range<T>[] power = new Range<T>[u.Over.Length], over = new Range<T>[u.Over.Length], atZero = new Range<T>[u.Over.Length];
        Derivatives<T>.OfPower(n, new(default, reach), power);
        Series<T>.Multiply(u.Over, power, over);
        for (int k = n; k < atZero.Length; k++)
        {
            atZero[k] = u.AtZero[k - n];
        }

        ExactSeries? exact = u.Exact is null
            ? null
            : new([.. Enumerable.Range(0, u.Exact.Length).Select(k => k < n ? field!.Zero : u.Exact[k - n])]);
        return new(default, over, atZero) { Exact = exact, Parts = parts };
    }

    private Range<T> Values(Growth<T> growth)
    {
        if (growth.WholePower is int n)
        {
            return new Range<T>(default, reach).Pow(n);
        }

        // Bounds cannot weigh exp(1/t^2) against t^(1/t), but the logarithms can.
        Range<T> values = growth.Bounds.Values(reach);
        bool mayCancel = growth.Others.Length > 1 || !growth.A.IsZero || !growth.P.IsZero || !growth.Q.IsZero;
        if (mayCancel && _depth < MostDepth && Array.Exists(growth.Others, other => other.Scale.Log is not null))
        {
            _depth++;
            values = values.Intersect(RangeFunctions<T>.Apply(Function.Exp, Values(Log(growth))));
            _depth--;
        }

        return values;
    }
}
