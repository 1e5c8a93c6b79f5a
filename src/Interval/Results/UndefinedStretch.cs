namespace PrecisionMath.Interval;

/// <summary>A stretch of the interval on which the formula has no real value, and so no zero. Its ends are good to a few digits.</summary>
public sealed record UndefinedStretch
{
    internal UndefinedStretch(BigFloat from, BigFloat to) => (From, To) = (from, to);

    /// <summary>The lower end, which may be infinite. The formula may well be defined at the end itself.</summary>
    public BigFloat From { get; }

    /// <summary>The upper end.</summary>
    public BigFloat To { get; }
}
