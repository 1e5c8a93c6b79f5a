using PrecisionMath.Methods;

namespace PrecisionMath.Interval;

/// <summary>
/// Says whether the centre of a ladder is a zero, from how f nears it. It may also be a pole, a jump, a hole or nothing at all.
/// </summary>
internal sealed class Pinpoint(SampledFunction f, Ladder ladder)
{
    private const int CheapBits = 64;
    private const int NeighbourUnits = 3;

    private readonly Reading _centre = ladder.AtCentre!;

    /// <summary>Whether the numbers of the function's own type have run out here.</summary>
    private bool IsCoarse => f.IsNoisy && f.ResolutionAt(_centre.X) == f.Bits && _centre.X.IsRegular;

    /// <summary>
    /// A bound of a black box is itself rounded, so a zero just beyond it counts, as that of sin at <see cref="Math.PI"/>.
    /// </summary>
    public static void LookPast(SampledFunction f, Finds finds, Reading end)
    {
        Approach At(int bits) => new(f, end, BigFloat.ScaleB(f.Unit(end.X, bits), Ladder.CoreUnits));
        if (f.IsNoisy && end.X.IsRegular && end.Value.IsRegular
            && (f.Bits <= 2 * CheapBits || At(Places.BitsToTell(f.From, f.To) + CheapBits).Vanishes)
            && At(f.Bits) is { Vanishes: true } approach)
        {
            finds.Take(new Sighting(end.X, f.Unit(end.X, f.Bits - 1), approach.Multiplicity), f.HazeAt(end.X, seemsZero: true));
        }
    }

    /// <param name="run">Readings that include the centre and the innermost rungs.</param>
    /// <param name="finds">Where the verdict goes.</param>
    public void Judge(List<Reading> run, Finds finds)
    {
        int index = run.IndexOf(_centre);
        (Reading low, Reading high) = (run[Math.Max(0, index - 1)], run[Math.Min(run.Count - 1, index + 1)]);
        finds.TakeCrossings(run[..index]);
        finds.TakeCrossings(run[(index + 1)..]);
        if (_centre.IsLevelWith(low) && _centre.IsLevelWith(high) && !IsCoarse)
        {
            return;
        }

        // At an exact place the value says whether f is zero. At any other it is only the nearest to a zero that could be had.
        bool isShort = Places.IsShort(_centre.X, ladder.Bits), isExact = isShort && !IsCoarse;
        Approach approach = new(f, _centre, ladder.Radius);
        Continuity continuity = _centre.IsZero && isExact ? Continuity.Continuous : f.ContinuityOn(low.X, high.X);
        bool isZero = _centre.IsZero || (isExact
            ? approach.Vanishes && low.Opposes(high) && continuity != Continuity.Continuous
            : approach.Vanishes || (isShort && approach.ReachesZero));
        Haze<BigFloat> haze = BigFloat.IsFinite(_centre.Value) ? f.HazeAt(_centre.X, isZero) : default;
        if (haze.Kind != HazeKind.None)
        {
            // The power shows truly only well clear of the noise.
            approach = haze.Radius > approach.Radius ? new Approach(f, _centre, BigFloat.ScaleB(haze.Radius, 1)) : approach;
            finds.Take(new Sighting(_centre.X, ladder.Radius, approach.Multiplicity), haze);
        }
        else if (isZero && continuity is Continuity.Continuous or Continuity.Unknown)
        {
            finds.Zeros.Add(new Sighting(_centre.X, BigFloat.Max(approach.Radius, haze.Radius), approach.Multiplicity));
        }
        else if (continuity == Continuity.Continuous)
        {
            finds.TakeCrossings([low, _centre, high]);
        }
        else if (continuity != Continuity.Undefined && !isExact && (isZero || approach.FallsOnOneSideOnly))
        {
            JudgeBranchPoint(low, high, finds);
        }
    }

    /// <summary>Where f tends to zero in one branch, all hangs on which branch the place itself belongs to.</summary>
    private void JudgeBranchPoint(Reading low, Reading high, Finds finds)
    {
        if (IsCoarse)
        {
            finds.Zeros.AddRange(
                Neighbours(NeighbourUnits).Where(next => next.IsZero).Take(1).Select(next => new Sighting(next.X, ladder.Radius)));
        }
        else
        {
            finds.Leave([low, high], UndecidedReason.Singularity);
        }
    }

    /// <summary>Readings at the numbers next to the centre, out to so many units.</summary>
    private IEnumerable<Reading> Neighbours(int units) => Enumerable.Range(-2 * units, (4 * units) + 1)
        .Select(halves => f.Snap(Places.Shift(_centre.X, Places.Times(f.Unit(_centre.X, ladder.Bits), halves / 2.0))))
        .Where(x => x != _centre.X).Distinct().Select(f.Read);
}
