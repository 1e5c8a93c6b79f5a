using System.Text;

namespace PrecisionMath.Cli.Tests;

public sealed class StreamingTests
{
    private static readonly string[] Solve = ["solve", "--problems", "-", "--digits", "4"];

    [Theory]
    [InlineData("text")]
    [InlineData("json")]
    [InlineData("csv")]
    [InlineData("markdown")]
    [InlineData("latex")]
    public void A_row_is_answered_before_the_next_is_sent(string format)
    {
        using var pipe = new Pipe();
        pipe.Send("name;f;start\r\né;x^2-2;1,414\r");
        bool wasAnswered = false;

        Run run = Through(pipe, [.. Solve, "--format", format], output =>
        {
            if (!wasAnswered && output.Contains("1.414", StringComparison.Ordinal))
            {
                wasAnswered = true;
                pipe.Send("\nb;x^2-3;1\r\n");
                pipe.End();
            }
        });

        Assert.Contains("1.732", run.Answered().Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("utf-8", 1)]
    [InlineData("utf-16", 3)]
    [InlineData("utf-16BE", 5)]
    [InlineData("windows-1252", 2)]
    public void It_does_not_matter_where_a_pipe_cuts_the_bytes(string encoding, int pieceSize)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        byte[] bytes = Encoding.GetEncoding(encoding).GetBytes("Title; f\r\nname;f;start\r\n\"é\r\nà\";x²-4;1,5\r\nb;x+;1\r\n");

        Run run = Through(Pipe.Of(bytes, pieceSize), [.. Solve, "--format", "json"]);

        Assert.Equal(["é\nà 2.000", "b 5"], run.JsonLines.Select(row => $"{row["name"]} {row["root"] ?? row["line"]}"));
    }

    [Fact]
    public void A_number_far_below_settles_the_decimal_mark_in_a_file_and_in_a_pipe()
    {
        string text = $"f\tstart\nx-1\t1,234\n{string.Concat(Enumerable.Repeat("# a comment\n", 30_000))}x-2\t0,5\n";

        Run.Of(Solve, Encoding.UTF8.GetBytes(text)).Answered();
        Through(Pipe.Of(Encoding.UTF8.GetBytes(text), 4096), Solve).Answered();
        Assert.Contains("line 2: start is '1.234'", Run.Of(Solve, Encoding.UTF8.GetBytes(text.Replace("1,2", "1.2"))).Error);
    }

    [Fact]
    public void A_byte_far_below_settles_the_encoding()
    {
        // In Windows-1252 these two bytes are a product, and in UTF-8 a Hebrew letter.
        byte[] bytes = [.. "f,start\nx-2"u8, 0xD7, 0xBD, .. ",0\n"u8, .. Enumerable.Repeat((byte)'\n', 200_000), .. "# caf"u8, 0xE9];

        Assert.Contains("1.000", Run.Of(Solve, bytes).Lines);
    }

    [Fact]
    public void A_row_that_casts_doubt_on_an_answer_already_given_is_pointed_out()
    {
        using var pipe = new Pipe();
        pipe.Send("f;start\nx-1;1.234\n");
        bool hasSent = false;

        Run run = Through(pipe, Solve, _ =>
        {
            if (!hasSent)
            {
                hasSent = true;
                pipe.Send("x-2;0,5\n");
                pipe.End();
            }
        });

        Assert.Matches("line 3: .*'1.234'", run.Error);
    }

    [Fact]
    public void An_interruption_while_waiting_keeps_the_answers_and_ends_the_document()
    {
        using var pipe = new Pipe();
        using var interruption = new CancellationTokenSource();
        pipe.Send("f,start\nx^2-2,1\n");

        Run run = Through(
            pipe,
            [.. Solve, "--format", "latex"],
            output => interruption.CancelAfter(output.Contains("1.414", StringComparison.Ordinal) ? 0 : Timeout.Infinite),
            interruption.Token);

        pipe.End();
        Assert.Equal((1, @"\csname precisionend\endcsname"), (run.Code, run.Lines[^1].TrimEnd()));
        Assert.Contains("Interrupted while waiting", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void Only_a_little_of_a_long_file_is_read_before_its_first_answer()
    {
        using var input = new MemoryStream(Encoding.UTF8.GetBytes("f,start\n" + string.Concat(Enumerable.Repeat("x-1,0.5\n", 500_000))));
        using var closed = new CancellationTokenSource();
        long read = 0;
        using var output = new WatchedOutput(_ =>
        {
            read = input.CanRead ? input.Position : read;
            closed.Cancel();
        });

        ExitCode code = Tool.Run(Solve, new Terminal(() => input, output, TextWriter.Null) { OutputClosed = closed.Token });

        Assert.Equal(ExitCode.Answered, code);
        Assert.InRange(read, 1, 100_000);
        Assert.Single(output.ToString().Split('\n'), line => line.StartsWith("1.000", StringComparison.Ordinal));
    }

    private static Run Through(Pipe pipe, string[] words, Action<string>? flushed = null, CancellationToken interruption = default)
    {
        using var output = new WatchedOutput(flushed ?? (_ => { }));
        using var error = new StringWriter();
        ExitCode code = Tool.Run(words, new Terminal(() => pipe, output, error) { Interruption = interruption });
        return new Run((int)code, output.ToString().ReplaceLineEndings("\n"), error.ToString());
    }
}
