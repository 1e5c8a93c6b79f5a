using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;

namespace PrecisionMath.Cli;

/// <summary>The <c>precision</c> tool: picks the command, and turns every failure into one message and an exit code.</summary>
internal static class Tool
{
    public static IReadOnlyList<ToolCommand> Commands { get; } =
    [
        new ZerosCommand(), new SolveCommand(), new VerifyCommand(), new SystemCommand(),
        new CompareCommand(), new BasinsCommand(), new MethodsCommand(),
    ];

    public static ExitCode Run(IReadOnlyList<string> words, Terminal terminal)
    {
        try
        {
            ExitCode code = Dispatch(words, terminal);
            terminal.Output.Flush();
            return code;
        }
        catch (OutputClosedException)
        {
            return ExitCode.Answered;
        }
        catch (OperationCanceledException)
        {
            terminal.Complain("Interrupted before the work was done.");
            return ExitCode.Unsettled;
        }
        catch (Exception error) when (InputException.Explain(error) is { } sentence)
        {
            terminal.Complain(sentence);
            return ExitCode.BadInput;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            terminal.Complain($"Cannot write the output: {(error.InnerException ?? error).Message}");
            return ExitCode.BadInput;
        }
        catch (Exception error)
        {
            terminal.Complain(DescribeFault(error));
            return ExitCode.BadInput;
        }
    }

    /// <summary>The message for an exception that is no fault of the input.</summary>
    public static string DescribeFault(Exception error) =>
        $"Internal error ({error.GetType().Name}): {error.Message} Please report it with the command that caused it.";

    private static ExitCode Dispatch(IReadOnlyList<string> words, Terminal terminal)
    {
        ParseResult parsed = Parse(words is [] or ["help", ..] ? [.. words.Skip(1), "--help"] : words);
        ToolCommand? command = Commands.FirstOrDefault(candidate => candidate.Name == parsed.CommandResult.Command.Name);
        if (parsed.Action is HelpAction || words is ["--version"])
        {
            parsed.Invoke(new InvocationConfiguration { Output = terminal.Output, EnableDefaultExceptionHandler = false });
            if (parsed.Action is HelpAction)
            {
                WriteExamples(command?.Examples ?? [.. Commands.Select(each => each.Examples[0])], terminal.Output);
            }

            return ExitCode.Answered;
        }

        if (command is null)
        {
            string[] names = [.. Commands.Select(each => each.Name)];
            string hint = Spelling.DidYouMean(words[0], names, maxEdits: 2);
            throw new InputException($"{Spelling.Quote(words[0])} is not a command.{hint} The commands are {Prose.List(names, "and")}.");
        }

        if (words[0] != command.Name)
        {
            throw new InputException($"The command comes first: precision {command.Name} ...");
        }

        var arguments = new Arguments(parsed.CommandResult);
        RefuseUnknownOptions(command, arguments);
        RefuseSyntaxErrors(parsed);

        // A picture is still wanted when the text is not.
        terminal = arguments.Has(Flag.Plot) || arguments.Has(BasinsCommand.Out) ? terminal with { OutputClosed = default } : terminal;
        using var output = new GuardedWriter(terminal.Output, terminal.OutputClosed);
        ReportWriter writer = ReportWriter.For(arguments.Choice<OutputFormat>(Flag.Format) ?? OutputFormat.Text, output);
        try
        {
            return command.Run(arguments, terminal, writer);
        }
        finally
        {
            // Whatever was written before a failure is still a whole document.
            Finish(writer);
            terminal.Output.Flush();
        }
    }

    private static void Finish(ReportWriter writer)
    {
        try
        {
            writer.Finish();
        }
        catch (OutputClosedException)
        {
            // The work's own exit code, or its failure, stands.
        }
    }

    private static ParseResult Parse(IReadOnlyList<string> words)
    {
        var root = new Command("precision", "Find the zeros of equations to any number of digits, and prove them.")
        {
            new HelpOption("--help", "-h"),
            new VersionOption(),
        };
        foreach (ToolCommand command in Commands)
        {
            root.Add(command.ToCommand());
        }

        // "-x+1" is an equation and not a bundle of switches, and "@root.txt" is a value of --root.
        return root.Parse(words, new ParserConfiguration { EnablePosixBundling = false, ResponseFileTokenReplacer = null });
    }

    private static void WriteExamples(IReadOnlyList<string> examples, TextWriter output)
    {
        output.WriteLine("Examples:");
        foreach (string example in examples)
        {
            output.WriteLine($"  precision {example}");
        }
    }

    // An equation may begin with a minus sign, so the parser takes every unknown word for one.
    private static void RefuseUnknownOptions(ToolCommand command, Arguments arguments)
    {
        string[] names = [.. command.Flags.Select(flag => flag.Name)];
        foreach (string operand in arguments.Operands)
        {
            string name = operand.Split('=')[0];
            bool isLong = name is ['-', '-', _, _, ..] && name.All(letter => letter == '-' || char.IsAsciiLetter(letter));
            bool isMisdashed = name is ['-' or '–' or '—', ..] && names.Contains("--" + name.TrimStart('-', '–', '—'));
            bool isShort = operand is ['-', _] && char.IsAsciiLetter(operand[1]) && arguments.Operands.Count > 1
                && command is not SystemCommand;
            if (isLong || isMisdashed || isShort)
            {
                throw new InputException(
                    $"{command.Name} has no option {Spelling.Quote(name)}.{Spelling.DidYouMean(name, names, maxEdits: 2)} "
                    + arguments.SeeHelp);
            }
        }
    }

    private static void RefuseSyntaxErrors(ParseResult parsed)
    {
        if (parsed.CommandResult.Children.OfType<OptionResult>().FirstOrDefault(LacksValue) is { } bare)
        {
            throw new InputException($"{bare.Option.Name} needs a value.");
        }

        if (parsed.Errors is [ParseError first, ..])
        {
            throw new InputException(first.Message);
        }

        static bool LacksValue(OptionResult given) =>
            given.Option.Arity.MinimumNumberOfValues > 0 && given.Tokens.Count < given.IdentifierTokenCount;
    }
}
