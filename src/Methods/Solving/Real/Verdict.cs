using System.Numerics;

namespace PrecisionMath.Methods;

/// <summary>What a search concluded about a place.</summary>
/// <param name="Status">The conclusion.</param>
/// <param name="X">The root, or the place of the failure.</param>
internal readonly record struct Verdict<T>(SolveStatus Status, T X)
{
    public bool IsRoot => Status == SolveStatus.Converged;

    /// <summary>How far rounding noise may have moved the place; 0 if none was seen to.</summary>
    public T? Blur { get; init; }
}

/// <summary>Why a place might be a root.</summary>
internal enum Clue
{
    /// <summary>The function computes to zero there.</summary>
    Zero,

    /// <summary>It changes sign between neighbouring numbers.</summary>
    Crossing,

    /// <summary>|f| has a minimum there, and was still falling when the numbers ran out.</summary>
    Touch,

    /// <summary>Its domain ends there, and |f| falls toward the end.</summary>
    FallingEdge,

    /// <summary>Its domain ends there, and a root could only lie nearer to the end than the numbers can show.</summary>
    Edge,
}

/// <summary>A place that has been narrowed as far as the numbers allow, and awaits a verdict.</summary>
internal readonly record struct Candidate<T>(Clue Clue, T X, Sample<T> Low, Sample<T> High)
    where T : INumber<T>;
