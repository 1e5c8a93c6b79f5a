using System.Numerics;

namespace PrecisionMath.Methods;

/// <summary>Tells a root from an underflow, at an exact zero, by the width of the stretch over which f computes to zero.</summary>
internal static class Plateau<T>
    where T : INumber<T>
{
    public static Verdict<T> Judge(Probe<T> f, T x, bool isBracketed)
    {
        T own = T.Max(Axis<T>.Scale(T.Abs(x), -f.Bits / 4), Axis<T>.Scale(f.Tolerance(x), 2));
        if (!T.IsZero(x) && IsIsolated(f, x, own, isBracketed))
        {
            return new(SolveStatus.Converged, x);
        }

        // No distance is small beside 0, so a stretch that holds 0 is measured against the problem, or must be centred on 0.
        if (f.Clamp(T.Zero) == T.Zero && (T.IsZero(x) || (f.At(T.Zero).IsZero && f.At(Axis<T>.Half(x)).IsZero)))
        {
            T radius = Axis<T>.Scale(f.Scale, -f.Bits / 4);
            bool isRoot = IsIsolated(f, T.Zero, T.Min(radius, Evidence<T>.BlurRadius(f, T.Zero)), isBracketed)
                || (T.Abs(x) < radius && IsIsolated(f, T.Zero, radius, isBracketed: false))
                || IsCentredOnZero(f, T.Max(radius, T.Abs(x)));
            return isRoot ? new(SolveStatus.Converged, T.Zero) : new(SolveStatus.Underflow, x);
        }

        T blur = Evidence<T>.BlurRadius(f, x);
        bool isBlurredRoot = blur > own && IsIsolated(f, x, blur, isBracketed)
            && (T.Abs(x) > blur || f.Clamp(T.Zero) != T.Zero || f.At(T.Zero).IsDefined);
        return new(isBlurredRoot ? SolveStatus.Converged : SolveStatus.Underflow, x);
    }

    /// <summary>Whether f is not zero within a radius on each side where it can be evaluated.</summary>
    private static bool IsIsolated(Probe<T> f, T x, T radius, bool isBracketed)
    {
        bool isLeftClear = false, isRightClear = false;
        foreach (Sample<T> sample in f.Recent)
        {
            if (sample.HasSign && T.Abs(sample.X - x) <= radius)
            {
                (isLeftClear, isRightClear) = (isLeftClear || sample.X < x, isRightClear || sample.X > x);
            }
        }

        if (isBracketed && (isLeftClear || isRightClear))
        {
            return true;
        }

        return (isLeftClear || IsClear(f, x, x - radius)) && (isRightClear || IsClear(f, x, x + radius));
    }

    /// <summary>A side is excused beyond the user's bound. Beyond the range of the numbers it is not: that is where tails run to.</summary>
    private static bool IsClear(Probe<T> f, T x, T neighbour)
    {
        T allowed = f.Clamp(neighbour);
        if (allowed == neighbour || T.Abs(allowed) == f.Resolution.Huge)
        {
            return allowed != x && !f.At(allowed).IsZero;
        }

        // Zeros that run up to a hole at the bound are no root.
        return allowed == x || f.At(allowed).IsDefined || !f.At(Axis<T>.Midpoint(x, allowed)).IsZero;
    }

    /// <summary>Whether the stretch ends, and to within a tenth equally far from 0 on both sides, as that of x exp(-1/x^2) does.</summary>
    private static bool IsCentredOnZero(Probe<T> f, T inside)
    {
        T outside = T.Min(T.Min(f.To, -f.From), Axis<T>.Scale(f.Scale, 2));
        if (outside <= inside || !f.At(outside).HasSign)
        {
            return false;
        }

        var splitter = default(Splitter<T>);
        while (Axis<T>.Scale(outside - inside, 5) > inside)
        {
            T middle = splitter.Split(inside, outside, f.Resolution.Tiny);
            (inside, outside) = f.At(middle).IsZero ? (middle, outside) : (inside, middle);
        }

        T margin = Axis<T>.Scale(inside, -4);
        return f.At(margin - inside).IsZero && f.At(f.Clamp(-outside - margin)).HasSign;
    }
}
