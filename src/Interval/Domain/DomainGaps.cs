namespace PrecisionMath.Interval;

/// <summary>Where in an interval a formula has no real value.</summary>
/// <param name="Stretches">The stretches found, in rising order.</param>
/// <param name="MayBeMore">Whether the work ran out before all of the interval had been looked at.</param>
/// <param name="OddRoot">An exponent such as 1/3 whose base is negative on a stretch, where an odd root would have been real.</param>
internal sealed record DomainGaps(UndefinedStretch[] Stretches, bool MayBeMore, Rational? OddRoot)
{
    public static DomainGaps None { get; } = new([], MayBeMore: false, OddRoot: null);
}
