using System.Numerics;

namespace PrecisionMath.Interval;

/// <summary>Gives the crossings of a survey their digits, and makes the answer of all that it found.</summary>
internal sealed class Harvest(SampledFunction f, Finds finds, int threads)
{
    /// <summary>Refines the crossings that are waiting, and returns those in which no zero was shown.</summary>
    public List<Crossing> Refine()
    {
        Crossing[] crossings = [.. finds.Crossings.OrderBy(crossing => crossing.Low.X)];
        finds.Crossings.Clear();
        if (crossings.Length > f.Options.MaxZeros)
        {
            finds.Undecided.Add(new UndecidedPart(crossings[f.Options.MaxZeros].Low.X, f.To, UndecidedReason.TooManyZeros));
            crossings = crossings[..f.Options.MaxZeros];
        }

        var zeros = new Sighting?[crossings.Length];
        int refined = finds.Zeros.Count, found = refined + crossings.Length;
        f.Options.Progress?.Report(new ZeroProgress(found, refined));
        Workers.Run(Math.Min(threads, crossings.Length), next =>
        {
            Func<Crossing, Sighting?> refine = f.NewRefiner();
            for (int i = next(); i < crossings.Length && !f.Options.CancellationToken.IsCancellationRequested; i = next())
            {
                zeros[i] = refine(crossings[i]);
                if (zeros[i] is not null)
                {
                    int done = Interlocked.Increment(ref refined);
                    f.Options.Progress?.Report(new ZeroProgress(found, done));
                }
            }
        });

        finds.Zeros.AddRange(zeros.OfType<Sighting>());
        return [.. crossings.Where((_, i) => zeros[i] is null)];
    }

    public ZeroSet<T> Gather<T>()
        where T : INumber<T>
    {
        NoisyStretches.SetAside(f, finds);
        List<Zero<T>> zeros = [];
        foreach ((BigFloat x, BigFloat error, int multiplicity) in DistinctZeros())
        {
            if (zeros.Count == f.Options.MaxZeros)
            {
                finds.Undecided.Add(new UndecidedPart(BigFloat.Max(f.From, Places.Shift(x, -error)), f.To, UndecidedReason.TooManyZeros));
                break;
            }

            if (x.IsRegular && x.Exponent < Numeric<T>.Log2Smallest)
            {
                finds.Undecided.Add(new UndecidedPart(Places.Shift(x, -error), Places.Shift(x, error), UndecidedReason.OutOfRange));
                continue;
            }

            T value = Numeric<T>.FromBigFloat(x);
            BigFloat rounding = Places.Distance(x, Numeric<T>.ToBigFloat(value));
            zeros.Add(new Zero<T>(value, isProved: false, multiplicity, BigFloat.Add(error, rounding, 32, Rounding.Up)));
        }

        return new ZeroSet<T>([.. zeros], [.. JoinedParts()], SearchKind.Sampled, f.Evaluations, proofEvaluations: 0);
    }

    /// <summary>
    /// The zeros in rising order. Of those that rounding noise does not tell apart, the one with the widest blur stands for all.
    /// </summary>
    private List<Sighting> DistinctZeros()
    {
        List<Sighting> zeros = [];
        foreach (Sighting zero in finds.Zeros.OrderBy(zero => zero.X))
        {
            Sighting kept = zero;
            while (f.IsNoisy && zeros.Count > 0
                && Places.Gap(zeros[^1].X, kept.X) <= BigFloat.ScaleB(BigFloat.Max(zeros[^1].Error, kept.Error), 1))
            {
                (Sighting wide, Sighting narrow) = zeros[^1].Error > kept.Error ? (zeros[^1], kept) : (kept, zeros[^1]);
                BigFloat reach = BigFloat.Add(Places.Distance(wide.X, narrow.X), narrow.Error, 32, Rounding.Up);
                kept = new Sighting(wide.X, BigFloat.Max(wide.Error, reach), Math.Max(wide.Multiplicity, narrow.Multiplicity));
                zeros.RemoveAt(zeros.Count - 1);
            }

            zeros.Add(kept);
        }

        return zeros;
    }

    /// <summary>The undecided parts in rising order. Those of one cause that have little between them become one.</summary>
    private List<UndecidedPart> JoinedParts()
    {
        List<UndecidedPart> parts = [];
        foreach (UndecidedPart part in finds.Undecided.OrderBy(part => part.From))
        {
            UndecidedPart joined = part;
            while (parts.Count > 0 && AreJoined(parts[^1], joined))
            {
                bool isTakenOver = IsOutrunBy(parts[^1], joined) || (parts[^1].Reason == UndecidedReason.Accumulation
                    && joined.Reason == UndecidedReason.Noise && !IsOutrunBy(joined, parts[^1]));
                BigFloat to = BigFloat.Max(parts[^1].To, joined.To);
                joined = new UndecidedPart(parts[^1].From, to, (isTakenOver ? joined : parts[^1]).Reason);
                parts.RemoveAt(parts.Count - 1);
            }

            parts.Add(joined);
        }

        return parts;
    }

    private static bool AreJoined(UndecidedPart a, UndecidedPart b) => b.From < a.To || (AreClose(a, b) && (IsOutrunBy(a, b)
        || IsOutrunBy(b, a)
        || (a.Reason == b.Reason && a.Reason is UndecidedReason.Accumulation or UndecidedReason.Budget or UndecidedReason.Cancelled)));

    /// <summary>An endless oscillation ends in a little noise, where it outruns the numbers.</summary>
    private static bool IsOutrunBy(UndecidedPart noise, UndecidedPart oscillation) =>
        noise.Reason == UndecidedReason.Noise && oscillation.Reason == UndecidedReason.Accumulation
        && Places.Gap(noise.From, noise.To) < Places.Gap(oscillation.From, oscillation.To);

    private static bool AreClose(UndecidedPart a, UndecidedPart b) =>
        Places.Gap(a.To, b.From) <= BigFloat.ScaleB(BigFloat.Max(Places.Gap(a.From, a.To), Places.Gap(b.From, b.To)), 2);
}
