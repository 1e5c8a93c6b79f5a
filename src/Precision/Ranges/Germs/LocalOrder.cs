namespace PrecisionMath;

/// <summary>
/// Finds the multiplicity of a zero at which a formula need not be smooth: the whole m for which it stays within constant factors of the
/// m-th power of the distance. Any reach will do for that, so it takes germs on ever shorter ones, where nothing else interferes.
/// </summary>
/// <param name="exposed">The formula, as <see cref="ExposedForm"/> writes it.</param>
/// <param name="defining">The zero as a constant, or a formula that shares it and is smooth and strictly monotone on the bracket.</param>
/// <param name="bracket">A range that holds the zero. A constant needs none.</param>
/// <param name="vanishingOrder">As <see cref="GermEvaluator{T}"/> takes it.</param>
/// <param name="maySpend">Told the terms and the bits of each germ, it says whether to go on.</param>
internal sealed class LocalOrder(
    Formula exposed, Formula defining, Range<BigEnd> bracket, Func<Formula, int> vanishingOrder, Func<int, int, bool> maySpend)
{
    private const int FirstDepth = 64;
    private const int MostDepth = 1 << 15;
    private const int Terms = 12;
    private const int MostTerms = 100;
    private const int MostNewtonSteps = 64;

    /// <summary>The multiplicity of a zero at a constant, from the sides on which the formula is defined; 0 if none is shown.</summary>
    public static int At(Formula f, Formula point, CancellationToken cancellation)
    {
        LocalOrder order =
            new(ExposedForm.Of(f), point, default, g => ExactZeros.Order(g, point), (_, _) => !cancellation.IsCancellationRequested);
        return Common(order.On(-1), order.On(1));
    }

    /// <summary>The multiplicity that the orders of two sides show, or 0. Two that fall at different rates show none.</summary>
    public static int Common(int? left, int? right) => left is null || right is null || left == right ? left ?? right ?? 0 : 0;

    /// <summary>The order on the side -1 or 1. It is 0 if none is shown, and null if the formula is defined nowhere there.</summary>
    public int? On(int side)
    {
        Tape tape = exposed.Tape;
        double deepest = Math.Min(8 * (FirstDepth + tape.ConstantBits()), MostDepth);
        int length = Math.Max(Terms, vanishingOrder(exposed) is < MostTerms and int known ? known + 2 : 0);
        for (int depth = FirstDepth; depth <= deepest; depth *= 8)
        {
            RangeEvaluator<BigEnd> constants = new(tape, 3 * depth);
            if (Locate(constants.Bits) is not { } point)
            {
                continue;
            }

            constants.Evaluate(point, order: 0);
            GermEvaluator<BigEnd> germs = new(tape, constants, vanishingOrder);
            BigEnd distance = BigEnd.Of(1).ScaleB((point.HasZero ? 0 : Math.Min(point.Magnitude.Exponent, 0)) - depth);
            foreach (int k in (ReadOnlySpan<int>)(germs.Ramification > 1 ? [1, germs.Ramification] : [1]))
            {
                if (!maySpend(length + k, constants.Bits))
                {
                    return 0;
                }

                ExactValue[]? exact = defining.IsConstant && length == Terms ? ExactEvaluator.Run(tape, [defining]) : null;
                Germ<BigEnd>? germ = germs.Evaluate(point, side, distance, k, length + k, exact);
                if (germ is null or { IsZero: true })
                {
                    return germ is null ? null : 0;
                }

                if (germ.Sign != 0 && germ.Order(k) is int order)
                {
                    return order;
                }
            }
        }

        return 0;
    }

    /// <summary>Encloses the zero at a precision; null if that does not show its constant to be defined.</summary>
    public Range<BigEnd>? Locate(int bits)
    {
        RangeEvaluator<BigEnd> g = new(defining.Tape, bits);
        if (defining.IsConstant)
        {
            g.Evaluate(default, order: 0);
            return g.IsSmooth && g.Coefficients[0].IsBounded ? g.Coefficients[0] : null;
        }

        // By the mean value theorem, the zero is m - g(m)/g'(y) for any m and some y of a range that holds it.
        Range<BigEnd> x = bracket.WithBits(Math.Max(bits, bracket.Bits));
        for (int i = 0; i < MostNewtonSteps && !x.IsPoint; i++)
        {
            g.Evaluate(x, order: 1);
            Range<BigEnd> slope = g.IsSmooth ? g.Coefficients[1] : default, middle = new(x.Middle), before = x;
            g.Evaluate(middle, order: 0);
            x = slope.HasZero || !g.IsSmooth ? x : x.Intersect(middle - (g.Coefficients[0] / slope));
            if (!(x.Width < (new Range<BigEnd>(before.Width) * 0.75).Lo))
            {
                break;
            }
        }

        return x;
    }
}
