using System.Diagnostics;
using System.Globalization;
using System.Text.Json.Nodes;
using PrecisionMath.Interval;
using PrecisionMath.Methods;

namespace PrecisionMath.Cli.Tests;

public sealed class InterruptionTests
{
    private static readonly CancellationToken Interrupted = new(canceled: true);

    [Fact]
    public void Zeros_that_were_isolated_before_an_interruption_are_listed_and_the_rest_is_undecided()
    {
        using var interruption = new CancellationTokenSource();
        using var output = new WatchedOutput(_ => interruption.Cancel());
        var terminal = new Terminal(() => Stream.Null, output, TextWriter.Null) { Interruption = interruption.Token };

        // The first zeros are written, and the interruption comes, while the search is still isolating.
        ExitCode code = Tool.Run(["zeros", "sin(x)", "--from", "1", "--to", "3e6", "--type", "double", "--format", "json"], terminal);

        JsonNode json = JsonNode.Parse(output.ToString())!;
        double[] zeros = [.. json["zeros"]!.AsArray().Select(zero => Number(zero!["value"]))];
        JsonArray undecided = json["undecided"]!.AsArray();
        double decided = Number(undecided[0]!["from"]);
        Assert.Equal(ExitCode.Unsettled, code);
        Assert.True(zeros.Length > 127);
        Assert.All(zeros.Where(zero => zero < decided).Index(), zero => Assert.Equal((zero.Index + 1) * Math.PI, zero.Item, 1e-8));
        Assert.Equal((int)(decided / Math.PI - 1e-6), zeros.Count(zero => zero < decided));
        Assert.Equal(3e6, Number(undecided[^1]!["to"]));
    }

    [Fact]
    public void A_zero_that_has_no_time_for_its_digits_is_bracketed_narrowly()
    {
        var feed = new ZeroFeed<double>();
        feed.Stop();

        ZeroSet<double> zeros = Zeros.Find<double>(Formula.Parse("x^2 - 2"), "0", "5", new ZeroOptions { Progress = feed });

        UndecidedPart part = Assert.Single(zeros.Undecided);
        Assert.Empty(zeros);
        Assert.Equal(Math.Sqrt(2), (double)part.From, 1e-15);
        Assert.Equal(Math.Sqrt(2), (double)part.To, 1e-15);
    }

    [Theory]
    [InlineData("solve cos(x)=x --start 1", "message")]
    [InlineData("system cos(x)=y y=x --start x=1,y=1", "best")]
    [InlineData("system cos(x)=y y=x --start x=1,y=1 --iterations 9", "best")]
    public void An_interrupted_solve_gives_fewer_digits_and_does_not_call_them_the_answer(string command, string field)
    {
        Run.Of($"{command} --digits 40");

        Run run = Run.Of($"{command} --digits 900 --format json", [], Interrupted);

        Assert.Equal((1, "cancelled", null), (run.Code, (string?)run.Json["status"], run.Json["root"]));
        Assert.Contains(Reference.Dottie[..29], run.Json[field]!.ToJsonString(), StringComparison.Ordinal);
    }

    [Fact]
    public void The_methods_of_a_comparison_that_have_run_are_kept()
    {
        using var interruption = new CancellationTokenSource();
        var options = new ConvergenceOptions { CancellationToken = interruption.Token };
        var race = new MethodRace<double>(Formula.Parse("x^2 - 2"), 1, [Method.Parse("newton"), new Interrupting(interruption)], options);

        Assert.Throws<OperationCanceledException>(() => race.Run(digits: null));

        Assert.Equal(577.0 / 408, Assert.Single(race.Runs).Trace[^1].X, 1e-15);
    }

    [Fact]
    public void Interrupted_basins_are_those_of_a_coarser_grid()
    {
        Run.Of("basins z^2-1 --size 4");

        Run run = Run.Of("basins z^2-1 --size 12 --format json", [], Interrupted);

        // Newton's method fails on the imaginary axis alone.
        Assert.Equal((1, 121, 11), (run.Code, (int)run.Json["points"]!, (int)run.Json["failed"]!));
        Assert.Contains("coarser grid", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Work_ends_without_a_word_when_the_output_has_no_reader()
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        var terminal = new Terminal(() => Stream.Null, output, error) { OutputClosed = Interrupted };

        Assert.Equal(ExitCode.Answered, Tool.Run(["methods"], terminal));
        Assert.Equal(("", ""), (output.ToString(), error.ToString()));
    }

    [Fact]
    public void A_picture_is_drawn_though_the_output_has_no_reader()
    {
        using var folder = new TemporaryFolder();
        var terminal = new Terminal(() => Stream.Null, TextWriter.Null, TextWriter.Null) { OutputClosed = Interrupted };

        Tool.Run(["basins", "z^2-1", "--size", "4", "--bare", "--out", folder.PathOf("a.png")], terminal);

        Assert.Equal(["a.png"], folder.Names);
    }

    [Fact]
    public void The_real_process_ends_when_its_pipe_closes_though_its_input_never_does()
    {
        if (OperatingSystem.IsWindows())
        {
            return;
        }

        var start = new ProcessStartInfo("dotnet", [typeof(Tool).Assembly.Location, "solve", "--problems", "-", "--digits", "3"])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        using Process tool = Process.Start(start)!;
        tool.StandardInput.Write("f,start\nx-2,1\n");
        tool.StandardInput.Flush();

        Assert.Equal("x-2", tool.StandardOutput.ReadLine());
        tool.StandardOutput.Close();

        Assert.True(tool.WaitForExit(TimeSpan.FromMinutes(1)));
        Assert.Equal(0, tool.ExitCode);
    }

    private static double Number(JsonNode? text) => double.Parse((string)text!, CultureInfo.InvariantCulture);

    private sealed class Interrupting(CancellationTokenSource interruption) : Method("interrupting", order: 1, evaluations: 1)
    {
        protected override T Step<T>(Iteration<T> f, T x)
        {
            interruption.Cancel();
            return x - f[x];
        }
    }
}
