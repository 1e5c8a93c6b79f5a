using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace PrecisionMath.Cli.Tests;

public sealed class ProblemFileTests
{
    private const string Solve = "solve --problems - --format csv";

    private const string Clean = """
        name,f,start,digits
        Poincaré,x² - 2.25,1.25,5
        "two, quoted","chebyshevt(2,x) - 7",-2.5,4
        """;

    private const string Semicolons = """
        name;f;start;digits
        Poincaré;x² - 2.25;1,25;5
        two, quoted;chebyshevt(2,x) - 7;-2,5;4
        """;

    static ProblemFileTests() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public static TheoryData<string> Layouts =>
    [
        Clean,
        Semicolons,
        Semicolons.Replace(';', '\t'),
        "sep=;\n" + Semicolons,
        $"```csv\n{Clean}\n```\n",
        Clean.ReplaceLineEndings("\r\n") + "\r\n\u001A",
        Clean.ReplaceLineEndings("\r"),
        Clean.Replace("name,f,start,digits", " Name , F ,START,\"Digits\"", StringComparison.Ordinal),
        "My problems; f, and more,,,\n\n,,,\n" + Clean,
        "5\" pipes, \"draft\n" + Clean,
        Clean.ReplaceLineEndings("\n\n,,,\n \n") + "\n,,,\n",
        Clean.ReplaceLineEndings(",,\n"),
        Clean.Replace("1.25", "\"1,25\"", StringComparison.Ordinal).Replace("-2.5,4", "−2.5E+00,4.0", StringComparison.Ordinal),
        "digits,notes,start,f,name\n5,\"two\nlines\",1.25,x² - 2.25,Poincaré\n4,,-2.5,\"chebyshevt(2,x) - 7\",\"two, quoted\"",
    ];

