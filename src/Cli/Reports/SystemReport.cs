using System.Numerics;
using System.Text.Json.Nodes;
using PrecisionMath.Methods;

namespace PrecisionMath.Cli;

/// <summary>The root of a system or the reason that there is none; or, when a number of iterations was asked for, their table.</summary>
internal sealed class SystemReport<T>(SystemTrace<T> trace, int digits, int? iterations, TimeSpan elapsed) : Report
    where T : INumberBase<T>
{
    private const int MeasureDigits = 6;
    private const int PlaceDigits = 20;

    /// <summary>Whether the work was interrupted, and the trace is of fewer digits than were asked for.</summary>
    public bool IsCutShort { get; init; }

    // A run of set length has answered once it has taken its steps.
    public override ExitCode ExitCode =>
        !IsCutShort && (Solution.Converged || Solution.Iterations == iterations) ? ExitCode.Answered : ExitCode.Unsettled;

    private bool HasRoot => Solution.Converged && !IsCutShort;

    private string Status => Prose.Keyword(IsCutShort ? SolveStatus.Cancelled : Solution.Status);

    private SystemSolution<T> Solution => trace.Solution;

    private IEnumerable<int> Components => Enumerable.Range(0, Solution.Unknowns.Count);

    public override JsonObject ToJson() => new()
    {
        ["status"] = Status,
        ["root"] = HasRoot ? ByName(j => Root(j).Text) : null,
        ["proved"] = HasRoot && Solution.IsProved,
        ["bound"] = HasRoot ? ByName(BoundAtOrigin) : null,
        ["best"] = HasRoot ? null : ByName(Best),
        ["message"] = Message,
        ["iterations"] = Solution.Iterations,
        ["evaluations"] = Solution.Evaluations,
        ["proof_evaluations"] = Solution.ProofEvaluations,
        ["order"] = iterations is null ? null : Rounded(trace.Order, 4),
        ["trace"] = ArrayOf(trace.Iterates, iterate => new JsonObject
        {
            ["x"] = ByName(j => Place(iterate.X[j])),
            ["error"] = Measure(iterate.Error),
            ["residual"] = Measure(iterate.Residual),
            ["step"] = Measure(iterate.Step),
        }),
        ["seconds"] = Seconds(elapsed),
    };

    public override Table ToRecords() => iterations is not null ? ToTable() : new(
        ["status", "unknown", "root", "root_imaginary", "proved"],
        [.. Components.Select(j =>
        {
            (Cell real, Cell imaginary) = Solution.Converged ? Root(j).Parts : ("", "");
            return (Cell[])[Status, Solution.Unknowns[j], real, imaginary, HasRoot && Solution.IsProved];
        })]);

    public override Table ToTable() => iterations is null
        ? new(
            ["unknown", "root"],
            [.. Components.Where(_ => Solution.Converged).Select(j => (Cell[])[Cell.Unknown(Solution.Unknowns[j]), Root(j).Cell])])
        : new(
            ["k", "step", "residual", "error"],
            [.. trace.Iterates.Select((x, k) =>
                (Cell[])[k + 1, .. new[] { x.Step, x.Residual, x.Error }.Select(Measure).Select(Cell.Number)])]);

    public override IEnumerable<string> ToLines() =>
    [
        .. iterations is null ? [] : base.ToLines(),
        .. Components.Where(_ => Solution.Converged).Select(j =>
            $"{Solution.Unknowns[j]} = {Root(j)}{(BoundAtOrigin(j) is { } bound and not "0" ? $"  (within {bound})" : "")}"),
    ];

    public override IEnumerable<string> Explain()
    {
        Accuracy accuracy = Accuracy.Of<T>(digits);
        if (IsCutShort)
        {
            yield return Apology;
        }

        if (iterations is not null)
        {
            yield return "The measures are Euclidean norms. "
                + "A blank is one that the precision cannot resolve, or an error with no root in reach."
                + (trace.Order is { } order ? $" The order from the last three steps is {Cell.Figure(order, "0.00").Text}." : "");
        }

        yield return !Solution.Converged ? Outcome
            : Solution.IsProved ? $"Proved: the system has a root there, and each value is {accuracy.Promise}. There may be other roots."
            : $"A root to {accuracy.Extent}. Not proved: the proof takes real equations and a real start.";
    }

    private string Apology => $"The solve was cancelled. What is given is worked to {Prose.Count(digits, "digit")} only.";

    private string Message => IsCutShort ? $"{Apology} {Outcome}" : Outcome;

    private string Outcome => Solution.Converged || Solution.Iterations != iterations
        ? Solution.Message
        : $"After {Prose.Count(Solution.Iterations, "iteration")}, the iterate is not a root to {Accuracy.Of<T>(digits).Extent}.";

    private static string? Measure(BigFloat? value) => value?.ToDigits(MeasureDigits);

    private string Place(BigComplex z) =>
        Numeric<T>.IsComplex ? Numeral.Of(z, Math.Min(digits, PlaceDigits)).Text : Numeral.Of(z.Real, Math.Min(digits, PlaceDigits)).Text;

    private string Best(int j) => Numeral.Of(Solution.Best[j], Solution.Converged ? digits : Math.Min(digits, PlaceDigits)).Text;

    private Numeral Root(int j) => Numeral.Of(Solution.Root[j], digits);

    private string? BoundAtOrigin(int j) =>
        !T.IsZero(Solution.Root[j]) ? null
        : double.IsFinite(Solution.Errors[j]) ? Numeral.Bound(BigFloat.ScaleB(1, (long)Math.Ceiling(Solution.Errors[j])), 2, Rounding.Up)
        : "0";

    private JsonObject ByName(Func<int, string?> value) =>
        new(Components.Select(j => KeyValuePair.Create(Solution.Unknowns[j], (JsonNode?)value(j))));
}
