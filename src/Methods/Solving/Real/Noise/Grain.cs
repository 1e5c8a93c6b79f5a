using System.Numerics;

namespace PrecisionMath.Methods;

/// <summary>A break in the values of a function between neighbouring numbers. A size of 0 stands for none.</summary>
internal readonly record struct Break<T>(T X, T Size)
    where T : INumber<T>
{
    public static Break<T> None => new(T.Zero, T.Zero);

    public bool Exists => Size > T.Zero;
}

/// <summary>
/// The model of rounding noise. Each rounding inside a black box breaks its values, so noise is a flight of breaks, and is as large as
/// they are: whether they come at every number, or as stairs or teeth with smooth stretches between. Unlike a bend or an oscillation a
/// break does not fade under a closer look, and unlike a true jump it is one of countless others.
/// </summary>
internal static class Grain<T>
    where T : INumber<T>
{
    // Uneven, since rounding errors repeat at powers of two.
    private const double Share = 0.4619;

    private const int MostHalvings = 100;
    private const int SpikeHalves = 16;
    private const int MostNarrowings = 3;
    private const int MostFarBits = 18;
    private const int LeastCountBits = 8;
    private const int WideningBits = 7;
    private const int CloseUnitBits = 10;

    // Neighbours in a flight differ in size by less than 2^this.
    private const int KinBits = 3;

    /// <summary>How far the middle value lies off the chord of the other two. A break between them shows as about half its size.</summary>
    public static T Bend(Sample<T> a, Sample<T> middle, Sample<T> b) =>
        T.Abs(middle.F - a.F - ((b.F - a.F) * ((middle.X - a.X) / (b.X - a.X))));

    /// <summary>A break between two places, if one of about the least size or more is found.</summary>
    public static Break<T> Between(Probe<T> f, T a, T b, T least)
    {
        (a, b) = (f.Clamp(a), f.Clamp(b));
        return T.Abs(b - a) > Axis<T>.Scale(f.Tolerance(a), 1) ? Find(f, f.At(a), f.At(Part(a, b)), f.At(b), least) : Break<T>.None;
    }

    /// <summary>Closes in on where f bends most, until the bend has faded or the numbers run out.</summary>
    public static Break<T> Find(Probe<T> f, Sample<T> a, Sample<T> middle, Sample<T> b, T least)
    {
        (T bend, T before) = (Bend(a, middle, b), T.Zero);
        for (int i = 0; i < MostHalvings && T.Abs(b.X - a.X) > Axis<T>.Scale(f.Tolerance(middle.X), 2); i++)
        {
            Sample<T> p = f.At(Part(middle.X, a.X)), q = f.At(Part(middle.X, b.X));
            (T first, T second, T third) = (Bend(a, p, middle), Bend(p, middle, q), Bend(middle, q, b));
            (before, bend) = (bend, T.Max(second, T.Max(first, third)));
            if (!T.IsFinite(bend) || Axis<T>.Scale(T.Max(bend, before), 2) <= least)
            {
                return Break<T>.None;
            }

            (a, middle, b) = bend == second ? (p, middle, q) : bend == first ? (a, p, middle) : (middle, q, b);
        }

        T size = Axis<T>.Scale(T.Max(bend, before), 1);
        return T.IsFinite(size) && size >= least ? new(middle.X, size) : Break<T>.None;
    }

    /// <summary>Whether a break is far larger than the values among which it was found, as at a pole or a 0/0 between them.</summary>
    public static bool TowersOver(Break<T> found, Sample<T> a, Sample<T> middle, Sample<T> b) =>
        found.Size > Axis<T>.Scale(Largest(a, middle, b), KinBits + 1);

    public static T Largest(Sample<T> a, Sample<T> middle, Sample<T> b) => T.Max(a.Size, T.Max(middle.Size, b.Size));

    /// <summary>Whether a break is one of countless others, here or where its flight has grown finer.</summary>
    /// <param name="f">The function.</param>
    /// <param name="found">The break.</param>
    /// <param name="spacing">A guess at the distance to the next.</param>
    public static bool IsRounding(Probe<T> f, Break<T> found, T spacing) => IsCountless(f, found) || GrowsFiner(f, found, spacing);

    /// <summary>Whether the breaks here are so close that the problem has room for thousands, or on a float for hundreds.</summary>
    public static bool IsCountless(Probe<T> f, Break<T> found)
    {
        // Noise varies, so the nearest breaks are sought first. Beside a tiny place most of the many scales after those are skipped.
        T close = Axis<T>.Scale(f.Tolerance(found.X), CloseUnitBits), distance = Axis<T>.Scale(f.Tolerance(found.X), WideningBits - 1);
        T widest = T.Max(close, Axis<T>.Scale(f.SpanAt(found.X), 1 - Math.Max(LeastCountBits, f.Bits / 4)));
        while (!IsInFlight(f, found, distance))
        {
            if (distance >= widest)
            {
                return false;
            }

            T least = distance < close ? distance : Axis<T>.Scale(widest, -2 * f.Bits);
            distance = T.Clamp(Axis<T>.Scale(distance, Math.Max(WideningBits, f.Bits / 8)), least, widest);
        }

        return true;
    }

    /// <summary>Whether f is back at its level within a few numbers. No sample would meet such a spike if there were only one.</summary>
    public static bool IsSpike(Probe<T> f, Break<T> found)
    {
        T ValueAt(int halves) => f.At(f.Clamp(found.X + (f.Tolerance(found.X) * Axis<T>.From(halves / 2.0)))).F;
        T level = ValueAt(-SpikeHalves), slack = Axis<T>.Scale(found.Size, -CloseUnitBits);
        bool isLevel = T.Abs(ValueAt(SpikeHalves) - level) < slack && T.Abs(ValueAt(4 * SpikeHalves) - level) < slack;
        for (int halves = -SpikeHalves / 2; isLevel && halves <= SpikeHalves / 2; halves++)
        {
            if (Axis<T>.Scale(T.Abs(ValueAt(halves) - level), KinBits) > found.Size)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether another break of the kind lies within a distance.</summary>
    public static bool HasNeighbour(Probe<T> f, Break<T> found, T distance) =>
        Next(f, found, distance).Exists || Next(f, found, -distance).Exists;

    /// <summary>The least size to which a flight is followed as it fades. It is well above the last bits of values of that size.</summary>
    public static T Faintest(Probe<T> f, Break<T> found) => Axis<T>.Scale(found.Size, -2 * f.Bits / 3);

    private static T Part(T from, T to) => from + ((to - from) * Axis<T>.From(Share));

    /// <summary>
    /// Two true jumps may well be close, so it takes three breaks in a row. But two that share half of their digits are a spike, which
    /// would never have been met if there were not countless others.
    /// </summary>
    private static bool IsInFlight(Probe<T> f, Break<T> found, T distance)
    {
        foreach (T way in (ReadOnlySpan<T>)[distance, -distance])
        {
            if (Next(f, found, way) is { Exists: true } second
                && (T.Abs(second.X - found.X) < T.Abs(found.X) * f.Resolution.RootEpsilon || Next(f, second, way).Exists))
            {
                return true;
            }
        }

        return false;
    }

    private static Break<T> Next(Probe<T> f, Break<T> found, T way)
    {
        T clear = T.Max(Axis<T>.Scale(f.Tolerance(found.X), 2), Axis<T>.Scale(T.Abs(way), -MostHalvings / 2));
        return T.Abs(way) > clear
            ? Between(f, found.X + T.CopySign(clear, way), found.X + way, Axis<T>.Scale(found.Size, -KinBits))
            : Break<T>.None;
    }

    /// <summary>
    /// Where a term has all but vanished in a sum, beside a 0/0 or far out, its last few breaks are far apart. They are told from a true
    /// sawtooth by growing both smaller and closer toward where the term is larger.
    /// </summary>
    private static bool GrowsFiner(Probe<T> f, Break<T> found, T spacing)
    {
        if (!HasNeighbour(f, found, Axis<T>.Half(spacing)) && !HasNeighbour(f, found, spacing)
            && !HasNeighbour(f, found, Axis<T>.Scale(spacing, 2)))
        {
            return false;
        }

        // Breaks that are as close as those of 1 + x need get no closer.
        bool isFine = spacing < Axis<T>.Scale(T.One, -2 * f.Bits / 3);
        T window = isFine ? Axis<T>.Scale(spacing, 3) : Axis<T>.Half(spacing);
        for (int i = 0; !isFine && i < MostNarrowings && HasNeighbour(f, found, window); i++)
        {
            window = Axis<T>.Scale(window, -2);
        }

        T farthest = Axis<T>.Scale(T.Max(T.Abs(found.X), spacing), 6), inward = Axis<T>.Scale(found.X, -4);
        T far = T.Max(Axis<T>.Scale(spacing, 3), Axis<T>.Scale(farthest, -MostFarBits));
        for (; far <= farthest && T.IsFinite(far); far = Axis<T>.Scale(far, 2))
        {
            (T above, T below) = (f.Clamp(found.X + far), f.Clamp(found.X - far));
            if (IsFinerAt(f, found, above, -window) || IsFinerAt(f, found, below, window))
            {
                return true;
            }

            farthest = below == f.From && above == f.To ? far : farthest;
        }

        return IsFinerAt(f, found, inward, T.CopySign(T.Min(window, T.Abs(inward)), inward));
    }

    private static bool IsFinerAt(Probe<T> f, Break<T> found, T x, T way) =>
        Between(f, x, x + way, T.Max(Faintest(f, found), f.At(x).Size * f.Resolution.RootEpsilon)) is { Exists: true } finer
        && Axis<T>.Scale(finer.Size, 2) < found.Size && IsInFlight(f, finer, Axis<T>.Half(way));
}
