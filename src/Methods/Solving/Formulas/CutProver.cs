namespace PrecisionMath.Methods;

/// <summary>
/// Shows a root on or just beside a branch cut, where no rectangle has a bound. It is found as a root of a <see cref="Continuation"/>,
/// which is a root of the formula if it lies on the side that was continued.
/// </summary>
internal sealed class CutProver(Formula formula, int bits, Budget budget)
{
    private const int GuardBits = 64;

    // A root is taken to lie within 2^this of its last bit.
    private const int SlackBits = 4;

    private readonly TrueFunction _f = new(formula, budget);
    private readonly ProofEffort _effort = new(budget.CancellationToken);

    private int RoughBits => (2 * GuardBits) + (2 * _f.Spread);

    /// <summary>The continuations across the cuts within about the radius of z.</summary>
    public IEnumerable<Continuation> Continuations(BigComplex z, BigFloat radius) =>
        Continuation.Across(formula, ComplexBall.FromPoint(z).Widen(Magnitude.Of(radius)), RoughBits);

    /// <summary>A root within about the radius of z: proved, or else a point that cannot be told from one on a cut.</summary>
    public Finding? Near(BigComplex z, BigFloat radius)
    {
        ComplexBall region = ComplexBall.FromPoint(z).Widen(Magnitude.Of(radius));
        long spent = _effort.Evaluations + _effort.ProofEvaluations;
        Finding? root = Continuations(z, radius)
            .Where(g => On(g.Formula).Evaluate(region, RoughBits).ContainsZero)
            .Select(g => RootOf(g, z, radius)).FirstOrDefault(found => found is not null);
        budget.ProofEvaluations += (int)(_effort.Evaluations + _effort.ProofEvaluations - spent);
        return root;
    }

    private static Magnitude Error(BigComplex z, int bits) =>
        (BigComplex.IsZero(z) ? Magnitude.One : ComplexBall.FromPoint(z).UpperMagnitude).ScaleB(SlackBits - bits);

    private BallFunction<ComplexBall> On(Formula f) => new(f, _effort);

    private Finding? RootOf(Continuation g, BigComplex z, BigFloat radius)
    {
        // A term may be all that keeps the root off the cut, so its side is sought down to the finest of them.
        int hidden = HiddenScale.BitsBeside(On(g.Formula), ComplexBall.FromPoint(z));
        bool isInReach = hidden < HiddenScale.MostBits && _f.Spread < TrueFunction.MostSpread;
        int finest = bits + _f.Depth + (isInReach ? 2 * hidden : 0);
        foreach (int precision in (int[])[bits + (2 * SlackBits), finest])
        {
            if (new Prover(g.Formula, precision, budget).Near(z, radius) is not { } root)
            {
                return null;
            }

            ComplexBall ball = ComplexBall.FromPoint(root.Value).Widen(Error(root.Value, precision));
            int[] sides = [.. g.Cuts.Select(cut => cut.Side * On(cut.Operand).Evaluate(ball, precision + RoughBits).Imaginary.Sign)];
            if (sides.Min() != 0)
            {
                return sides.Min() > 0 ? root : null;
            }

            if (precision < finest)
            {
                if ((OnLine(g, root.Value, isUpright: false) ?? OnLine(g, root.Value, isUpright: true)) is { } proved)
                {
                    return proved;
                }
            }
            else if (isInReach && g.Cuts.Zip(sides).All(pair => pair.First.IsClosed || pair.Second > 0))
            {
                return root with { IsProved = false };
            }
        }

        return null;
    }

    /// <summary>
    /// Proves a root on a short segment through z that is parallel to an axis. A finite ball shows that f is continuous along it, and a
    /// part that is exactly 0 that f is real or imaginary throughout. Then a change of sign in the other part is a root.
    /// </summary>
    private Finding? OnLine(Continuation g, BigComplex z, bool isUpright)
    {
        (BigFloat along, BigFloat across) = isUpright ? (z.Imaginary, z.Real) : (z.Real, z.Imaginary);
        Magnitude radius = Error(BigFloat.IsZero(along) ? z : along, bits + SlackBits + 1);
        Ball level = new(BigFloat.RoundToBits(across, bits)), span = new(along, radius);
        ComplexBall At(Ball place) => isUpright ? new(level, place) : new(place, level);

        BallFunction<ComplexBall> f = On(formula);
        ComplexBall values = f.Evaluate(At(span), bits + RoughBits);
        if (!values.IsFinite || !(values.IsReal || values.Real.IsZero))
        {
            return null;
        }

        int SignAt(BigFloat offset)
        {
            ComplexBall value = f.Resolve(At(new(BigFloat.AddExact(along, offset))), bits + GuardBits, ProofEffort.MostBits(bits));
            return (values.IsReal ? value.Real : value.Imaginary).Sign;
        }

        BigFloat half = radius.ScaleB(-1).ToBigFloat();
        return SignAt(-half) * SignAt(half) < 0
            ? new(SolveStatus.Converged, At(span).Midpoint, IsProved: true, IsSimple(g, At(span)) ? 1 : 0)
            : null;
    }

    /// <summary>Whether the continuation is the formula all along a segment, and has no zero of its slope there.</summary>
    private bool IsSimple(Continuation g, ComplexBall segment)
    {
        Span<ComplexBall> c = [default, default];
        On(g.Formula).Expand(segment, bits + RoughBits, c);
        return !c[1].ContainsZero && g.Cuts.All(cut => cut.IsClosed && On(cut.Operand).Evaluate(segment, bits + RoughBits).IsReal);
    }
}
