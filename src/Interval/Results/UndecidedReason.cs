namespace PrecisionMath.Interval;

/// <summary>Why a search could not decide a part of the interval.</summary>
public enum UndecidedReason
{
    /// <summary>The budget of evaluations was spent.</summary>
    Budget,

    /// <summary>The search was cancelled.</summary>
    Cancelled,

    /// <summary>The search had found as many zeros as it may, or saw that it would pass the default limit.</summary>
    TooManyZeros,

    /// <summary>The function is zero throughout the part, or cannot be told from zero there.</summary>
    Vanishes,

    /// <summary>The zeros seem to have no end, as those of sin(1/x) near 0 or of sin(x) toward infinity.</summary>
    Accumulation,

    /// <summary>
    /// The function is undefined or not smooth at a point of the part, and could not be bounded away from zero beside it.
    /// </summary>
    Singularity,

    /// <summary>The function could not be bounded away from zero toward an infinite bound.</summary>
    Unbounded,

    /// <summary>The most precision that the search allows itself did not decide the part.</summary>
    Precision,

    /// <summary>The part holds a zero that is too large or too small for the number type.</summary>
    OutOfRange,

    /// <summary>The values that a lambda computes there are rounding noise, as beside a 0/0 or where large terms cancel.</summary>
    Noise,
}
