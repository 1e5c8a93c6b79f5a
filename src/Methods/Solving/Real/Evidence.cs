using System.Numerics;

namespace PrecisionMath.Methods;

/// <summary>
/// Judges every candidate for a real root. With only computed values to go by, a root is an isolated exact zero, or a change of sign
/// toward which |f| falls. Every test compares f with itself, so no scale of f changes a verdict.
/// </summary>
internal static class Evidence<T>
    where T : INumber<T>
{
    // A witness lies at least 2^10 widths of the bracket away, and f may be 2^7 times steeper in the bracket than on the way to it.
    private const int WitnessBits = 10;
    private const int SteepnessBits = 7;

    private const int RoundBits = 5;

    public static Verdict<T> OfCrossing(Probe<T> f, Sample<T> a, Sample<T> b)
    {
        (Sample<T> low, Sample<T> high) = a.X < b.X ? (a, b) : (b, a);
        return f.Referee is { } referee ? referee(new Candidate<T>(Clue.Crossing, low.X, low, high)) : OfValuesAtCrossing(f, low, high);
    }

    /// <summary>What the computed values alone say of a change of sign that has been narrowed as far as the numbers allow.</summary>
    public static Verdict<T> OfValuesAtCrossing(Probe<T> f, Sample<T> low, Sample<T> high)
    {
        T x = low.SecantTo(high);
        x = low.X <= x && x <= high.X ? x : low.X;
        if (IsStraight(f, low, high, x))
        {
            return Scrutiny<T>.OfRoot(f, x, isExactZero: false);
        }

        // A function too steep to resolve may still be exactly zero at one of the few numbers that are left.
        while (!f.AreNeighbours(low.X, high.X))
        {
            Sample<T> middle = f.At(Axis<T>.Midpoint(low.X, high.X));
            if (!middle.HasSign)
            {
                return middle.IsZero
                    ? Scrutiny<T>.OfRoot(f, middle.X, isExactZero: true)
                    : new(Flanks<T>.JudgeHole(f, low, high), middle.X);
            }

            (low, high) = middle.AgreesWith(low) ? (middle, high) : (low, middle);
        }

        return Scrutiny<T>.OfFlanks(f, new(Flanks<T>.Judge(f, low, high), low.Size <= high.Size ? low.X : high.X));
    }

    /// <param name="f">The function.</param>
    /// <param name="zero">A sample whose value is zero.</param>
    /// <param name="isBracketed">Whether f is known to change sign around it, so that one side can vouch for it.</param>
    public static Verdict<T> OfZero(Probe<T> f, Sample<T> zero, bool isBracketed = false) =>
        f.Referee is { } referee ? referee(new Candidate<T>(Clue.Zero, zero.X, zero, zero))
        : Plateau<T>.Judge(f, zero.X, isBracketed) is var verdict && verdict.IsRoot ? Scrutiny<T>.OfRoot(f, verdict.X, isExactZero: true)
        : verdict;

    /// <summary>Computed values that only come near zero show no root: (x - 1)^2 + 1e-40 has the same as a double root.</summary>
    public static Verdict<T> OfApproach(Probe<T> f, Clue clue, Sample<T> nearest, Sample<T> a, Sample<T> b)
    {
        if (f.Referee is { } referee)
        {
            return referee(new Candidate<T>(clue, nearest.X, a.X < b.X ? a : b, a.X < b.X ? b : a));
        }

        // The samples may have passed on both sides of a round number at which f is exactly zero.
        return clue != Clue.Edge && f.At(f.Clamp(Axis<T>.Round(nearest.X, f.Bits - RoundBits))) is { IsZero: true } zero
            ? OfZero(f, zero)
            : new(clue == Clue.Touch ? SolveStatus.Stalled : SolveStatus.Undefined, nearest.X);
    }

    /// <summary>
    /// How far rounding may blur a root at x that still counts as found: a quarter of its digits must stand, or near 0 half of the
    /// digits of the problem's scale. A scale above 1 is not believed, since a huge bracket says nothing of the root's size.
    /// </summary>
    public static T BlurRadius(Probe<T> f, T x) => T.Max(
        T.Max(Axis<T>.Scale(T.Abs(x), -f.Bits / 4), Axis<T>.Scale(T.Min(f.Scale, T.One), -f.Bits / 2)),
        Axis<T>.Scale(f.Tolerance(x), 2));

    /// <summary>The usual case, at no cost: the values at the bracket are as small as the slope to a nearby sample predicts.</summary>
    private static bool IsStraight(Probe<T> f, Sample<T> low, Sample<T> high, T x)
    {
        T width = T.Max(high.X - low.X, f.Tolerance(x));
        T least = width * Axis<T>.From(1 << WitnessBits);
        T distance = T.Max(T.Abs(x) * Axis<T>.From(1.0 / 1024), least + least);
        Sample<T>? nearest = null;
        foreach (Sample<T> sample in f.Recent)
        {
            T away = T.Abs(sample.X - x);
            if (least <= away && away <= distance)
            {
                (nearest, distance) = (sample, away);
            }
        }

        Sample<T> witness = nearest ?? f.At(f.To - x > x - f.From ? f.Clamp(x + least) : f.Clamp(x - least));
        T widths = T.Abs(witness.X - x) / width;
        return witness.AgreesWith(witness.X < x ? low : high)
            && T.IsFinite(witness.F)
            && widths > Axis<T>.From(2 << SteepnessBits)
            && witness.Size / (low.Size + high.Size) * Axis<T>.From(1 << SteepnessBits) >= widths;
    }
}
