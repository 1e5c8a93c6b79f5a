using PrecisionMath.Methods;

namespace PrecisionMath.Interval;

/// <summary>
/// Samples the interval and sorts what it sees. A straight change of sign is left for refinement. Wherever the readings stay rough it
/// finds the cause and samples again about that, so a cluster comes apart at any scale, and what is left is one zero, pole or jump.
/// </summary>
internal sealed class Survey(SampledFunction f, Finds finds)
{
    private const int Gaps = 256;
    private const int MostZooms = 12;
    private const int LongestStuckRun = 200;
    private const int NarrowestZoomUnits = 10;

    public void Run() => Attempt(f.From, f.To, () =>
    {
        int gaps = f.From == f.To ? 1 : Math.Clamp((f.Options.MaxEvaluations ?? int.MaxValue) / 4, Stencil.Length, Gaps);
        Random jitter = new(3);
        IEnumerable<BigFloat> inner = Enumerable.Range(1, gaps - 1)
            .Select(i => f.Snap(Places.Between(f.From, f.To, (i - 0.25 + (0.5 * jitter.NextDouble())) / gaps)));
        List<Reading> seeds = [.. inner.Where(x => f.From < x && x < f.To).Prepend(f.From).Append(f.To).Distinct().Select(f.Read)];

        Ladder ladder = new(f, BigFloat.Zero, f.ResolutionAt(f.To));
        Walk(ladder.Climb(seeds, Places.Times(f.Width, 2.0 / gaps)), ladder, zooms: 0);
        Pinpoint.LookPast(f, finds, seeds[0]);
        Pinpoint.LookPast(f, finds, seeds[^1]);
    });

    /// <summary>Takes a closer look at a crossing in which refinement showed no zero.</summary>
    public void Reconsider(Crossing crossing) =>
        Attempt(crossing.Low.X, crossing.High.X, () => Zoom([crossing.Low, crossing.High], zooms: 0));

    private static bool IsPlain(Reading reading) => reading.Marks == Marks.None && !reading.IsZero && !reading.IsBlurred;

    /// <summary>Whether the values change sign, or come near zero for how much they vary.</summary>
    private static bool NearsZero(List<Reading> run) =>
        run.Exists(reading => reading.Value.Sign != run[0].Value.Sign)
            || run.Max(reading => reading.Size) > run.Min(reading => reading.Size) + 3;

    /// <summary>Whether the run is so narrow that rounding may be all that makes it rough.</summary>
    private bool IsRoundingScale(List<Reading> run) => f.IsNoisy && Places.SharedBits(run[0].X, run[^1].X) > f.Bits / 4;

    /// <summary>Next to a pole, rounding makes huge values ragged.</summary>
    private bool IsNoisyPole(List<Reading> run) => IsRoundingScale(run) && f.Gauge?.IsPole(run[0].X) == true;

    private void Attempt(BigFloat from, BigFloat to, Action work)
    {
        try
        {
            work();
        }
        catch (SolveInterruptedException)
        {
            finds.Undecided.Add(new UndecidedPart(from, to, f.Interruption ?? UndecidedReason.Precision));
        }
    }

    private void Walk(List<Reading> readings, Ladder ladder, int zooms)
    {
        for (int i = 0; i < readings.Count; i++)
        {
            if (IsPlain(readings[i]))
            {
                if (i > 0 && readings[i - 1].Opposes(readings[i]))
                {
                    finds.Crossings.Add(new Crossing(readings[i - 1], readings[i]));
                }

                continue;
            }

            // A run of marked readings is taken whole, with the plain one on each side.
            int first = Math.Max(0, i - 1);
            while (i + 1 < readings.Count && !IsPlain(readings[i]))
            {
                i++;
            }

            List<Reading> run = readings[first..(i + 1)];
            Attempt(run[0].X, run[^1].X, () => Examine(run, ladder, zooms));
        }
    }

    private void Examine(List<Reading> run, Ladder ladder, int zooms)
    {
        Marks marks = run.Aggregate(Marks.None, (all, reading) => all | reading.Marks);
        int zeros = run.Count(reading => reading.IsZero);
        bool isCrowded = !IsRoundingScale(run)
            && run.Count(reading => reading.Marks == Marks.Stuck && !reading.IsZero) > LongestStuckRun;
        if (marks.HasFlag(Marks.Unfinished))
        {
            finds.Leave(run, f.Interruption ?? UndecidedReason.Budget);
            finds.TakeCrossings(run);
        }
        else if (marks.HasFlag(Marks.Abandoned) || (isCrowded && zeros == 0))
        {
            // An oscillation does not hit 0 exactly, but the rounding errors of a function that is identically zero often do.
            if (NearsZero(run) && !IsNoisyPole(run))
            {
                finds.Leave(run, zeros > (run.Count / 8) + 1 ? UndecidedReason.Vanishes : UndecidedReason.Accumulation);
            }
        }
        else if (run.Exists(reading => reading.IsBlurred) || zeros > 1)
        {
            new Blur(f, run).Judge(finds);
        }
        else if (marks.HasFlag(Marks.Core))
        {
            new Pinpoint(f, ladder).Judge(run, finds);
        }
        else if (marks.HasFlag(Marks.Stuck) && (zooms == 0 || Places.SharedBits(run[0].X, run[^1].X) < ladder.Bits - NarrowestZoomUnits))
        {
            Zoom(run, zooms);
        }
        else
        {
            if (run.Find(reading => reading.IsZero) is { } zero)
            {
                finds.Take(new Sighting(zero.X, f.Unit(zero.X, ladder.Bits)), f.HazeAt(zero.X, seemsZero: true));
            }

            finds.TakeCrossings(run);
        }
    }

    private void Zoom(List<Reading> run, int zooms)
    {
        if (zooms == MostZooms)
        {
            finds.Leave(run, UndecidedReason.Precision);
        }
        else if (new Focus(f, run).Find() is { } ladder)
        {
            List<Reading> seeds = run.ConvertAll(reading => new Reading(reading.X, reading.Value));
            Walk(ladder.Climb(seeds, Places.Gap(run[0].X, run[^1].X)), ladder, zooms + 1);
        }
    }
}
