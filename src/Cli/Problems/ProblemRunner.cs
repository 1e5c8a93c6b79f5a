namespace PrecisionMath.Cli;

/// <summary>Answers the equation on the command line, or each row of <c>--problems</c> in turn.</summary>
internal static class ProblemRunner
{
    /// <summary>Writes each report as soon as it is known, and returns the worst exit code. A bad row does not stop the others.</summary>
    public static ExitCode Run(Arguments arguments, Terminal terminal, ReportWriter writer, Func<Problem, Report> answer)
    {
        var formulas = new FormulaInput(terminal);
        arguments.RefuseBoth(Flag.Plot, Flag.Problems);
        if (arguments.Text(Flag.Problems) is not { } path)
        {
            if (arguments.Has(Flag.Encoding))
            {
                throw new InputException($"{Flag.Encoding.Name} is that of a problem file, but {Flag.Problems.Name} is missing.");
            }

            var problem = Problem.FromOptions(arguments.Equation(), arguments, formulas);
            var picture = PictureFile.From(arguments, Flag.Plot);
            Report report = answer(problem);
            writer.Write(report);
            terminal.Complain(report.Caveat);
            return picture?.Draw(report, terminal) ?? report.ExitCode;
        }

        if (arguments.Operand() is { } equation)
        {
            throw new InputException($"Give an equation ({Spelling.Quote(equation)}) or {Flag.Problems.Name}, not both.");
        }

        var options = Problem.FromOptions("", arguments, formulas);
        using var input = InputFile.Open(path, terminal, arguments.Text(Flag.Encoding));
        input.Idle = writer.CatchUp;
        return RunRows(new ProblemFile(input), options, terminal, writer, answer);
    }

    private static ExitCode RunRows(ProblemFile file, Problem options, Terminal terminal, ReportWriter writer, Func<Problem, Report> answer)
    {
        ExitCode worst = ExitCode.Answered;
        SheetRow? row = null;
        try
        {
            for (; (row = file.Next()) is not null; row = null)
            {
                OutputClosedException.ThrowIf(terminal.OutputClosed);
                terminal.Interruption.ThrowIfCancellationRequested();
                worst = Worse(worst, RunRow(row));
            }
        }
        catch (OutputClosedException)
        {
            // The exit code is that of the rows so far.
        }
        catch (OperationCanceledException)
        {
            terminal.Complain(row is null
                ? $"{file.Name}: Interrupted while waiting for the next row."
                : $"{file.Name}, line {row.Line}: Interrupted. This row and those after it have no answer.");
            worst = Worse(worst, ExitCode.Unsettled);
        }

        options.Input.Finish();
        return worst;

        ExitCode RunRow(SheetRow row)
        {
            string place = options.Input.Place = $"{file.Name}, line {row.Line}";
            try
            {
                Report report = answer(file.Read(row, options));
                ExitCode code = writer.Write(report, file.Label(row));
                terminal.Complain(report.Caveat is { } caveat ? $"{place}: {caveat}" : null);
                return code;
            }
            catch (Exception error) when (error is not (IOException or UnauthorizedAccessException or OperationCanceledException))
            {
                string message = InputException.Explain(error) ?? Tool.DescribeFault(error);
                terminal.Complain($"{place}: {message}");
                worst = ExitCode.BadInput;
                writer.WriteRefusal(file.Label(row), row.Line, message);
                return worst;
            }
        }
    }

    private static ExitCode Worse(ExitCode first, ExitCode second) => first > second ? first : second;
}
