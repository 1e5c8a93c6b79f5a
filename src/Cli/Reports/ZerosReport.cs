using System.Text.Json.Nodes;
using PrecisionMath.Interval;

namespace PrecisionMath.Cli;

/// <summary>The zeros in an interval, and in plain words what was proved of them and what was not.</summary>
internal sealed class ZerosReport(Problem problem, ZeroSet<string> zeros, TimeSpan elapsed) : Report
{
    // Enough to tell the ends of a narrow part apart; at a million digits more would bury the message.
    private const int MostBoundDigits = 60;
    private const int MostPartsInWords = 20;

    public required Accuracy Accuracy { get; init; }

    public override ExitCode ExitCode => zeros.Undecided.Count == 0 ? ExitCode.Answered : ExitCode.Unsettled;

    public override JsonList LongList => new("zeros", zeros.Select(zero => new JsonObject
    {
        ["value"] = zero.Value,
        ["proved"] = zero.IsProved,
        ["multiplicity"] = zero.Multiplicity,
        ["multiplicity_proved"] = zero.IsMultiplicityProved,
        ["bound"] = BoundAtOrigin(zero),
    }));

    public override JsonObject ToJson() => new()
    {
        ["complete"] = zeros.IsComplete,
        ["undecided"] = ArrayOf(zeros.Undecided, part => new JsonObject
        {
            ["from"] = From(part),
            ["to"] = To(part),
            ["reason"] = part.Explanation,
            ["cause"] = Prose.Keyword(part.Reason),
        }),
        ["undefined"] = ArrayOf(zeros.Undefined, UndefinedReport.ToJson),
        ["undefined_complete"] = zeros.ListsAllUndefined,
        ["search"] = Prose.Keyword(zeros.Search),
        ["evaluations"] = zeros.Evaluations,
        ["proof_evaluations"] = zeros.ProofEvaluations,
        ["seconds"] = Seconds(elapsed),
    };

    public override Table ToRecords() => new(
        ["value", "proved", "multiplicity", "complete", "undecided_from", "undecided_to", "reason", "multiplicity_proved"],
        [
            .. zeros.Select(zero => (Cell[])
                [Cell.Number(zero.Value), zero.IsProved, zero.Multiplicity, zeros.IsComplete, "", "", "", zero.IsMultiplicityProved]),
            .. zeros.Undecided.Select(
                part => (Cell[])["", "", "", false, Cell.Number(From(part)), Cell.Number(To(part)), part.Explanation, ""]),
        ])
    {
        Placeholder = ["", "", "", zeros.IsComplete, "", "", "", ""],
    };

    public override Table ToTable() => new(
        ["k", "zero", "multiplicity", "proved"],
        [.. zeros.Select((zero, i) => (Cell[])[i + 1, Cell.Number(zero.Value), zero.Multiplicity, Cell.YesOrNo(zero.IsProved)])]);

    public override IEnumerable<string> ToLines() => zeros.Select(zero => zero.Value + Remark(zero));

    public override IEnumerable<string> Explain()
    {
        string interval = $"between {PlainText.Shorten(problem.From!, 40)} and {PlainText.Shorten(problem.To!, 40)}";
        yield return zeros.Count == 0
            ? $"No zeros {(zeros.IsComplete ? "" : "found ")}{interval}."
            : $"{Prose.Count(zeros.Count, "zero")} {(zeros.IsComplete ? "" : "found ")}{interval}, to {Accuracy.Extent}.";
        foreach (string verdict in zeros.Search == SearchKind.Sampled ? SampledVerdicts() : ProvedVerdicts())
        {
            yield return verdict;
        }

        if (zeros.Search == SearchKind.Proved && zeros.Count(zero => zero.IsProved && !zero.IsMultiplicityProved) is > 0 and int rough)
        {
            yield return $"Not proved: the multiplicity of {Prose.Count(rough, "zero")} on a kink, a jump or an edge, which counts as 1.";
        }

        foreach (string sentence in UndefinedReport.Explain(zeros.Gaps))
        {
            yield return sentence;
        }

        if (zeros.Zip(zeros.Skip(1)).Any(pair => pair.First.Value == pair.Second.Value))
        {
            yield return "Zeros that look the same differ beyond the digits shown.";
        }

        foreach (UndecidedPart part in zeros.Undecided.Take(MostPartsInWords))
        {
            yield return $"Undecided from {From(part)} to {To(part)}: {part.Explanation}.";
        }

        if (zeros.Undecided.Count > MostPartsInWords)
        {
            yield return $"Also undecided: {Prose.Count(zeros.Undecided.Count - MostPartsInWords, "part")} between "
                + $"{From(zeros.Undecided[MostPartsInWords])} and {To(zeros.Undecided[^1])}, which --format csv and json list.";
        }

        if (zeros.Undecided.Any(part => part.Reason is UndecidedReason.Budget or UndecidedReason.TooManyZeros))
        {
            yield return "To go on, search the undecided parts by themselves, or raise --budget or --max-zeros.";
        }
    }

    private static string? BoundAtOrigin(Zero<string> zero) => zero.Value == "0" ? Numeral.Bound(zero.ErrorBound, 2, Rounding.Up) : null;

    private IEnumerable<string> SampledVerdicts()
    {
        yield return zeros.Count > 0 && zeros.All(zero => zero.IsProved)
            ? $"Proved: each is a zero, {Accuracy.Promise}. "
                + "Not proved: that there are no others, since the search only sampled the function."
            : "Not proved: the search only sampled the function, and may have missed zeros between its samples.";
    }

    private IEnumerable<string> ProvedVerdicts()
    {
        int unproved = zeros.Count(zero => !zero.IsProved);
        bool isDecided = zeros.Undecided.Count == 0;
        string where = isDecided ? "" : " outside the undecided parts";
        if (unproved == 0)
        {
            yield return zeros.Count == 0
                ? $"Proved: there are none{where}."
                : $"Proved: {(zeros.Count == 1 ? "it" : "each")} is a zero, {Accuracy.Promise}, and there are no others{where}.";
            yield break;
        }

        yield return unproved < zeros.Count
            ? $"Proved: each that is not marked is a zero, {Accuracy.Promise}, and there are none away from those listed{where}."
            : $"Proved: there are no zeros away from those listed{where}.";
        yield return $"Not proved: {Prose.Count(unproved, "value")} where the function cannot be told from 0. "
            + "Such a place is most likely one zero, but may hide a cluster of them or a near miss, so the list is not called complete.";
    }

    private string Remark(Zero<string> zero)
    {
        List<string> remarks = [];
        if (!zero.IsProved && zeros.Search == SearchKind.Proved)
        {
            remarks.Add("not proved");
        }

        if (zero.Multiplicity > 1)
        {
            remarks.Add($"{(zero.IsProved ? "" : "likely ")}multiplicity {zero.Multiplicity}");
        }

        if (BoundAtOrigin(zero) is { } bound and not "0")
        {
            remarks.Add($"within {bound}");
        }

        return remarks.Count == 0 ? "" : $"  ({string.Join(", ", remarks)})";
    }

    private string From(UndecidedPart part) => Numeral.Bound(part.From, Math.Min(Accuracy.Digits, MostBoundDigits), Rounding.Down);

    private string To(UndecidedPart part) => Numeral.Bound(part.To, Math.Min(Accuracy.Digits, MostBoundDigits), Rounding.Up);
}
