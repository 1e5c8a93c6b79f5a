using PrecisionMath.Methods;

namespace PrecisionMath.Interval;

/// <summary>
/// Finds out why values keep turning up and down. More readings settle a true oscillation, unless it is too fast, and never settle
/// rounding noise. The <see cref="NoiseGauge"/> tells noise, and a burst of close readings tells what is too fast.
/// </summary>
/// <param name="f">The function.</param>
/// <param name="bits">The resolution of places.</param>
internal sealed class Raggedness(SampledFunction f, int bits)
{
    // Rough stencils are judged in stretches. A lone pole or dip turns fewer times than this.
    private const int LongestStretch = 48;
    private const int LeastTurns = 4;

    // An oscillation is followed if this many halvings of the first gaps resolve it, or a few more halvings of the present ones.
    private const int OscillationPasses = 13;
    private const int FurtherPasses = 5;

    // Noise varies, so one measurement holds for only so many stencils on each side, and only while their misfit is of its size.
    private const int NoiseReach = 8;
    private const int AlikeOctaves = 4;
    private const int MostMisses = 2;

    private readonly Random _jitter = new(4);

    /// <summary>Whether noise of the given log2 accounts for a misfit, which adds up the errors of five values.</summary>
    public static bool IsWithin(double misfit, double noise) => misfit < noise + 4;

    /// <summary>Marks the readings that no more sampling would settle.</summary>
    /// <param name="readings">All the readings.</param>
    /// <param name="rough">Where the unresolved stencils begin, in rising order.</param>
    /// <param name="pass">How many times the first gaps have been halved.</param>
    public void Explain(ReadOnlySpan<Reading> readings, List<int> rough, int pass)
    {
        for (int first = 0, last = 0; first < rough.Count; first = ++last)
        {
            while (last + 1 < rough.Count && rough[last + 1] - rough[last] <= 2 * Stencil.Length
                && rough[last + 1] - rough[first] < LongestStretch)
            {
                last++;
            }

            (int start, int end) = (rough[first], rough[last] + Stencil.Length);
            if (Turns(readings[start..end]) >= LeastTurns && !MarkNoise(readings, rough, first, last))
            {
                MarkHopeless(readings, start, end, pass);
            }
        }
    }

    private static int Turns(ReadOnlySpan<Reading> readings)
    {
        int turns = 0, last = 0;
        for (int i = 1; i < readings.Length; i++)
        {
            int direction = readings[i].Value.CompareTo(readings[i - 1].Value);
            turns += direction * last < 0 ? 1 : 0;
            last = direction == 0 ? last : direction;
        }

        return turns;
    }

    private static double MisfitOf(ReadOnlySpan<Reading> readings, int start) =>
        new Stencil(readings.Slice(start, Stencil.Length), BigFloat.NaN).Roughness;

    /// <summary>Marks the noise of the rough stencils of a stretch, from its middle on. True if that accounts for them all.</summary>
    private bool MarkNoise(ReadOnlySpan<Reading> readings, List<int> rough, int first, int last)
    {
        int misses = 0, count = last - first + 1;
        for (int k = 0; k < count && misses < MostMisses; k++)
        {
            if (!MarkNoise(readings, rough[first + ((k + (count / 2)) % count)]))
            {
                (misses, k) = (misses + 1, k + Math.Max(Stencil.Length, count / MostMisses) - 1);
            }
        }

        return misses == 0;
    }

    /// <summary>Whether noise accounts for the misfit of a stencil. It then holds for the stencils next to it that fit as badly.</summary>
    private bool MarkNoise(ReadOnlySpan<Reading> readings, int start)
    {
        double misfit = MisfitOf(readings, start);
        if (IsWithin(misfit, readings[start + (Stencil.Length / 2)].Noise) || double.IsNegativeInfinity(misfit))
        {
            return true;
        }

        double noise = MeasureNoise(readings.Slice(start, Stencil.Length), misfit);
        if (!IsWithin(misfit, noise))
        {
            return false;
        }

        foreach (int step in (ReadOnlySpan<int>)[-1, 1])
        {
            for (int i = start; i >= 0 && i + Stencil.Length <= readings.Length && Math.Abs(i - start) <= NoiseReach
                && (i == start || MisfitOf(readings, i) > noise - AlikeOctaves); i += step)
            {
                Reading.MarkNoise(readings.Slice(i, Stencil.Length), noise);
            }
        }

        return true;
    }

    /// <summary>log2 of the noise where five readings bend most, if it is anywhere near the misfit.</summary>
    private double MeasureNoise(ReadOnlySpan<Reading> five, double misfit)
    {
        try
        {
            return double.IsFinite(misfit) && f.Gauge is { } gauge
                ? gauge.Among(five[0], five[2], five[4], misfit - AlikeOctaves - 1)
                : double.NegativeInfinity;
        }
        catch (SolveInterruptedException)
        {
            return double.NegativeInfinity;
        }
    }

    /// <summary>
    /// Abandons a stretch that is still rough in two places at the spacing that more passes would reach, unless that is noise.
    /// </summary>
    private void MarkHopeless(ReadOnlySpan<Reading> readings, int start, int end, int pass)
    {
        foreach (int i in (ReadOnlySpan<int>)[((2 * start) + end) / 3, (start + (2 * end)) / 3])
        {
            (BigFloat a, BigFloat b) = (readings[i].X, readings[i + 1].X);
            long step = Places.Gap(a, b).Exponent - 1 - Math.Max(OscillationPasses - pass, FurtherPasses);
            if (Burst(Places.Between(a, b, 0.4), step, Stencil.Length) is not { } burst
                || !Array.TrueForAll(burst, reading => reading.IsDefined) || new Stencil(burst, BigFloat.NaN).IsResolved)
            {
                return;
            }

            // Values that are all zero are a stair of the rounding, or the function vanishes. Either way the sampler finds the edges.
            if (Array.TrueForAll(burst, reading => reading.IsZero))
            {
                return;
            }

            // Noise that a wider look has missed shows in the burst.
            int near = Math.Min(i, end - Stencil.Length);
            double misfit = Math.Min(MisfitOf(readings, near), MisfitOf(burst, 0) + AlikeOctaves);
            if (MeasureNoise(burst, misfit - 1) is var noise && double.IsFinite(noise) && IsWithin(MisfitOf(readings, near) - 2, noise))
            {
                Reading.MarkNoise(readings.Slice(near, Stencil.Length), Math.Max(noise, MisfitOf(readings, near) - 3));
                return;
            }
        }

        Reading.Mark(readings[start..end], Marks.Abandoned);
    }

    /// <summary>
    /// Readings about 2^step apart, from x upward; null if the interval has no such places, or the search is interrupted.
    /// </summary>
    private Reading[]? Burst(BigFloat x, long step, int count)
    {
        var burst = new Reading[count];
        step = Math.Max(step, f.Unit(x, bits).Exponent);
        for (int i = 0; i < count; i++)
        {
            BigFloat place = Places.Shift(x, BigFloat.ScaleB(BigFloat.FromDouble(i + 0.8 + (0.4 * _jitter.NextDouble())), step));
            if (place > f.To || f.TryRead(place) is not { } reading)
            {
                return null;
            }

            burst[i] = reading;
        }

        return burst;
    }
}
