using PrecisionMath.Methods;

namespace PrecisionMath.Interval;

/// <summary>What the sampler has noted about the function around a reading.</summary>
[Flags]
internal enum Marks
{
    None = 0,

    /// <summary>Still rough at the finest spacing: there is a pole, a jump, an edge, a multiple zero or a cluster.</summary>
    Stuck = 1,

    /// <summary>Oscillating too fast to follow.</summary>
    Abandoned = 2,

    /// <summary>Still rough when the search was interrupted.</summary>
    Unfinished = 4,

    /// <summary>The centre of a ladder, or its innermost rung.</summary>
    Core = 8,
}

/// <summary>One sample of the function.</summary>
internal sealed class Reading(BigFloat x, BigFloat value)
{
    public BigFloat X { get; } = x;

    public BigFloat Value { get; } = value;

    /// <summary>log2 |f|.</summary>
    public double Size { get; } = Places.Log2(value);

    public Marks Marks { get; set; }

    /// <summary>log2 of the rounding noise, where that was measured and found to matter.</summary>
    public double Noise { get; set; } = double.NegativeInfinity;

    /// <summary>Whether the sampler has yet to test the stencils that hold this reading.</summary>
    public bool IsNew { get; set; } = true;

    public bool IsZero => BigFloat.IsZero(Value);

    public bool IsDefined => !BigFloat.IsNaN(Value);

    public Sample<BigFloat> Sample => new(X, Value);

    /// <summary>Whether the value is lost in the rounding noise.</summary>
    public bool IsBlurred => double.IsFinite(Noise) && Size <= Noise + 1;

    public static void Mark(ReadOnlySpan<Reading> readings, Marks marks)
    {
        foreach (Reading reading in readings)
        {
            reading.Marks |= marks;
        }
    }

    public static void MarkNoise(ReadOnlySpan<Reading> readings, double noise)
    {
        foreach (Reading reading in readings)
        {
            reading.Noise = Math.Max(reading.Noise, noise);
        }
    }

    public bool Has(Marks marks) => (Marks & marks) != 0;

    /// <summary>Whether two values that are not zero differ by only a few percent.</summary>
    public bool IsLevelWith(Reading other) => !Opposes(other) && Math.Abs(Size - other.Size) < 1.0 / 16;

    public bool Opposes(Reading other) => Value.Sign * other.Value.Sign < 0;
}
