namespace PrecisionMath.Interval;

/// <summary>A zero of f, before it is refined.</summary>
/// <param name="Bracket">A range that holds it, and no other zero of f.</param>
/// <param name="Defining">
/// A formula that is continuous on the bracket and vanishes there just at the zero, where it changes sign: f itself for a simple zero. Null
/// for a cluster that could not be taken apart; its bracket is already narrower than the digits asked for.
/// </param>
/// <param name="Multiplicity">Its multiplicity; for a cluster, the likeliest; 0 if none is shown.</param>
internal readonly record struct Isolated(Range<BigEnd> Bracket, Formula? Defining, int Multiplicity)
{
    /// <summary>Whether it is proved to be a zero in the interval.</summary>
    public bool IsProved { get; init; } = Defining is not null;
}
