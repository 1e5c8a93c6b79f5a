using System.Numerics;

namespace PrecisionMath.Methods;

/// <summary>
/// The default search in the plane: Newton's method on difference quotients, with the multiplicity estimated as it goes. The modulus
/// of an analytic function has no minima but its zeros, so a step is shortened and turned until it goes downhill.
/// </summary>
internal sealed class ComplexSearch<T>(ComplexProbe<T> f)
    where T : INumberBase<T>
{
    private const int MostSteps = 120;
    private const int MostRetreats = 16;
    private const int MostMultiplicity = 1000;
    private const int Restarts = 12;
    private const int RestartEvaluations = 3000;
    private const int RunawayBits = 48;
    private const int CliffBits = 8;
    private const int LeapBits = 4;
    private const double GoldenTurn = 0.381966;

    private int _multiplicity = 1;

    /// <summary>The directions of the retreats, in turns. The sideways ones leave a saddle, or the real axis.</summary>
    private static ReadOnlySpan<double> Veers => [0, 0.17, -0.17, 0.26];

    /// <summary>Says whether there is a root at a point, in place of the computed values, when more is known than those.</summary>
    public Func<T, bool>? Referee { private get; init; }

    /// <summary>The binary logarithm of the radius of the least circle that was seen to hold the latest root.</summary>
    public double Blur { get; private set; }

    /// <summary>Searches from the start, and if that fails, from other places.</summary>
    public Verdict<T> Solve(T start) => Descend(start) is var verdict && verdict.IsRoot ? verdict : Restart(start, verdict);

    /// <summary>After a failure: searches from the edges of the plateau where it ended, and from a spiral around the start.</summary>
    public Verdict<T> Restart(T start, Verdict<T> failure)
    {
        long lastEvaluation = f.Budget.Evaluations + RestartEvaluations;
        foreach ((T place, double distance) in OtherStarts(start, failure).TakeWhile(_ => f.Budget.Evaluations < lastEvaluation))
        {
            if (Descend(place, distance) is { IsRoot: true } root)
            {
                return root;
            }
        }

        return failure;
    }

    /// <summary>Goes downhill from a point, for a root that is about as far away as the start is large.</summary>
    public Verdict<T> Descend(T start) => Descend(start, f.Scale);

    /// <summary>Goes downhill from a point.</summary>
    /// <param name="start">The point.</param>
    /// <param name="distance">The binary logarithm of the likely distance to the root.</param>
    public Verdict<T> Descend(T start, double distance)
    {
        ComplexSample<T> here = f.At(start);
        T lastZ = start, lastQuotient = T.Zero;
        bool hasTriedZero = false;
        double stride = 0;
        _multiplicity = 1;
        for (int step = 0; step < MostSteps && here.IsRegular; step++)
        {
            double size = Plane<T>.Size(here.Z);
            if (size > f.Largest || !TryQuotient(here, distance, out T quotient))
            {
                break;
            }

            // Near a root of multiplicity m, f/f' is (z - root)/m; so its slope tells m.
            if (step > 0)
            {
                T estimate = (here.Z - lastZ) / (quotient - lastQuotient);
                double m = double.Exp2(Plane<T>.Size(estimate));
                _multiplicity = m is > 1.5 and < MostMultiplicity && Math.Abs(Plane<T>.Turns(estimate)) < 0.03 ? (int)Math.Round(m) : 1;
            }

            // Far from a root of something like exp, Newton's steps all have one length. Doubling them shortens the walk.
            bool isSteady = step > 0 && _multiplicity == 1 && Plane<T>.Size(quotient - lastQuotient) < Plane<T>.Size(quotient) - 8;
            stride = isSteady ? stride + 1 : 0;
            (lastZ, lastQuotient) = (here.Z, quotient);
            T move = -quotient * Numeric<T>.FromInt(_multiplicity);

            // Relative steps never arrive at a root at 0.
            if (!hasTriedZero && Plane<T>.Size(here.Z + move) < size - 6)
            {
                hasTriedZero = true;
                if (f.At(T.Zero) is { IsZero: true } origin && Conclude(origin) is { IsRoot: true } root)
                {
                    return root;
                }
            }

            move = stride > 0 ? move * Plane<T>.At(Math.Min(stride, f.Bits), 0) : move;
            ComplexSample<T> next = Advance(here, move, Math.Max(size, distance));
            if (!(next.Size < here.Size))
            {
                break;
            }

            f.Budget.Iterations++;
            distance = Plane<T>.Size(next.Z - here.Z) + ((next.Size - here.Size) / _multiplicity);
            here = next;
        }

        return Conclude(here);
    }

    private IEnumerable<(T Place, double Distance)> OtherStarts(T start, Verdict<T> failure)
    {
        for (int k = 0; k < Restarts; k++)
        {
            double distance = f.Scale + (k % 2 == 0 ? k : -k);
            yield return ((k % 4 == 3 ? T.Zero : start) + Plane<T>.At(distance, (k + 1) * GoldenTurn), distance);

            // Two restarts are enough to leave a saddle or the real axis, so what held the search is likely a plateau, or an overflow.
            if (k == 1)
            {
                ComplexSample<T> level = f.At(failure.X);
                foreach (T place in level.IsRegular ? new Cliffs<T>(f, level).Find() : [Plane<T>.At(0, GoldenTurn)])
                {
                    yield return (place, Plane<T>.Size(place) - CliffBits);
                }
            }
        }
    }

    /// <summary>f/f' from a difference that is short beside the distance to the root, yet long enough to be felt.</summary>
    private bool TryQuotient(ComplexSample<T> here, double distance, out T quotient)
    {
        double size = T.IsZero(here.Z) ? f.Scale : Plane<T>.Size(here.Z);
        distance = Math.Min(distance, size);

        // Guard bits let a difference be felt that is shorter than the last place of the answer.
        double spare = Math.Min((Numeric<T>.Bits - f.Bits) / 2.0, f.Bits / 2.0);
        double least = f.Tolerance(here.Z) + (_multiplicity == 1 ? f.Bits / 4.0 : 1) - spare;
        double length = Math.Max(least, distance + Math.Max(-f.Bits / 3.0, Math.Min(-12, distance - size)));
        for (double growth = 4; length < f.Largest; length += growth, growth *= 2)
        {
            ComplexSample<T> other = f.At(here.Z + Plane<T>.At(length, 0));

            // An analytic function changes alike in all directions, so a far larger change has crossed an upright branch cut.
            double change = Plane<T>.Size(other.F - here.F);
            if (change > here.Size - LeapBits && f.At(here.Z + Plane<T>.At(length, 0.25)) is var above
                && Plane<T>.Size(above.F - here.F) < change - LeapBits)
            {
                other = above;
            }

            quotient = (other.Z - here.Z) * (here.F / (other.F - here.F));
            if (T.IsFinite(quotient) && !T.IsZero(quotient))
            {
                return true;
            }
        }

        quotient = T.Zero;
        return false;
    }

    /// <summary>The first point along ever shorter moves that is lower than here; or here itself.</summary>
    private ComplexSample<T> Advance(ComplexSample<T> here, T move, double reach)
    {
        double length = Plane<T>.Size(move), tolerance = f.Tolerance(here.Z);
        ComplexSample<T> next = f.At(here.Z + move);

        // A long leap is taken only if it pays well.
        if (next.Size < here.Size - (length > reach + 3 ? 1 : 0))
        {
            return next;
        }

        // A short move that makes f leap has likely crossed a branch cut, and its goal may be on the cut.
        if (next.Size > here.Size + 1 && length < Plane<T>.Size(here.Z) - 1)
        {
            foreach (T place in CutLines<T>.Beside(here.Z + move, length - 1))
            {
                if (f.At(place) is var onCut && onCut.Size < here.Size - 1)
                {
                    return onCut;
                }
            }
        }

        length = Math.Min(length - 1, reach + 1);
        double turns = Plane<T>.Turns(move);
        for (int retreat = 0; retreat < MostRetreats && length > tolerance; retreat++)
        {
            next = f.At(here.Z + Plane<T>.At(length, turns + Veers[retreat % Veers.Length]));
            if (next.Size < here.Size)
            {
                return next;
            }

            length -= 0.5 + (retreat / 4);
        }

        return here;
    }

    private Verdict<T> Conclude(ComplexSample<T> here)
    {
        if (!here.IsDefined)
        {
            return new(SolveStatus.Undefined, here.Z);
        }

        if (Plane<T>.Size(here.Z) > f.Largest)
        {
            return new(SolveStatus.Runaway, here.Z);
        }

        bool isFar = Plane<T>.Size(here.Z) > f.Scale + RunawayBits;
        SolveStatus failure = here.IsZero ? SolveStatus.Underflow : isFar ? SolveStatus.Runaway : SolveStatus.Stalled;
        if (Referee is { } isRoot)
        {
            return new(isRoot(here.Z) ? SolveStatus.Converged : failure, here.Z);
        }

        if (f.CountRoots(here, _multiplicity, out double radius) == 0)
        {
            (T Root, double Radius)? onCut = new CutLines<T>(f).RootNear(here);
            Blur = onCut?.Radius ?? Blur;
            return onCut is var (root, _) ? new(SolveStatus.Converged, root) : new(failure, here.Z);
        }

        Blur = radius;

        // A part that is lost in the circle is dropped, unless that makes f larger.
        BigComplex z = Numeric<T>.ToBigComplex(here.Z);
        T tidy = Numeric<T>.FromBigComplex(new BigComplex(Significant(z.Real, radius), Significant(z.Imaginary, radius)));
        return new(SolveStatus.Converged, tidy != here.Z && f.At(tidy).Size <= here.Size + 1 ? tidy : here.Z);
    }

    private static BigFloat Significant(BigFloat part, double radius) => part.Exponent < radius - 3 ? BigFloat.Zero : part;
}
