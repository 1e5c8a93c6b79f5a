using System.Globalization;

namespace PrecisionMath.Methods;

/// <summary>The outcome of a solve: a root, or the reason that there is none.</summary>
/// <typeparam name="T">The number type of the root.</typeparam>
public readonly record struct Solution<T>
{
    internal Solution(SolveStatus status, T best, Budget budget)
    {
        Status = status;
        Best = best;
        KnownBits = budget.Bits;
        Iterations = budget.Iterations;
        Evaluations = budget.Evaluations;
        ProofEvaluations = budget.ProofEvaluations;
    }

    /// <summary>How the solve ended.</summary>
    public SolveStatus Status { get; private init; }

    /// <summary>Whether a root was found.</summary>
    public bool Converged => Status == SolveStatus.Converged;

    /// <summary>The root, to the precision of its type.</summary>
    /// <exception cref="InvalidOperationException">No root was found. The message says why.</exception>
    public T Root => Converged ? Best : throw new InvalidOperationException(Message);

    /// <summary>
    /// The root if there is one; otherwise the place of the pole or jump, or the point that came nearest to being a root.
    /// </summary>
    public T Best { get; private init; }

    /// <summary>
    /// Whether a true root is proved to agree with <see cref="Root"/> to its precision. It takes a <see cref="Formula"/>.
    /// </summary>
    public bool IsProved { get; internal init; }

    /// <summary>The multiplicity of a formula's root: exact when proved, else the likeliest. It is 0 when it is not known.</summary>
    public int Multiplicity { get; internal init; }

    /// <summary>The steps that the iteration took.</summary>
    public int Iterations { get; private init; }

    /// <summary>The evaluations of the function or a derivative that the iteration made.</summary>
    public int Evaluations { get; private init; }

    /// <summary>The evaluations that went into the proof alone.</summary>
    public int ProofEvaluations { get; private init; }

    /// <summary>The outcome in one sentence for the user.</summary>
    public string Message => Status switch
    {
        SolveStatus.Converged => IsProved ? $"A root was found near {Place}, and proved." : $"A root was found near {Place}.",
        SolveStatus.NoSignChange => "The function has the same sign at both ends, so they bracket no root; try other ends, or a start.",
        SolveStatus.Pole => $"The function changes sign at a pole near {Place}, which is not a root.",
        SolveStatus.Jump => $"The function jumps over zero near {Place}, without passing through it.",
        SolveStatus.Runaway => $"The search ran away to {Place}: the function keeps shrinking that way, but does not reach zero.",
        SolveStatus.Underflow => $"The function cannot be told from zero over a whole stretch near {Place}, as when it underflows.",
        SolveStatus.Stalled => $"The search stalled near {Place}, where the function gets no nearer to zero and was not seen to reach it.",
        SolveStatus.BudgetSpent => string.Create(CultureInfo.InvariantCulture, $"The budget was spent after {Evaluations} evaluations."),
        SolveStatus.Cancelled => "The solve was cancelled.",
        SolveStatus.OutOfRange => "There is a root, but it is too large or too small for the number type. A big type can hold it.",
        _ => $"The function is undefined or cannot be computed near {Place}, and no root was found elsewhere.",
    };

    /// <summary>The significant bits of <see cref="Best"/> that are right.</summary>
    internal int KnownBits { get; init; }

    private string Place => PlaceText.Of(Best, KnownBits, Status, IsProved);

    /// <summary>The same as <see cref="Message"/>.</summary>
    public override string ToString() => Message;

    /// <summary>The same outcome in another type.</summary>
    internal Solution<TOther> With<TOther>(TOther best) => new()
    {
        Status = Status,
        Best = best,
        KnownBits = KnownBits,
        IsProved = IsProved,
        Multiplicity = Multiplicity,
        Iterations = Iterations,
        Evaluations = Evaluations,
        ProofEvaluations = ProofEvaluations,
    };
}
