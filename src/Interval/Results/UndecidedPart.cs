namespace PrecisionMath.Interval;

/// <summary>A part of the interval that may hold zeros which are not in the list.</summary>
public sealed record UndecidedPart
{
    internal UndecidedPart(BigFloat from, BigFloat to, UndecidedReason reason)
    {
        From = from;
        To = to;
        Reason = reason;
    }

    /// <summary>The lower end. It is a <see cref="BigFloat"/> because it may be infinite, or beyond the range of the zeros' type.</summary>
    public BigFloat From { get; }

    /// <summary>The upper end.</summary>
    public BigFloat To { get; }

    /// <summary>Why the part was not decided.</summary>
    public UndecidedReason Reason { get; }

    /// <summary>The reason in plain words, as a clause with no capital or full stop.</summary>
    public string Explanation => Reason switch
    {
        UndecidedReason.Budget => "the budget of evaluations was spent",
        UndecidedReason.Cancelled => "the search was cancelled",
        UndecidedReason.TooManyZeros => "the limit on the number of zeros was reached, or soon would be",
        UndecidedReason.Vanishes => "the function is zero throughout, or cannot be told from zero",
        UndecidedReason.Accumulation => "the function oscillates too often to follow, and may have infinitely many zeros",
        UndecidedReason.Singularity => "the function is undefined or not smooth at a point, and cannot be bounded away from zero beside it",
        UndecidedReason.Unbounded => "the function cannot be bounded away from zero toward infinity",
        UndecidedReason.Precision => "the most precision that the search allows itself did not decide it",
        UndecidedReason.Noise => "the computed values are rounding noise, which may hide a zero or feign one",
        _ => "a zero there is too large or too small for the number type",
    };
}
