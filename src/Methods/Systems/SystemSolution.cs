using System.Globalization;

namespace PrecisionMath.Methods;

/// <summary>The outcome of solving a system: a root, or the reason that there is none.</summary>
/// <typeparam name="T">The number type of the root.</typeparam>
public sealed class SystemSolution<T>
{
    private const int MostShown = 6;

    private readonly Budget _budget;

    internal SystemSolution(SolveStatus status, IReadOnlyList<T> best, IReadOnlyList<int> knownBits, Budget budget) =>
        (Status, Best, KnownBits, _budget) = (status, best, knownBits, budget);

    /// <summary>How the solve ended.</summary>
    public SolveStatus Status { get; }

    /// <summary>Whether a root was found.</summary>
    public bool Converged => Status == SolveStatus.Converged;

    /// <summary>The root, in the order of the start. A component that cannot be told from 0 is 0.</summary>
    /// <exception cref="InvalidOperationException">No root was found. The message says why.</exception>
    public IReadOnlyList<T> Root => Converged ? Best : throw new InvalidOperationException(Message);

    /// <summary>The root if there is one; otherwise the point at which the search ended.</summary>
    public IReadOnlyList<T> Best { get; }

    /// <summary>Whether a true root is proved to agree with <see cref="Root"/> to its precision. It takes real formulas.</summary>
    public bool IsProved { get; internal init; }

    /// <summary>The steps that the iteration took.</summary>
    public int Iterations => _budget.Iterations;

    /// <summary>The evaluations that the iteration made. All of F counts as one, and so does a Jacobian that is not differenced.</summary>
    public int Evaluations => _budget.Evaluations;

    /// <summary>The evaluations that went into the proof alone.</summary>
    public int ProofEvaluations => _budget.ProofEvaluations;

    /// <summary>The outcome in one sentence for the user.</summary>
    public string Message => Status switch
    {
        SolveStatus.Converged => $"A root was found near {Place}{(IsProved ? ", and proved" : "")}.",
        SolveStatus.Singular => $"The Jacobian is singular near {Place}: there may be a multiple root, a curve of roots, or none.",
        SolveStatus.Runaway => $"The search ran away to {Place}, without reaching a root that the number type can hold.",
        SolveStatus.Underflow => $"The root near {Place} has a component that is too small for the number type.",
        SolveStatus.Stalled => $"The search stalled near {Place}, where the equations get no nearer to zero; try another start.",
        SolveStatus.BudgetSpent => string.Create(CultureInfo.InvariantCulture, $"The budget was spent after {Evaluations} evaluations."),
        SolveStatus.Cancelled => "The solve was cancelled.",
        _ => $"The equations or their derivatives are undefined or overflow at {Place}, and no root was found elsewhere.",
    };

    /// <summary>The names of the unknowns of formulas.</summary>
    internal IReadOnlyList<string> Unknowns { get; init; } = [];

    /// <summary>log2 of a bound on the error of each component of a root, before it was rounded to the type.</summary>
    internal IReadOnlyList<double> Errors { get; init; } = [];

    /// <summary>The iterates for formulas, with the bits of each.</summary>
    internal IEnumerable<(BigComplex[] X, int Bits)> Path { get; init; } = [];

    /// <summary>The significant bits of each component of <see cref="Best"/> that are right.</summary>
    internal IReadOnlyList<int> KnownBits { get; }

    private string Place
    {
        get
        {
            IEnumerable<string> shown = Best.Zip(KnownBits, (x, bits) => PlaceText.Of(x, bits, Status, isProved: false)).Take(MostShown);
            return $"({string.Join(", ", shown)}{(Best.Count > MostShown ? ", ..." : "")})";
        }
    }

    /// <summary>One component of the root of formulas.</summary>
    /// <param name="unknown">Its name.</param>
    /// <exception cref="InvalidOperationException">No root was found. The message says why.</exception>
    /// <exception cref="KeyNotFoundException">No unknown has that name.</exception>
    public T this[string unknown] => Unknowns.TakeWhile(name => name != unknown).Count() is int index && index < Unknowns.Count
        ? Root[index]
        : throw new KeyNotFoundException($"The system has no unknown called '{unknown}'.");

    /// <summary>The same as <see cref="Message"/>.</summary>
    public override string ToString() => Message;

    /// <summary>The same outcome in another type.</summary>
    internal SystemSolution<TOther> Select<TOther>(Func<T, TOther> convert) =>
        new(Status, [.. Best.Select(convert)], KnownBits, _budget) { IsProved = IsProved, Unknowns = Unknowns };
}
