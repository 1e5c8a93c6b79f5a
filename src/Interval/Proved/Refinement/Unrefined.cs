namespace PrecisionMath.Interval;

/// <summary>Makes the best, in a moment, of zeros that were isolated and not refined when the search was stopped.</summary>
internal static class Unrefined
{
    private const int RoughBits = 64;
    private const int MostKeptApart = 1000;

    private static readonly TimeSpan Moment = TimeSpan.FromSeconds(0.3);

    /// <summary>
    /// Narrows the first of their brackets until each shows where its zero is. Very many would take longer to list than to refine, so the
    /// rest are given up as one part. Returns the number of zeros before that part.
    /// </summary>
    public static int Tidy(Formula f, Isolator search, Enclosure?[] enclosures, int bits)
    {
        List<Isolated> zeros = search.Zeros;
        int kept = Math.Min(zeros.Count, Array.FindLastIndex(enclosures, enclosure => enclosure is not null) + 1 + MostKeptApart);
        if (kept < zeros.Count)
        {
            search.GiveUp(zeros.Skip(kept).Select(zero => zero.Bracket).Aggregate((a, b) => a.Hull(b)), UndecidedReason.Cancelled);
        }

        using CancellationTokenSource timeIsUp = new(Moment);
        ZeroRefiner rough = new(f, Math.Min(bits, RoughBits), new() { CancellationToken = timeIsUp.Token });
        for (int i = 0; i < kept && !timeIsUp.IsCancellationRequested; i++)
        {
            if (enclosures[i] is null && rough.Refine(zeros[i]) is { } narrow)
            {
                zeros[i] = zeros[i] with { Bracket = narrow.ToRange().Intersect(zeros[i].Bracket) };
            }
        }

        return kept;
    }
}
