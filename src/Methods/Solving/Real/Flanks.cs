using System.Numerics;

namespace PrecisionMath.Methods;

/// <summary>Tells a root from a pole and a jump, at a change of sign that is not plainly straight, by what f does on both sides.</summary>
internal static class Flanks<T>
    where T : INumber<T>
{
    // Over 2^10 widths, even |x|^(1/40) changes by this factor.
    private const double TellingFactor = 1.15;

    private enum Trend
    {
        Unknown,
        Rising,
        Falling,
        Level,
    }

    /// <summary>Distances in widths of the bracket. They are odd, since rounding errors repeat at powers of two.</summary>
    private static ReadOnlySpan<int> Distances => [3, 13, 59, 251, 1021];

    public static SolveStatus Judge(Probe<T> f, Sample<T> low, Sample<T> high)
    {
        if (!T.IsFinite(low.Size + high.Size))
        {
            return SolveStatus.Pole;
        }

        T width = T.Max(high.X - low.X, f.Tolerance(low.X));
        Trend left = Follow(f, low, -width), right = Follow(f, high, width);
        if (left == Trend.Falling || right == Trend.Falling)
        {
            return SolveStatus.Pole;
        }

        // When the ends of the search leave no room on either side, the user's own bracket is all the evidence that there can be.
        if (left != Trend.Level && right != Trend.Level)
        {
            return SolveStatus.Converged;
        }

        // Rounding levels off the top of a pole.
        return f.Referee is null && Singularities<T>.IsPole(f, low.X) ? SolveStatus.Pole : SolveStatus.Jump;
    }

    /// <summary>The verdict when f is undefined at the one number between two signs.</summary>
    public static SolveStatus JudgeHole(Probe<T> f, Sample<T> low, Sample<T> high) =>
        Judge(f, low, high) is var status && status == SolveStatus.Converged ? SolveStatus.Undefined : status;

    /// <summary>How |f| changes over the first thousand widths away from an end.</summary>
    private static Trend Follow(Probe<T> f, Sample<T> end, T width)
    {
        bool rises = true, falls = true;
        Sample<T> last = end;
        foreach (int distance in Distances)
        {
            T x = end.X + (width * Axis<T>.From(distance));
            if (f.Clamp(x) != x || f.At(x) is not { IsDefined: true } next)
            {
                break;
            }

            // The sign may turn back at once, between two roots that are closer than the numbers.
            rises &= (last == end || next.AgreesWith(last)) && next.Size >= last.Size;
            falls &= next.AgreesWith(end) && next.Size < last.Size;
            last = next;
        }

        T factor = Axis<T>.From(TellingFactor);
        return last == end ? Trend.Unknown
            : rises && last.Size >= end.Size * factor ? Trend.Rising
            : falls && last.Size * factor <= end.Size ? Trend.Falling
            : Trend.Level;
    }
}
