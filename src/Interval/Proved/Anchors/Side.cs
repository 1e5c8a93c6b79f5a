namespace PrecisionMath.Interval;

/// <summary>What f is proved to do on one side of an anchor, within its box.</summary>
internal enum Side
{
    /// <summary>Nothing is proved.</summary>
    Unknown,

    /// <summary>It is defined nowhere there, or that side is outside the interval.</summary>
    Absent,

    /// <summary>It has no zero.</summary>
    NoZero,

    /// <summary>It is zero throughout.</summary>
    Vanishes,
}
