namespace PrecisionMath;

// Factors that have no series, as a constant plus a smaller germ.
internal sealed partial class GermAlgebra<T>
{
    /// <summary>A germ with the parts of its factor; or their excess alone, where the level is zero and that says more.</summary>
    private Germ<T> WithParts(Germ<T> germ, GermParts<T>? parts) =>
        parts is { IsLevelZero: true, Excess: var excess } && germ.Sign == 0
        && (excess.Sign != 0 || excess.IsZero || (!excess.Growth.IsOne && Values(excess).IsBounded))
            ? excess.Times(germ.Growth)
            : germ with { Parts = parts };

    /// <summary>
    /// The parts of an instruction F on two factors. By the mean value theorem,
    /// F(a + r, b + s) = F(a, b) + F_u r + F_v s with the derivatives taken somewhere on the way. That keeps the growth of r and s.
    /// </summary>
    private GermParts<T>? PartsOf(in Instruction instruction, Germ<T> u, Germ<T> v)
    {
        (GermParts<T>? first, GermParts<T>? second) = _depth < MostDepth ? (u.Split(), v.Split()) : default;
        if (first is null && second is null)
        {
            return null;
        }

        (GermParts<T> a, GermParts<T> b) = (first ?? Whole(u), second ?? Whole(v));
        Range<T> overU = u.Over[0].Hull(a.Level).WithBits(_bits), overV = v.Over[0].Hull(b.Level).WithBits(_bits);
        Range<T>[] level = new Range<T>[1], alongU = new Range<T>[2], alongV = new Range<T>[2];
        int together = ReferenceEquals(u, v) ? 1 : 0;
        if (!_rules.TryApply(instruction, [overU, 1], [overV, together], alongU)
            || (together == 0 && !_rules.TryApply(instruction, [overU, 0], [overV, 1], alongV))
            || !_rules.TryApply(instruction, [a.Level.WithBits(_bits)], [b.Level.WithBits(_bits)], level))
        {
            return null;
        }

        _depth++;
        Germ<T> excess = Add(Times(a.Excess.Reduce(), alongU[1]), Times(b.Excess.Reduce(), alongV[1]));
        _depth--;
        ExactNumber? exact = a.Exact is null || b.Exact is null ? null : ExactEvaluator.Compute(instruction, a.Exact, b.Exact).Number;
        return new(level[0], exact, excess);
    }

    private GermParts<T> Whole(Germ<T> u) => new(default, field?.Zero, u with { Growth = default });

    // A slope that is one number is a constant, which keeps the series of the germ.
    private Germ<T> Times(Germ<T> u, Range<T> slope) =>
        u.IsZero ? u : Multiply(u, AsFraction(slope) is { } constant ? Constant(constant) : Germ<T>.Within(slope));

    private static Rational? AsFraction(Range<T> x) => ToDoubles(x) is { IsPoint: true } point ? Rational.FromDouble(point.Lo.Value) : null;
}
