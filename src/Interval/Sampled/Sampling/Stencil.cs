using System.Runtime.CompilerServices;

namespace PrecisionMath.Interval;

/// <summary>
/// Five readings in a row, and whether they show all that f does between them: it stays clear of zero, or crosses it straight.
/// Every test compares f with itself, so no scale of f or of x changes a verdict.
/// </summary>
internal readonly ref struct Stencil
{
    public const int Length = 5;

    // Beside the least |f|, or beside a step of a crossing, this much may go unexplained by a cubic.
    private const double Tolerance = 1.0 / 32;

    // A parabola that hides a zero between readings varies by more than this, and so does the slope of a cubic that hides three.
    private const double WidestRatio = 2.5;
    private const double SteepOctaves = 4096;

    private readonly ReadOnlySpan<Reading> _readings;
    private readonly Five _places;
    private readonly Five _logDistances;
    private readonly Five _values;
    private readonly long _exponent;
    private readonly bool _isWide;

    /// <param name="readings">Five, in rising order, and all on one side of the centre.</param>
    /// <param name="centre">The place about which f may follow a power law; NaN for none.</param>
    public Stencil(ReadOnlySpan<Reading> readings, BigFloat centre)
    {
        _readings = readings;
        long width = Places.Gap(readings[0].X, readings[^1].X).Exponent;
        _isWide = width >= Places.Gap(centre, readings[0].X > centre ? readings[0].X : readings[^1].X).Exponent;
        _exponent = -BigFloat.MaxExponent;
        foreach (Reading reading in readings)
        {
            _exponent = reading.Value.IsRegular ? Math.Max(_exponent, reading.Value.Exponent) : _exponent;
        }

        for (int i = 0; i < Length; i++)
        {
            _places[i] = BigFloat.ScaleB(Places.Gap(readings[0].X, readings[i].X), -width).ToDouble();
            _values[i] = BigFloat.ScaleB(readings[i].Value, -_exponent).ToDouble();
            _logDistances[i] = _isWide ? Places.Log2(Places.Gap(centre, readings[i].X)) : 0;
        }
    }

    /// <summary>log2 of the most by which a value misses the cubic through the other four.</summary>
    public double Misfit => Math.Log2(MisfitOf(_places, _values)) + _exponent;

    /// <summary>The misfit, but no more than the values could make it if the gaps were even.</summary>
    public double Roughness => Math.Min(Misfit, _exponent + 2);

    public bool IsResolved => IsClear() || IsStraight();

    /// <summary>The width of the gap after a reading, on the scale on which the readings should be even.</summary>
    public double WidthOf(int gap) => _isWide ? Math.Abs(_logDistances[gap + 1] - _logDistances[gap]) : _places[gap + 1] - _places[gap];

    // The fourth divided difference is the sum of y_k / w_k, and the cubic through the others misses y_k by w_k times it.
    private static double MisfitOf(in Five t, in Five y)
    {
        double difference = 0, largest = 0;
        for (int k = 0; k < Length; k++)
        {
            double w = 1;
            for (int j = 0; j < Length; j++)
            {
                w *= j == k ? 1 : t[k] - t[j];
            }

            difference += (y[k] - y[2]) / w;
            largest = Math.Max(largest, Math.Abs(w));
        }

        return Math.Abs(difference) * largest;
    }

    /// <summary>One sign, and a smooth course of f, of log f, or of log f against the log of the distance from the centre.</summary>
    public bool IsClear()
    {
        Five sizes = default;
        (double least, double most, int ties) = (double.PositiveInfinity, double.NegativeInfinity, 0);
        for (int i = 0; i < Length; i++)
        {
            if (!_readings[i].Value.IsRegular || _readings[i].Opposes(_readings[0]))
            {
                return false;
            }

            sizes[i] = _readings[i].Size;
            (least, most) = (Math.Min(least, sizes[i]), Math.Max(most, sizes[i]));
            ties += i > 0 && _readings[i].Value == _readings[i - 1].Value ? 1 : 0;
        }

        // A lone step between two levels is rounding, or a jump that leads nowhere near zero.
        // Where f changes by thousands of octaves, only a change of sign could show a zero.
        double tolerance = Tolerance * (1 + Math.Max(0, most - least - SteepOctaves)) + (1e-9 * Math.Abs(most));
        return ties >= Length - 2
            || (most - least < Math.Log2(WidestRatio) && Misfit < least + Math.Log2(Tolerance))
            || MisfitOf(_places, sizes) < tolerance
            || (_isWide && MisfitOf(_logDistances, sizes) < tolerance);
    }

    private bool IsStraight()
    {
        (double least, double most) = (double.PositiveInfinity, 0);
        double rise = _values[Length - 1] - _values[0];
        for (int i = 1; i < Length; i++)
        {
            double slope = (_values[i] - _values[i - 1]) / (_places[i] - _places[i - 1]) / rise;
            (least, most) = (Math.Min(least, slope), Math.Max(most, slope));
        }

        return most < WidestRatio * least && MisfitOf(_places, _values) < Tolerance * Math.Abs(rise) / 2;
    }

    [InlineArray(Length)]
    private struct Five
    {
        private double _first;
    }
}
