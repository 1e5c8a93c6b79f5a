using System.Text.Json.Nodes;
using PrecisionMath.Interval;

namespace PrecisionMath.Cli;

/// <summary>
/// The report of a search that is still under way. Where the format allows it, each zero is written as soon as it is known, so that a
/// reader who wants only the first few need not wait for the rest.
/// </summary>
/// <param name="batches">The zeros of a proved search. It waits for each batch.</param>
/// <param name="whole">The report of the whole answer. It waits for the end of the search.</param>
/// <param name="reportOf">The report of some zeros alone.</param>
internal sealed class GrowingZerosReport(IEnumerable<Zero<string>[]> batches, Lazy<Report> whole, Func<ZeroSet<string>, Report> reportOf)
    : Report
{
    public override ExitCode ExitCode => whole.Value.ExitCode;

    public override bool IsFinished => whole.IsValueCreated;

    public override JsonList LongList => new("zeros", Parts().SelectMany(report => report.LongList!.Items));

    public override JsonObject ToJson() => whole.Value.ToJson();

    // Each record says whether the list is complete, which only the end of the search tells.
    public override Table ToRecords() => whole.Value.ToRecords();

    public override Table ToTable() => whole.Value.ToTable();

    public override IEnumerable<Table> ToTableParts()
    {
        int count = 0;
        foreach (Table part in Parts().Select(report => report.ToTable()))
        {
            yield return part with { Rows = [.. part.Rows.Select(row => (Cell[])[++count, .. row[1..]])] };
        }
    }

    public override IEnumerable<string> ToLines() => Parts().SelectMany(report => report.ToLines());

    public override IEnumerable<string> Explain() => whole.Value.Explain();

    private IEnumerable<Report> Parts() => batches.Select(batch => reportOf(new ZeroSet<string>(batch, [], SearchKind.Proved, 0, 0)));
}
