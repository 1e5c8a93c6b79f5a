using System.Runtime.InteropServices;

namespace PrecisionMath.Interval;

/// <summary>
/// Adds readings, as a plotter does, until every <see cref="Stencil"/> is resolved, and marks those where it has to stop short.
/// Gaps are cut at uneven places, so that no period of f can hide in step with them.
/// </summary>
/// <param name="f">The function.</param>
/// <param name="centre">The place about which readings are spread by the log of their distance.</param>
/// <param name="bits">The resolution of places.</param>
internal sealed class Sampler(SampledFunction f, BigFloat centre, int bits)
{
    // No gap is cut below 2^-24 of its distance from the centre or of the interval, nor below 2^5 units of the resolution.
    private const int Depth = 24;
    private const int LeastUnits = 5;

    private const int FirstCheck = 3;

    private readonly Raggedness _raggedness = new(f, bits);
    private readonly Random _jitter = new(1);

    /// <summary>Fills in readings that rise and are all on one side of the centre.</summary>
    public List<Reading> Fill(List<Reading> readings)
    {
        for (int pass = 0; ; pass++)
        {
            bool[] cuts = ChooseCuts(CollectionsMarshal.AsSpan(readings), pass);
            List<Reading> finer = new(readings.Count);
            for (int i = 0; i < readings.Count; i++)
            {
                readings[i].IsNew = false;
                finer.Add(readings[i]);
                if (cuts[i] && Cut(readings[i], readings[i + 1]) is { } middle)
                {
                    middle.Noise = Math.Min(readings[i].Noise, readings[i + 1].Noise);
                    finer.Add(middle);
                }
            }

            if (finer.Count == readings.Count)
            {
                return readings;
            }

            readings = finer;
        }
    }

    /// <summary>
    /// Between two values that are both zero, both undefined or the same infinity, there is nothing to follow. But next to one piece of
    /// the domain there may be others as small, so there an undefined gap is cut too.
    /// </summary>
    private static bool IsBlank(ReadOnlySpan<Reading> five, int gap) =>
        !five[gap].Value.IsRegular && five[gap].Value.Equals(five[gap + 1].Value)
        && (five[gap].IsDefined || !(five[0].IsDefined || five[2].IsDefined || five[^1].IsDefined));

    private bool[] ChooseCuts(ReadOnlySpan<Reading> readings, int pass)
    {
        bool[] cuts = new bool[readings.Length];
        for (int i = 0; readings.Length < Stencil.Length && i + 1 < readings.Length; i++)
        {
            cuts[i] = CanCut(readings[i], readings[i + 1]);
        }

        List<int> rough = [];
        for (int i = 0; i + Stencil.Length <= readings.Length; i++)
        {
            if (IsRough(readings, i))
            {
                rough.Add(i);
            }
        }

        bool isCheck = pass >= FirstCheck && (pass - FirstCheck) % 2 == 0;
        if (isCheck)
        {
            _raggedness.Explain(readings, rough, pass);
        }

        foreach (int i in rough)
        {
            if (!isCheck || IsRough(readings, i))
            {
                CutWidest(readings.Slice(i, Stencil.Length), cuts.AsSpan(i));
            }
        }

        return cuts;
    }

    private bool IsRough(ReadOnlySpan<Reading> readings, int start)
    {
        ReadOnlySpan<Reading> five = readings.Slice(start, Stencil.Length);
        (bool isNew, bool isAbandoned, double noise) = (false, false, double.NegativeInfinity);
        foreach (Reading reading in five)
        {
            isNew |= reading.IsNew;
            isAbandoned |= reading.Has(Marks.Abandoned);
            noise = Math.Max(noise, reading.Noise);
        }

        if (!isNew || isAbandoned)
        {
            return false;
        }

        // A straight fall toward the last reading is not enough: with none beyond it, a kink may touch zero in the last gap.
        bool isOpenEnded = (start == 0 || start + Stencil.Length == readings.Length) && five[0].Value.Sign * five[^1].Value.Sign > 0;
        Stencil stencil = new(five, centre);
        return !(isOpenEnded ? stencil.IsClear() : stencil.IsResolved) && !Raggedness.IsWithin(stencil.Roughness, noise);
    }

    private void CutWidest(ReadOnlySpan<Reading> five, Span<bool> cuts)
    {
        Stencil stencil = new(five, centre);
        double widest = 0;
        for (int gap = 0; gap + 1 < five.Length; gap++)
        {
            widest = IsBlank(five, gap) ? widest : Math.Max(widest, stencil.WidthOf(gap));
        }

        bool isStuck = widest > 0;
        for (int gap = 0; gap + 1 < five.Length; gap++)
        {
            if (3 * stencil.WidthOf(gap) >= widest && !IsBlank(five, gap) && (cuts[gap] || CanCut(five[gap], five[gap + 1])))
            {
                (cuts[gap], isStuck) = (true, false);
            }
        }

        Reading.Mark(five, isStuck ? Marks.Stuck : Marks.None);
    }

    private bool CanCut(Reading a, Reading b)
    {
        long gap = Places.Gap(a.X, b.X).Exponent;
        return gap > Math.Min(Places.Gap(centre, a.X).Exponent, f.Width.Exponent) - Depth && gap > f.Unit(a.X, bits).Exponent + LeastUnits;
    }

    private Reading? Cut(Reading a, Reading b)
    {
        double share = 0.42 + (0.16 * _jitter.NextDouble());
        BigFloat fromA = Places.Gap(centre, a.X), fromB = Places.Gap(centre, b.X);
        double octaves = share * (Places.Log2(fromB) - Places.Log2(fromA));
        Reading? middle = f.TryRead(Math.Abs(octaves) < 0.5
            ? Places.Between(a.X, b.X, share)
            : Places.Shift(centre, Places.Times(BigFloat.ScaleB(fromA, (long)octaves), double.Exp2(octaves - (long)octaves))));
        Reading.Mark([a, b], middle is null ? Marks.Unfinished : Marks.None);
        return middle;
    }
}
