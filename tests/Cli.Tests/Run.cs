using System.CommandLine.Parsing;
using System.Text;
using System.Text.Json.Nodes;

namespace PrecisionMath.Cli.Tests;

/// <summary>One run of the tool, in this process.</summary>
internal sealed record Run(int Code, string Output, string Error)
{
    // Each row of a table and each paragraph is then one line.
    private const int WideScreen = 1000;

    public string[] Lines => Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public JsonNode Json => JsonNode.Parse(Assert.Single(Lines))!;

    public JsonNode[] JsonLines => [.. Lines.Select(line => JsonNode.Parse(line)!)];

    /// <summary>Runs a command line, split as a shell would.</summary>
    public static Run Of(string commandLine, string input = "") => Of(commandLine, Encoding.UTF8.GetBytes(input));

    public static Run Of(string commandLine, byte[] input, CancellationToken interruption = default) =>
        Of([.. CommandLineParser.SplitCommandLine(commandLine)], input, interruption: interruption);

    public static Run Of(string[] words, byte[]? input = null, int width = WideScreen, CancellationToken interruption = default)
    {
        using var output = new StringWriter { NewLine = "\n" };
        using var error = new StringWriter { NewLine = "\n" };
        var terminal = new Terminal(() => new MemoryStream(input ?? []), output, error)
        {
            Interruption = interruption,
            Width = () => width,
        };
        return new Run((int)Tool.Run(words, terminal), output.ToString(), error.ToString());
    }

    /// <summary>Asserts exit 0 and silence on standard error.</summary>
    public Run Answered()
    {
        Assert.Equal("", Error);
        Assert.Equal(0, Code);
        return this;
    }

    /// <summary>Asserts exit 2, no output, and one message that has the given words.</summary>
    public void Refused(string cause)
    {
        Assert.Contains(cause, Error, StringComparison.Ordinal);
        Assert.StartsWith("precision: ", Error, StringComparison.Ordinal);
        Assert.DoesNotMatch(@"\nprecision: |Exception|\(Parameter|   at ", Error);
        Assert.Equal((2, ""), (Code, Output));
    }
}
