using PrecisionMath.Methods;

namespace PrecisionMath.Interval;

/// <summary>Puts together all that a search has seen of noise into whole undecided parts, and believes no zero inside one.</summary>
internal static class NoisyStretches
{
    // The fringe of the blur of a zero reaches this many times as far as its error.
    private const double Fringe = 4;
    private const double WidestGap = 4;

    // Noise may lean to one side by 2^6 times its breaks.
    private const int LeanOctaves = 6;
    private const int LeastUnits = 8;
    private const int MostSteps = 100;

    public static void SetAside(SampledFunction f, Finds finds)
    {
        List<UndecidedPart> noise = [.. finds.Undecided.Where(IsNoise), .. finds.Zeros.Where(zero => zero.IsNoise).Select(zero => Part(
            BigFloat.Max(f.From, Places.Shift(zero.X, -zero.Error)), BigFloat.Min(f.To, Places.Shift(zero.X, zero.Error))))];
        finds.Undecided.RemoveAll(IsNoise);
        finds.Zeros.RemoveAll(zero => zero.IsNoise);
        noise.AddRange(finds.Faint.Where(part => !TryAbsorb(finds.Zeros, part)));

        List<UndecidedPart> whole = Join(f, Join(f, noise, finds.Zeros).ConvertAll(part => Widen(f, part)), finds.Zeros);
        finds.Zeros.RemoveAll(zero => whole.Exists(part => part.From < zero.X && zero.X < part.To));

        // Where f vanishes but for its rounding, the noise is part of that stretch.
        List<UndecidedPart> others = finds.Undecided.ConvertAll(part => part.Reason == UndecidedReason.Vanishes ? Widen(f, part) : part);
        finds.Undecided.Clear();
        finds.Undecided.AddRange([.. others, .. whole.Select(part => ReachBounds(f, part, finds.Zeros))]);
    }

    private static List<UndecidedPart> Join(SampledFunction f, List<UndecidedPart> parts, List<Sighting> zeros)
    {
        List<UndecidedPart> whole = [];
        foreach (UndecidedPart part in parts.OrderBy(part => part.From))
        {
            UndecidedPart joined = part;
            while (whole.Count > 0 && AreOne(f, whole[^1], joined, zeros))
            {
                joined = Part(whole[^1].From, BigFloat.Max(whole[^1].To, joined.To));
                whole.RemoveAt(whole.Count - 1);
            }

            whole.Add(joined);
        }

        return whole;
    }

    /// <summary>Noise hides zeros beyond the last place where it happened to cross the axis.</summary>
    private static UndecidedPart Widen(SampledFunction f, UndecidedPart part)
    {
        BigFloat step = BigFloat.MaxMagnitude(BigFloat.ScaleB(Places.Gap(part.From, part.To), -4), f.Unit(part.To, f.Bits));
        return f.HasFixedPrecision ? new(EdgeOfNoise(f, part.From, -step), EdgeOfNoise(f, part.To, step), part.Reason) : part;
    }

    /// <summary>The little that is left between noise and a 0/0 at a bound is no better.</summary>
    private static UndecidedPart ReachBounds(SampledFunction f, UndecidedPart part, List<Sighting> zeros)
    {
        bool IsLeftOver(BigFloat low, BigFloat high) =>
            Places.Gap(low, high) < Places.Gap(part.From, part.To) && IsTiny(f, Places.Gap(low, high)) && !HasZero(zeros, low, high);
        return Part(IsLeftOver(f.From, part.From) ? f.From : part.From, IsLeftOver(part.To, f.To) ? f.To : part.To);
    }

    private static bool IsTiny(SampledFunction f, BigFloat gap) => gap.Exponent < Math.Min(f.Width.Exponent, 0) - (f.Bits / 4);

    private static bool HasZero(List<Sighting> zeros, BigFloat low, BigFloat high) => zeros.Exists(zero => low <= zero.X && zero.X <= high);

    /// <summary>Steps outward until f has been well clear of its noise for three steps that are wider than its teeth.</summary>
    private static BigFloat EdgeOfNoise(SampledFunction f, BigFloat edge, BigFloat step)
    {
        try
        {
            BigFloat x = edge, end = step.Sign < 0 ? f.From : f.To;
            for (int i = 0, clear = 0; i < MostSteps && clear < 3 && x != end; i++, step = Places.Times(step, 1.9))
            {
                step = BigFloat.MaxMagnitude(step, BigFloat.CopySign(f.Unit(x, f.Bits - LeastUnits), step));
                step = x.Sign * step.Sign < 0 ? BigFloat.MinMagnitude(step, Places.Times(x, -0.75)) : step;
                Reading At(double share) => f.Read(Places.Shift(x, Places.Times(step, share)));
                (Reading a, Reading middle, Reading b) = (At(0.3), At(0.63), At(1));
                double least = Math.Max(a.Size, Math.Max(middle.Size, b.Size)) - LeanOctaves;
                bool isWide = step.Exponent > Math.Min(f.Width.Exponent, Math.Max(x.Exponent, 0)) - (f.Bits / 4);

                // The last stair, where a term is lost altogether, may be of any width.
                bool isNoise = ((isWide || x == edge) && a.Value == b.Value && a.Value == middle.Value && BigFloat.IsFinite(a.Value))
                    || (double.IsFinite(least) && double.IsFinite(f.Gauge!.Among(a, middle, b, least)));
                (x, edge, clear) = isNoise ? (b.X, b.X, 0) : (b.X, edge, isWide ? clear + 1 : 0);
            }
        }
        catch (SolveInterruptedException)
        {
            // The part stays as far as it has come.
        }

        return edge;
    }

    private static bool IsNoise(UndecidedPart part) => part.Reason == UndecidedReason.Noise;

    private static UndecidedPart Part(BigFloat from, BigFloat to) => new(from, to, UndecidedReason.Noise);

    /// <summary>Widens the error of a zero to hold a part of its fringe. False if the part is the fringe of none.</summary>
    private static bool TryAbsorb(List<Sighting> zeros, UndecidedPart part)
    {
        for (int i = 0; i < zeros.Count; i++)
        {
            BigFloat reach = BigFloat.Max(Places.Distance(zeros[i].X, part.From), Places.Distance(zeros[i].X, part.To));
            if (reach <= Places.Times(zeros[i].Error, Fringe))
            {
                zeros[i] = zeros[i] with { Error = BigFloat.Max(zeros[i].Error, reach) };
                return true;
            }
        }

        return false;
    }

    /// <summary>A gap narrower than both parts is a lull in the noise. A wider one is bridged if it is small and has no zero.</summary>
    private static bool AreOne(SampledFunction f, UndecidedPart a, UndecidedPart b, List<Sighting> zeros)
    {
        (BigFloat gap, BigFloat first, BigFloat second) = (Places.Gap(a.To, b.From), Places.Gap(a.From, a.To), Places.Gap(b.From, b.To));
        bool isSmall = IsTiny(f, gap)
            || gap <= Places.Times(BigFloat.Min(BigFloat.Max(first, second), BigFloat.Abs(BigFloat.MinMagnitude(a.To, b.From))), WidestGap);
        return gap <= BigFloat.Min(first, second) || (isSmall && !HasZero(zeros, a.To, b.From));
    }
}
