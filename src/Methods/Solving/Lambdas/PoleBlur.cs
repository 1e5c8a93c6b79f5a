using System.Numerics;

namespace PrecisionMath.Methods;

/// <summary>How sharply a lambda places a pole. Where its denominator is lost in rounding, the sign may change anywhere.</summary>
internal static class PoleBlur
{
    private const int FirstUnitBits = 4;
    private const int StrideBits = 5;
    private const int Falls = 4;

    /// <summary>The verdict, and for a pole the least distance from which |f| falls steadily on both sides.</summary>
    public static Verdict<T> Measured<T>(Probe<T> f, Verdict<T> verdict)
        where T : INumber<T>
    {
        if (verdict.Status != SolveStatus.Pole || T.IsZero(verdict.X))
        {
            return verdict;
        }

        T x = verdict.X, radius = Axis<T>.Scale(f.Tolerance(x), FirstUnitBits);
        try
        {
            while (radius < T.Abs(x) && !(FallsAway(f, x, radius) && FallsAway(f, x, -radius)))
            {
                radius = Axis<T>.Scale(radius, Math.Max(StrideBits, f.Bits / 16));
            }
        }
        catch (SolveInterruptedException)
        {
            // The pole stands, and its place is told roughly.
            radius = T.Abs(x);
        }

        return verdict with { Blur = radius };
    }

    private static bool FallsAway<T>(Probe<T> f, T x, T offset)
        where T : INumber<T>
    {
        Sample<T> last = f.At(f.Clamp(x + offset));
        for (int i = 1; i <= Falls; i++)
        {
            Sample<T> next = f.At(f.Clamp(x + Axis<T>.Scale(offset, i)));
            if (next.X != last.X && !(next.AgreesWith(last) && next.Size < last.Size))
            {
                return false;
            }

            last = next;
        }

        return true;
    }
}
