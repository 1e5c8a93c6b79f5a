namespace PrecisionMath.Interval;

/// <summary>
/// Readings that close in on a centre from both sides, by ever larger factors. A function that has nothing more to show there follows
/// a power of the distance, and the sampler adds readings at any scale where it does not.
/// </summary>
internal sealed class Ladder
{
    /// <summary>The innermost rung is 2^4 units of the resolution from the centre.</summary>
    public const int CoreUnits = 4;

    private const int DepthAtZero = 256;
    private const long GreatestDepth = 1 << 20;
    private const int CloseOctaves = 12;
    private const int MostCloseRungs = 48;
    private const int LevelRungs = 3;

    private readonly SampledFunction _f;
    private readonly Random _jitter = new(2);

    /// <param name="f">The function.</param>
    /// <param name="centre">The centre, which may be outside the interval.</param>
    /// <param name="bits">The resolution that the rungs go down to.</param>
    public Ladder(SampledFunction f, BigFloat centre, int bits)
    {
        (_f, Centre, Bits) = (f, centre, bits);
        AtCentre = f.From <= centre && centre <= f.To ? f.Read(centre) : null;
        long atZero = Math.Max(Math.Min(f.Width.IsRegular ? f.Width.Exponent : 0, 0) - bits - DepthAtZero, f.LeastExponent);
        Radius = BigFloat.ScaleB(centre.IsRegular ? f.Unit(centre, bits) : BigFloat.ScaleB(BigFloat.One, atZero), CoreUnits);
    }

    public BigFloat Centre { get; }

    public int Bits { get; }

    /// <summary>The reading at the centre, if that is in the interval.</summary>
    public Reading? AtCentre { get; }

    /// <summary>The distance of the innermost rung, unless f levels off sooner.</summary>
    public BigFloat Radius { get; }

    /// <summary>Adds rungs to the given readings, which rise, and has the sampler fill in each side.</summary>
    /// <param name="seeds">Readings that include both ends of the stretch.</param>
    /// <param name="reach">The distance from the centre at which the rungs begin.</param>
    public List<Reading> Climb(List<Reading> seeds, BigFloat reach)
    {
        Sampler sampler = new(_f, Centre, Bits);
        List<Reading> Side(int side) => sampler.Fill(
        [
            .. seeds.Where(seed => seed.X.CompareTo(Centre) * side > 0)
                .Where(seed => seed == seeds[0] || seed == seeds[^1] || Places.Distance(Centre, seed.X) > BigFloat.ScaleB(Radius, 1))
                .Concat(Rungs(side, reach, seeds[0].X, seeds[^1].X)).DistinctBy(reading => reading.X).OrderBy(reading => reading.X),
        ]);

        List<Reading> readings = Side(-1);
        int middle = readings.Count;
        readings.AddRange(AtCentre is null ? Side(1) : [AtCentre, .. Side(1)]);
        for (int i = Math.Max(0, middle - 1); AtCentre is not null && i <= Math.Min(readings.Count - 1, middle + 1); i++)
        {
            readings[i].Marks |= Marks.Core;
        }

        return readings;
    }

    private IEnumerable<Reading> Rungs(int side, BigFloat reach, BigFloat low, BigFloat high)
    {
        // Around 0 the rungs stay close down to well below 1, where most functions have their features.
        long top = reach.Exponent - 1, floor = Radius.Exponent - 1;
        long close = (Centre.IsRegular ? top : Math.Min(top, 0)) - CloseOctaves, step = Math.Max(2, (top - close) / MostCloseRungs);
        (int levelRungs, double lastSize) = (0, double.NaN);
        for (long exponent = top; reach.IsRegular && exponent >= floor && levelRungs < LevelRungs;)
        {
            double jitter = exponent == floor ? 1 : 1 + (0.4 * _jitter.NextDouble());
            BigFloat x = _f.Snap(Places.Shift(Centre, BigFloat.ScaleB(BigFloat.FromDouble(side * jitter), exponent)));
            if (low < x && x < high)
            {
                Reading rung = _f.Read(x);
                yield return rung;
                levelRungs = exponent <= close && AtCentre?.IsLevelWith(rung) == true ? levelRungs + 1 : 0;

                // A value at 0 that is not 0 may be tiny, and then the zeros around it can be told from 0 at any depth.
                bool isFalling = !Centre.IsRegular && AtCentre is { Value.IsRegular: true } && AtCentre.Size < rung.Size
                    && rung.Size < lastSize - 1;
                floor = exponent == floor && isFalling ? Math.Max(2 * floor, Math.Max(-GreatestDepth, _f.LeastExponent)) : floor;
                lastSize = rung.Size;
            }
            else if (side > 0 ? x <= low : x >= high)
            {
                yield break;
            }

            long next = exponent - (exponent > close ? step : 2 + ((close - exponent) / 2));
            exponent = exponent > floor && next < floor + 2 ? floor : next;
        }
    }
}
