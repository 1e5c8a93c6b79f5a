using System.Text.Json.Nodes;
using PrecisionMath.Methods;

namespace PrecisionMath.Cli;

/// <summary>The root of an interrupted solve, to fewer digits than were asked for.</summary>
internal sealed record ShorterRoot(Numeral Value, int Digits, bool IsProved)
{
    public string Claim =>
        $"To {Prose.Count(Digits, "digit")} only, {(IsProved ? "it is proved that there is" : "there is likely")} a root";
}

/// <summary>One root and what was proved of it, or the reason that there is none.</summary>
/// <param name="solution">The outcome, with the root in digits if there is one.</param>
/// <param name="message">The solver's sentence about it.</param>
/// <param name="elapsed">The time of the solving alone.</param>
internal sealed class SolveReport(Solution<Numeral?> solution, string message, TimeSpan elapsed) : Report
{
    private const int DoubleDigits = 16;

    public required Accuracy Accuracy { get; init; }

    public ShorterRoot? Shorter { get; init; }

    public override ExitCode ExitCode => solution.Converged ? ExitCode.Answered : ExitCode.Unsettled;

    public override bool IsOneRow => true;

    private Numeral? Root => solution.Best;

    private Numeral? Shown => Root ?? Shorter?.Value;

    private string Message => Shorter is null ? message : $"{message} {Shorter.Claim} at {Shorter.Value}.";

    private string Status => Prose.Keyword(solution.Status);

    private int? Multiplicity => solution.Multiplicity > 0 ? solution.Multiplicity : null;

    public override JsonObject ToJson() => new()
    {
        ["status"] = Status,
        ["root"] = Root?.Text,
        ["proved"] = solution.IsProved,
        ["multiplicity"] = Multiplicity,
        ["message"] = Message,
        ["iterations"] = solution.Iterations,
        ["evaluations"] = solution.Evaluations,
        ["proof_evaluations"] = solution.ProofEvaluations,
        ["seconds"] = Seconds(elapsed),
    };

    public override Table ToRecords() => new(
        [
            "status", "root", "root_imaginary", "proved", "multiplicity",
            "iterations", "evaluations", "proof_evaluations", "seconds", "message",
        ],
        [
            [
                Status, Root?.Parts.Real ?? "", Root?.Parts.Imaginary ?? "", solution.IsProved, Cell.Figure(Multiplicity, "0"),
                solution.Iterations, solution.Evaluations, solution.ProofEvaluations, SecondsCell(elapsed), Message,
            ],
        ]);

    public override Table ToTable() => new(
        ["status", "root", "proved", "iterations", "evaluations"],
        [[Status, Shown?.Cell ?? "", Cell.YesOrNo(solution.IsProved), solution.Iterations, solution.Evaluations]]);

    public override IEnumerable<string> ToLines() => Shown is null ? [] : [Shown.Text];

    public override IEnumerable<string> Explain()
    {
        if (Root is null)
        {
            yield return Shorter is null ? $"No root found ({Status}). {message}" : $"{message} {Shorter.Claim} there.";
            yield break;
        }

        string root = Multiplicity > 1 ? $"a root of multiplicity {Multiplicity}" : "a root";
        int places = Accuracy.FixedType is null ? Accuracy.Digits : DoubleDigits;
        string promise = Root.Text == "0" ? $"to within 1e-{places}" : Accuracy.Promise;
        yield return $"Found in {Prose.Count(solution.Iterations, "iteration")} and {Prose.Count(solution.Evaluations, "evaluation")}.";
        yield return solution.IsProved
            ? $"Proved: it is {root}, {promise}."
            : $"Not proved: it is likely {root}, since the function cannot be told from zero there, far beyond the digits shown.";
    }
}
