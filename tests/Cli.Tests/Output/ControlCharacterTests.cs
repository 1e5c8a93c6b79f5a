namespace PrecisionMath.Cli.Tests;

public sealed class ControlCharacterTests
{
    private const string Controls = "\u0007\u0008\t\u000B\u001B\u007F\u0085\u009B\u061C\u200F\u2028\u202E\u2066";

    [Theory]
    [InlineData("solve", "text")]
    [InlineData("solve", "json")]
    [InlineData("solve", "csv")]
    [InlineData("solve", "markdown")]
    [InlineData("solve", "latex")]
    [InlineData("zeros --from 0 --to 2", "csv")]
    [InlineData("zeros --from 0 --to 2", "text")]
    [InlineData("compare --method newton", "csv")]
    [InlineData("compare --method newton", "text")]
    public void None_in_a_header_or_a_cell_is_written_raw(string command, string format)
    {
        string file = $"name,f,start,digit\u202E\n\"a{Controls}\r\nb\",x\u000B-1,2\nbad,x{Controls}-1,2\nworse,x-1,2{Controls}1\n";

        Run run = Run.Of($"{command} --problems - --format {format}", file);

        Assert.Contains("line 4", run.Error, StringComparison.Ordinal);
        Assert.NotEmpty(run.Lines);
        Assert.DoesNotContain(run.Output + run.Error, letter => (Controls + "\r").Contains(letter, StringComparison.Ordinal));
    }

    [Fact]
    public void JSON_keeps_them_as_escapes() =>
        Assert.Equal($"a{Controls}b", (string?)Run.Of("solve --problems - --format json", $"name,f,start\na{Controls}b,x,1").Json["name"]);

    [Theory]
    [InlineData("solve", "--problems", "a\nprecision: b\u001B[2J\u202E.csv")]
    [InlineData("basins", "z", "--out", "absent/a\nprecision: b\u001B[2J\u202E.png")]
    public void None_in_the_name_of_a_file_is_written_raw(params string[] words) => Run.Of(words).Refused("a precision: b [2J .");
}
