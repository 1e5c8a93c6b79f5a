using System.Text.Json.Nodes;

namespace PrecisionMath.Cli;

/// <summary>The answer to one problem, in the shapes that the output formats need. Only the shape asked for is built.</summary>
internal abstract class Report
{
    public virtual ExitCode ExitCode => ExitCode.Answered;

    /// <summary>For standard error: how an interruption has left the answer short, where not every format has a place to say so.</summary>
    public virtual string? Caveat => null;

    /// <summary>Whether the work has ended, so that no part of the report waits for it.</summary>
    public virtual bool IsFinished => true;

    /// <summary>Whether <see cref="ToTable"/> is one row that tells all, so that a file's problems can share a table.</summary>
    public virtual bool IsOneRow => false;

    /// <summary>The columns within which plain text is to stay; null for a report of digits, which are never wrapped.</summary>
    public virtual int? Width => null;

    /// <summary>Makes the picture of the answer, for a command that has one.</summary>
    public Func<IPicture>? Picture { get; init; }

    /// <summary>A first field of the JSON that may be too long to hold in memory, and so is not part of <see cref="ToJson"/>.</summary>
    public virtual JsonList? LongList => null;

    public abstract JsonObject ToJson();

    /// <summary>The data for CSV. A command's header is always the same.</summary>
    public abstract Table ToRecords();

    /// <summary>The table for people, in Markdown and LaTeX.</summary>
    public virtual Table ToTable() => ToRecords();

    /// <summary>The same table in runs of rows, for a format that can write the first before the last is known.</summary>
    public virtual IEnumerable<Table> ToTableParts() => [ToTable()];

    /// <summary>What stands for the table in plain text.</summary>
    public virtual IEnumerable<string> ToLines() => TextReportWriter.Align(ToTable());

    /// <summary>What the figures mean, and what was proved. Each string is a paragraph.</summary>
    public virtual IEnumerable<string> Explain() => [];

    /// <summary>A time for JSON and CSV, to the microsecond.</summary>
    protected static decimal Seconds(TimeSpan elapsed) => Math.Round((decimal)elapsed.Ticks / TimeSpan.TicksPerSecond, 6);

    protected static Cell SecondsCell(TimeSpan elapsed) => Cell.Figure(elapsed.TotalSeconds, "0.000000");

    /// <summary>A JSON number to a few decimals, or null where there is none: JSON has no NaN.</summary>
    protected static double? Rounded(double? value, int decimals) =>
        value is { } figure && double.IsFinite(figure) ? Math.Round(figure, decimals) : null;

    protected static JsonArray ArrayOf<T>(IEnumerable<T> items, Func<T, JsonNode?> toJson) => [.. items.Select(toJson)];
}

/// <summary>A named JSON array whose items are made as they are written.</summary>
internal sealed record JsonList(string Name, IEnumerable<JsonNode> Items);

/// <summary>Which row of a problem file a report answers.</summary>
internal sealed record ProblemLabel(string? Name, string Equation)
{
    public string Title => string.IsNullOrEmpty(Name) ? Equation : $"{Name}: {Equation}";
}
