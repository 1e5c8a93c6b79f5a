using PrecisionMath.Methods;

namespace PrecisionMath.Interval;

/// <summary>
/// A stretch where f computes to zero or to rounding noise. If it is narrow it is one zero that the type cannot place more closely.
/// If it is wide, or may be a tail that underflows, no zero can be told there.
/// </summary>
internal sealed class Blur
{
    private const int WidestOctaves = 4;
    private const int UnderflowOctaves = 10;
    private const int ChanceBits = 6;

    private readonly SampledFunction _f;
    private readonly List<Reading> _readings;
    private readonly List<BigFloat> _zeros = [];
    private readonly bool _hasCrossing;

    /// <param name="f">The function.</param>
    /// <param name="readings">Those of the stretch, with one more on each side where there is one.</param>
    public Blur(SampledFunction f, List<Reading> readings)
    {
        (_f, _readings) = (f, readings);
        for (int i = 0; i < readings.Count; i++)
        {
            if (readings[i].IsZero)
            {
                _zeros.Add(readings[i].X);
            }
            else if (i > 0 && readings[i - 1].Opposes(readings[i]))
            {
                _hasCrossing = true;
                _zeros.Add(
                    Places.Between(readings[i - 1].X, readings[i].X, 1 / (1 + double.Exp2(readings[i].Size - readings[i - 1].Size))));
            }
        }
    }

    /// <summary>Whether the values are noise, and not for a good part exactly zero as those of a function that vanishes.</summary>
    private bool IsNoise =>
        _readings.Exists(reading => reading.IsBlurred) && 4 * _readings.Count(reading => reading.IsZero) < _readings.Count;

    /// <summary>Adds the zero, or the stretch as undecided, or nothing if f is clear of zero here or only has a hole.</summary>
    public void Judge(Finds finds)
    {
        if (IsNoise && _f.Gauge!.IsPole(_readings[_readings.Count / 2].X))
        {
            return;
        }

        if (_zeros.Count == 0)
        {
            if (_readings.Exists(reading => reading.Size < reading.Noise))
            {
                finds.Faint.Add(new UndecidedPart(_readings[0].X, _readings[^1].X, UndecidedReason.Noise));
            }

            return;
        }

        (BigFloat low, BigFloat high) = (_zeros[0], _zeros[^1]);
        bool underflows = _readings.Exists(reading => reading.Value.IsRegular && reading.Size < _f.LeastExponent + UnderflowOctaves);
        if (!IsNarrow(low, high, mayBeTail: underflows || low == _f.From || high == _f.To))
        {
            finds.Leave(_readings, IsNoise ? UndecidedReason.Noise : UndecidedReason.Vanishes);
            return;
        }

        Reading centre = _f.Read(Centre(low, high));
        BigFloat error = BigFloat.Max(Places.Distance(_readings[0].X, centre.X), Places.Distance(_readings[^1].X, centre.X));
        bool hasHole = !centre.IsDefined || _readings.Exists(reading => BigFloat.IsZero(reading.X) && !reading.IsDefined);
        Haze<BigFloat> haze = underflows ? default : _f.HazeAt(hasHole ? high : centre.X, seemsZero: true);
        error = haze.Kind == HazeKind.Root && IsNoise ? BigFloat.Max(Places.Gap(low, high), haze.Radius) : error;
        Approach approach = new(_f, centre, BigFloat.ScaleB(BigFloat.Max(error, haze.Radius), 1));

        // Values that only sink to zero beside a hole hide nothing.
        if (haze.Kind == HazeKind.Pole || (hasHole && approach.IsPowerLike && !_hasCrossing))
        {
            return;
        }

        bool isVouchedFor = haze.Kind == HazeKind.Root || underflows || !_f.HasFixedPrecision;
        if (haze.Kind == HazeKind.Lost || (IsNoise && (hasHole || !isVouchedFor || !approach.FallsOnEitherSide)))
        {
            finds.Leave(_readings, UndecidedReason.Noise);
        }
        else if (underflows && centre.IsDefined && !approach.IsPowerLike)
        {
            finds.Leave(_readings, UndecidedReason.Vanishes);
        }
        else if (!hasHole)
        {
            finds.Take(new Sighting(centre.X, error, approach.Multiplicity), haze);
        }
    }

    private bool IsNarrow(BigFloat low, BigFloat high, bool mayBeTail)
    {
        BigFloat width = Places.Gap(low, high), size = BigFloat.MaxMagnitude(low, high);
        if (!width.IsRegular || !_f.IsNoisy)
        {
            return width <= _f.Unit(low.Sign * high.Sign <= 0 ? BigFloat.One : size, _f.Bits + 2);
        }

        long scale = Math.Max(size.Exponent, 0);
        long widest = mayBeTail ? Math.Max(scale - WidestOctaves, 0) - (_f.Bits / 6) : scale - WidestOctaves;
        return width.Exponent <= Math.Min(widest, _f.Width.Exponent - WidestOctaves);
    }

    /// <summary>An end of the interval, or a number too short to be in the stretch by chance, or else the middle.</summary>
    private BigFloat Centre(BigFloat low, BigFloat high) =>
        low == _f.From ? low
        : high == _f.To ? high
        : Places.Shortest(low, high) is var guess && (!guess.IsRegular || guess.SignificantBits + ChanceBits < Places.SharedBits(low, high))
            ? guess
        : Places.Between(low, high, 0.5);
}
