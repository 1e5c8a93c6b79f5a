using System.Numerics;
using System.Runtime.CompilerServices;

namespace PrecisionMath.Methods;

/// <summary>
/// Narrows a change of sign. It interpolates inversely where the test of T. R. Chandrupatla (Advances in Engineering Software 28,
/// 1997) finds that safe, fits a power where the root is multiple, and otherwise bisects at any scale.
/// </summary>
internal static class Bracket<T>
    where T : INumber<T>
{
    // Each bisection earns this many interpolations, after a few free ones. So the cost is at most three times bisection's, plus those.
    private const int InterpolationsPerSplit = 2;
    private const int FreeInterpolations = 6;
    private const int SplitsBeforePowerLaw = 3;

    /// <summary>Solves between two samples of opposite signs.</summary>
    public static Verdict<T> Solve(Probe<T> f, Sample<T> a, Sample<T> b)
    {
        while (true)
        {
            if (Narrow(f, ref a, ref b) is not { } stop)
            {
                return Evidence<T>.OfCrossing(f, a, b);
            }

            Verdict<T> verdict = stop.IsZero ? Evidence<T>.OfZero(f, stop, isBracketed: true) : new(SolveStatus.Undefined, stop.X);
            if (verdict.IsRoot || !TryPassHole(f, ref a, ref b, stop, ref verdict))
            {
                return verdict;
            }
        }
    }

    /// <summary>Closes two ends on each other, unless it meets a sample that has no sign, which it returns.</summary>
    private static Sample<T>? Narrow(Probe<T> f, ref Sample<T> one, ref Sample<T> other)
    {
        // Chandrupatla's letters: a is the newest point, b the other end, and c the point that a replaced. d was c before.
        Sample<T> a = one, b = other, c = new(a.X, Axis<T>.NaN), d = c;
        var splitter = default(Splitter<T>);
        int fullCredit = FreeInterpolations + (2 * int.Log2(f.Bits)), credit = fullCredit;
        int refusals = 0;
        while (true)
        {
            (Sample<T> near, Sample<T> far) = a.Size <= b.Size ? (a, b) : (b, a);
            T tolerance = f.Tolerance(near.X);
            T width = T.Abs(b.X - a.X);
            if (width <= tolerance + tolerance)
            {
                (one, other) = (a, b);
                return null;
            }

            T x = Axis<T>.NaN;
            if (credit > 0)
            {
                if (IsNearlyStraight(a, b, c))
                {
                    x = Beyond(near.X, Interpolate(near, far, c, d), far.X, tolerance);
                }
                else if (IsNarrow(width, near.X))
                {
                    x = T.IsNaN(c.F)
                        ? Beyond(near.X, near.SecantTo(far), far.X, tolerance)
                        : FitSingularity(a, b, c, tolerance, refusals++);
                }
            }

            if (Axis<T>.IsBetween(x, a.X, b.X) && !WouldCreepToZero(x, near.X, far.X))
            {
                credit--;
            }
            else
            {
                credit = Math.Min(credit + InterpolationsPerSplit, fullCredit);
                x = splitter.Split(a.X, b.X, f.Resolution.Tiny);
            }

            Sample<T> next = f.StepTo(x);
            if (!next.HasSign)
            {
                (one, other) = (a, b);
                return next;
            }

            d = c;
            (c, b) = T.IsNegative(next.F) == T.IsNegative(a.F) ? (a, b) : (b, a);
            a = next;
            f.HasTurned |= a.Size > c.Size;
        }
    }

    /// <summary>A step of at least the tolerance, which lands beyond a root that is so near, and closes the bracket.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Beyond(T near, T x, T far, T tolerance) =>
        T.Abs(x - near) < tolerance ? (far > near ? near + tolerance : near - tolerance) : x;

    /// <summary>A simple pole, as a simple root of 1/f; or a multiple root, once bisection has not straightened f; or NaN.</summary>
    private static T FitSingularity(Sample<T> a, Sample<T> b, Sample<T> c, T tolerance, int refusals)
    {
        (Sample<T> small, Sample<T> large) = a.Size <= b.Size ? (a, b) : (b, a);
        if (a.Size > c.Size && IsNearlyStraight(a.Reciprocal, b.Reciprocal, c.Reciprocal))
        {
            return Beyond(large.X, Interpolate(large.Reciprocal, small.Reciprocal, c.Reciprocal, c.Reciprocal), small.X, tolerance);
        }

        return refusals < SplitsBeforePowerLaw ? Axis<T>.NaN : Beyond(small.X, PowerLaw<T>.Locate(a, b, c, a.X, b.X), large.X, tolerance);
    }

    /// <summary>Relative steps never arrive at a root at 0, so 0 is tried before any point is interpolated around it.</summary>
    private static bool WouldCreepToZero(T x, T near, T far) => Axis<T>.StraddlesZero(near, far) && T.Abs(x) < T.Abs(near);

    private static bool IsNarrow(T width, T x) => width * Axis<T>.From(64) < T.Abs(x);

    /// <summary>Whether the inverse parabola through the three points is monotonic between them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsNearlyStraight(Sample<T> a, Sample<T> b, Sample<T> c)
    {
        // Both are measured from b and from c, since either may be too near 1 to tell from it.
        T rise = c.F - b.F, run = T.Abs(c.X - b.X);
        T phi = (a.F - b.F) / rise, phiFromC = (c.F - a.F) / rise;
        return phiFromC > T.Zero && phi * phi * run <= T.Abs(a.X - b.X) && phiFromC * phiFromC * run <= T.Abs(c.X - a.X);
    }

    /// <summary>Neville's scheme for x as a polynomial in f, at f = 0, in offsets from p: cubic if that stays in the bracket.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Interpolate(Sample<T> p, Sample<T> q, Sample<T> c, Sample<T> d)
    {
        T pq = (q.X - p.X) * (p.F / (p.F - q.F));
        T pc = (c.X - p.X) * (p.F / (p.F - c.F));
        T pqc = pq + ((pc - pq) * (q.F / (q.F - c.F)));
        T pd = (d.X - p.X) * (p.F / (p.F - d.F));
        T pqd = pq + ((pd - pq) * (q.F / (q.F - d.F)));
        T correction = (pqd - pqc) * (c.F / (c.F - d.F));
        return p.X + (T.Abs(correction) < Axis<T>.Half(T.Abs(pqc)) ? pqc + correction : pqc);
    }

    /// <summary>Walks from both ends toward a stretch where f has no sign, to find a bracket on one side of it.</summary>
    private static bool TryPassHole(Probe<T> f, ref Sample<T> a, ref Sample<T> b, Sample<T> hole, ref Verdict<T> verdict)
    {
        EdgeWalk<T> fromA = new(a, hole) { MayBeOnePoint = true }, fromB = new(b, hole) { MayBeOnePoint = true };
        while (!fromA.IsOver || !fromB.IsOver)
        {
            if (fromA.TryCross(f, out Sample<T> beyond))
            {
                (a, b) = (fromA.Inside, beyond);
                return true;
            }

            if (fromB.TryCross(f, out beyond))
            {
                (a, b) = (fromB.Inside, beyond);
                return true;
            }

            if ((fromA.Root ?? fromB.Root) is { } root)
            {
                verdict = root;
                return false;
            }
        }

        verdict = hole.IsZero ? verdict : JudgeHole(f, fromA, fromB, hole.X);
        return false;
    }

    /// <summary>A hole of a number or two may be a pole or a jump. A wider one has two edges, and either may be a root.</summary>
    private static Verdict<T> JudgeHole(Probe<T> f, in EdgeWalk<T> one, in EdgeWalk<T> other, T x)
    {
        (Sample<T> low, Sample<T> high) = one.Inside.X < x ? (one.Inside, other.Inside) : (other.Inside, one.Inside);
        if (high.X - low.X <= Axis<T>.Scale(f.Tolerance(x), 2)
            && Flanks<T>.Judge(f, low, high) is var status && status != SolveStatus.Converged)
        {
            return new(status, x);
        }

        // A type that has no infinity overflows on the whole top of a pole.
        if (f.Referee is null && Axis<T>.Scale(high.X - low.X, f.Bits / 4) < f.SpanAt(x) && Singularities<T>.IsPole(f, x))
        {
            return new(SolveStatus.Pole, x);
        }

        return one.Conclude(f) is { Status: not SolveStatus.Undefined } first ? first : other.Conclude(f);
    }
}