    [Theory]
    [MemberData(nameof(Layouts))]
    public void Every_layout_gives_the_clean_result(string text) => AssertCleanResult(Run.Of(Solve, text).Answered());

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    public void Every_form_of_Unicode_gives_the_clean_result(string name, bool marked)
    {
        var encoding = Encoding.GetEncoding(name);

        AssertCleanResult(Run.Of(Solve, [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Semicolons)]).Answered());
    }

    [Fact]
    public void Windows_1252_is_assumed_and_the_user_is_told()
    {
        Run run = Run.Of(Solve, Encoding.GetEncoding(1252).GetBytes(Clean));

        AssertCleanResult(run);
        Assert.Contains("--encoding", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Another_code_page_must_be_named_where_it_changes_an_equation()
    {
        byte[] dos = Encoding.GetEncoding(850).GetBytes(Clean);

        Assert.Matches("line 2: .*--encoding", Run.Of(Solve, dos).Error);
        AssertCleanResult(Run.Of($"{Solve} --encoding cp850", dos).Answered());
    }

    [Theory]
    [InlineData("f,from,to\nx-2π,0,7")]
    [InlineData("f,from,to\nsin(x),4,2π")]
    public void The_pi_of_a_Mac_is_never_read_as_a_power(string text)
    {
        byte[] mac = Encoding.GetEncoding("macintosh").GetBytes(text);

        Assert.Matches("line 2: .*--encoding", Run.Of("zeros --problems -", mac).Error);
        Assert.Contains("6.2832", Run.Of("zeros --problems - --digits 5 --encoding macintosh", mac).Answered().Lines);
    }

    [Theory]
    [InlineData("f;root\nx;1,234", "1.234")]
    [InlineData("f,root\nx,1.234", "1.234")]
    [InlineData("f\troot\nx\t1,234\nx\t0,5", "1.234")]
    [InlineData("f;root\nx;1.234,5", "1234.5")]
    [InlineData("f;root\nx;-1 234,5", "-1234.5")]
    [InlineData("f;root\nx;1'234.5", "1234.5")]
    [InlineData("f,root\nx,\"1,234.5\"", "1234.5")]
    [InlineData("f,root\nx,\"1,234,567\"", "1234567")]
    [InlineData("f;root\nx;1,5E-03", "1.5E-03")]
    [InlineData("f;root\nx;min(1,2)", "min(1,2)")]
    [InlineData("f,root\nx,'-pi", "-pi")]
    [InlineData("f;root\nx;2,5-", "-2.5")]
    [InlineData("f,root\nx,(1+2)", "(1+2)")]
    public void Numbers_are_read_as_their_file_writes_them(string text, string root) => Assert.Equal(root, FirstProblem(text).Root);

    [Theory]
    [InlineData("f,root\nx,\"1,234\"", "could be 1.2340 or 1234")]
    [InlineData("f;root\nx;1.234\nx;0,5", "could be 1.2340 or 1234")]
    [InlineData("f;root\nx;1,234\nx;0.5", "could be 1.2340 or 1234")]
    [InlineData("f,root\nx,(2.5)", "could be 2.5 or -2.5")]
    [InlineData("f,root\nx,1/2/2025", "date")]
    [InlineData("f,root\nx,2025-01-02", "date")]
    [InlineData("f,root\nx,02-Jan", "date")]
    [InlineData("f,root\nx,1,5", "more cells")]
    [InlineData("f,root\n,1", "'f' is empty")]
    [InlineData("f,root\n#NAME?,1", "spreadsheet")]
    [InlineData("f,digits\nx,2.5", "whole number")]
    public void An_unclear_cell_is_refused_with_the_cause(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => FirstProblem(text)).Message, StringComparison.Ordinal);

    [Fact]
    public void A_count_may_group_its_thousands() => Assert.Equal(1000, FirstProblem("f;digits\nx;1.000").Digits);

    [Fact]
    public void One_column_keeps_the_commas_of_its_formulas() => Assert.Equal("min(x,1)", FirstProblem("f\nmin(x,1)").Equation);

    [Theory]
    [InlineData("", "is empty")]
    [InlineData("name,start\na,1", "no header with a column 'f'")]
    [InlineData("f,start\n", "no problems")]
    [InlineData("f,start,Start\nx,1,2", "'start' twice")]
    [InlineData("PK\u0003\u0004", "Save it as CSV")]
    public void A_file_that_cannot_be_used_is_refused_whole(string text, string cause) => Run.Of(Solve, text).Refused(cause);

    [Fact]
    public void A_missing_file_is_named() => Run.Of("solve --problems absent.csv").Refused("absent.csv: there is no such file");

    [Fact]
    public void A_mistyped_column_is_pointed_out() =>
        Assert.Contains("Did you mean digits?", Run.Of(Solve, "f,start,digit\nx-1,2,5").Error, StringComparison.Ordinal);

    [Fact]
    public void Bad_rows_are_reported_with_their_lines_and_the_others_run()
    {
        Run run = Run.Of("solve --problems - --digits 2 --format json", "Title\nf,start\nx-1,0\n\nx+*,0\n\"x-5,0\nx-2,\n\"x-3\",0\n");

        Assert.Equal(2, run.Code);
        Assert.Equal(
            ["1.0", "line 5", "line 6", "line 7", "3.0"], run.JsonLines.Select(row => (string?)row["root"] ?? $"line {row["line"]}"));
        Assert.Matches(@"(?s)line 5: .*line 6: A quote.*line 7: .*start", run.Error);
    }

    [Fact]
    public void Options_fill_in_what_a_row_leaves_out()
    {
        Run run =
            Run.Of("solve --problems - --start 3 --digits 3 --format json", "f,start,from,to,digits\nx^2-4\nx^2-4,-3,,,2\nx^2-4,,-5,0");

        Assert.Equal(["2.00", "-2.0", "-2.00"], run.Answered().JsonLines.Select(row => (string?)row["root"]));
    }

    [Fact]
    public void The_sample_file_has_the_roots_that_mpmath_finds()
    {
        byte[] sample = File.ReadAllBytes(Path.Join(AppContext.BaseDirectory, "samples", "applied-problems.csv"));
        JsonNode[] answers = Run.Of("solve --problems - --digits 50 --format json", sample).Answered().JsonLines;

        Assert.Equal(Reference.List("applied").Length, answers.Length);
        Assert.All(Reference.List("applied").Zip(answers), pair => Reference.AssertDigits(pair.First, pair.Second["root"], 50));
    }

    [Theory]
    [InlineData("zeros --from -3 --to 3 --format csv")]
    [InlineData("compare --method newton --format json")]
    public void Each_command_reads_a_spreadsheet_as_the_clean_file(string command)
    {
        byte[] saved = [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes("Problems;;;\r\n\r\n" + Semicolons)];

        Assert.Equal(Untimed(Run.Of($"{command} --problems -", Clean)), Untimed(Run.Of($"{command} --problems -", saved)));

        static string Untimed(Run run) => Regex.Replace(run.Answered().Output, "\"seconds\":[0-9.]+", "");
    }

    [Fact]
    public void An_interruption_names_the_first_row_with_no_answer()
    {
        Run run = Run.Of(Solve, Encoding.UTF8.GetBytes(Clean), new CancellationToken(canceled: true));

        Assert.Equal(1, run.Code);
        Assert.Contains("line 2: Interrupted", run.Error, StringComparison.Ordinal);
    }

    private static Problem FirstProblem(string text)
    {
        var terminal = new Terminal(() => new MemoryStream(Encoding.UTF8.GetBytes(text)), TextWriter.Null, TextWriter.Null);
        using var input = InputFile.Open("-", terminal);
        var file = new ProblemFile(input);
        return file.Read(file.Next()!, new Problem("", new FormulaInput(terminal)));
    }

    private static void AssertCleanResult(Run run) => Assert.Collection(
        run.Lines,
        header => Assert.StartsWith("name,f,status,root,", header, StringComparison.Ordinal),
        first => Assert.StartsWith("Poincaré,x² - 2.25,converged,1.5000,", first, StringComparison.Ordinal),
        second => Assert.StartsWith("\"two, quoted\",\"chebyshevt(2,x) - 7\",converged,-2.000,", second, StringComparison.Ordinal));
}
