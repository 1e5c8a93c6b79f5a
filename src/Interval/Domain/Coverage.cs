namespace PrecisionMath.Interval;

/// <summary>What is shown of a formula's domain on a range.</summary>
internal enum Coverage
{
    /// <summary>Nothing.</summary>
    Unknown,

    /// <summary>The formula is defined nowhere there.</summary>
    Undefined,

    /// <summary>It is defined there, but for poles and holes.</summary>
    Defined,
}
