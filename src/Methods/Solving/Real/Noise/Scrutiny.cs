using System.Numerics;

namespace PrecisionMath.Methods;

/// <summary>
/// Corrects what computed values show for their rounding noise. A tooth of noise crosses zero as straight as any root, but measuring
/// noise takes a hundred evaluations or more, so a root is spared that if the samples on the way to it rule teeth out.
/// </summary>
internal static class Scrutiny<T>
    where T : INumber<T>
{
    // Countless teeth are narrower than this share of the span of a problem. The slope beside a root is taken from a share of that.
    private const double FarShare = 1.0 / 128;
    private const double NearShare = 1.0 / 64;
    private const double WideMargin = 32;
    private const int BigBits = 100;
    private const int CalmSamples = 5;
    private const int FreshUnitBits = 10;
    private const double Leeway = 4;

    /// <summary>Judges a straight crossing or an exact zero.</summary>
    public static Verdict<T> OfRoot(Probe<T> f, T x, bool isExactZero)
    {
        // The values that a referee goes by are true ones, and have no noise.
        Verdict<T> root = new(SolveStatus.Converged, x);
        if (f.Referee is not null || T.IsZero(x))
        {
            return root;
        }

        // The teeth of a big type are narrower, and its evaluations dearer.
        bool isBig = f.Bits > BigBits;
        T size = T.Abs(x), far = isBig ? Axis<T>.Scale(f.SpanAt(x), -f.Bits / 8) : f.SpanAt(x) * Axis<T>.From(FarShare);

        // Teeth turn f back and forth. If it has never turned, only the first few beside 0 are left, which are about as wide as x.
        far = f.IsBounded && !f.HasTurned ? T.MinNative(far, Axis<T>.Half(size)) : far;

        // An exact zero may lie on a stair, so its slope is taken from closer than the stairs of a square would be.
        T near = far * Axis<T>.From(NearShare);
        near = isExactZero ? T.MinNative(near, size * f.Resolution.RootEpsilon * Axis<T>.From(0.25)) : near;

        // A start may lie on the very tooth that the search has found, and a narrow bracket may hold only a few.
        T wide = isBig ? T.Zero : !f.IsBounded ? size : f.To - f.From < size * Axis<T>.From(0.25) ? f.To - f.From : T.Zero;
        if (!KeepsRising(f, x, near, T.MaxNative(far, wide * Axis<T>.From(0.25))))
        {
            return Correct(f, root, T.Zero);
        }

        // Where the square of x is all but lost beside 1, or 1 beside it, a tooth may be as wide as x.
        T tiny = f.Resolution.RootEpsilon * Axis<T>.From(WideMargin);
        return size < tiny || size * tiny > T.One ? Correct(f, root, T.Min(far, size * Axis<T>.From(FarShare))) : root;
    }

    /// <summary>Judges a change of sign of which the flanks have given a verdict.</summary>
    public static Verdict<T> OfFlanks(Probe<T> f, Verdict<T> verdict) =>
        f.Referee is not null || verdict.Status == SolveStatus.Pole ? verdict : Correct(f, verdict, T.Zero);

    private static Verdict<T> Correct(Probe<T> f, Verdict<T> verdict, T from)
    {
        int before = f.Budget.Evaluations;
        (HazeKind kind, T radius) = IsWild(f, verdict.X) ? new(HazeKind.Lost, T.Zero) : Haze<T>.Around(f, verdict.X, verdict.IsRoot, from);
        f.SpentOnNoise += f.Budget.Evaluations - before;
        return kind switch
        {
            HazeKind.Root => verdict with { Status = SolveStatus.Converged, Blur = radius },
            HazeKind.Lost => verdict with { Status = SolveStatus.Underflow },
            HazeKind.Pole => verdict with { Status = SolveStatus.Pole },
            _ => verdict,
        };
    }

    /// <summary>Whether the values are noise at every distance at which a root would have to show, so that none need be measured.</summary>
    private static bool IsWild(Probe<T> f, T x)
    {
        T peak = f.At(x).Size, beside = Axis<T>.Scale(f.Tolerance(x), FreshUnitBits + 1);
        foreach (Sample<T> sample in f.Recent)
        {
            peak = T.Abs(sample.X - x) <= beside && sample.Size > peak ? sample.Size : peak;
        }

        foreach (int bits in (ReadOnlySpan<int>)[4, 10])
        {
            T distance = Axis<T>.Scale(f.SizeAt(x), -bits);
            if (IsCalm(f, x, f.Clamp(x + distance), peak) || IsCalm(f, x, f.Clamp(x - distance), peak))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether a few values just short of a place are all but equal, or are alike and well above the peak beside x.</summary>
    private static bool IsCalm(Probe<T> f, T x, T place, T peak)
    {
        // So close to x, as in a tiny bracket, the values differ much even without noise.
        if (T.Abs(place - x) <= Axis<T>.Scale(f.Tolerance(x), FreshUnitBits + 4))
        {
            return true;
        }

        Sample<T> first = f.At(place);
        T slack = Axis<T>.Scale(first.Size, first.Size > Axis<T>.Scale(peak, 2) ? -2 : -FreshUnitBits);
        T step = T.CopySign(Axis<T>.Scale(f.Tolerance(place), 2), x - place);
        for (int i = 1; i <= CalmSamples; i++)
        {
            if (T.Abs(f.At(f.Clamp(place + (step * Axis<T>.From(i)))).F - first.F) > slack)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Whether f keeps the slope that it has near x until far away, as no tooth does. Recent samples usually tell.</summary>
    private static bool KeepsRising(Probe<T> f, T x, T near, T far)
    {
        T least = f.Tolerance(x) * Axis<T>.From(Leeway);
        (Sample<T> inner, T innerAway, Sample<T> outer, T outerAway) = (new(x, T.Zero), least, new(x, T.Zero), f.Resolution.Huge);
        foreach (Sample<T> sample in f.Recent)
        {
            T away = T.Abs(sample.X - x);
            if (away >= far)
            {
                (outer, outerAway) = away < outerAway ? (sample, away) : (outer, outerAway);
            }
            else if (innerAway <= away && away <= near)
            {
                (inner, innerAway) = (sample, away);
            }
        }

        T way = f.To - x > x - f.From ? T.One : -T.One, leeway = Axis<T>.From(Leeway);
        inner = inner.X == x ? f.At(f.Clamp(x + (way * T.Min(near, Axis<T>.Scale(least, FreshUnitBits))))) : inner;
        T Steepening(Sample<T> sample) => sample.F / inner.F * ((inner.X - x) / (sample.X - x));

        // From much farther away, a steeper slope says nothing of what lies between.
        T steepening = Steepening(outer);
        return (steepening * leeway >= T.One && steepening <= leeway)
            || (inner.HasSign && Steepening(f.At(f.Clamp(x + (way * far)))) * leeway >= T.One);
    }
}
