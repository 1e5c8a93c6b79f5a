namespace PrecisionMath.Cli;

/// <summary>All that the tool knows of the process around it, so that tests can run it without one.</summary>
internal sealed record Terminal(Func<Stream> OpenInput, TextWriter Output, TextWriter Error)
{
    /// <summary>The columns of a screen whose width is not known.</summary>
    public const int UsualWidth = 80;

    /// <summary>The columns that a table may fill. It is asked only for one, since finding out takes time.</summary>
    public Func<int> Width { get; init; } = () => UsualWidth;

    /// <summary>Whether standard error is a screen.</summary>
    public bool ShowsProgress { get; init; }

    /// <summary>Whether standard output is a screen.</summary>
    public bool OutputIsScreen { get; init; }

    /// <summary>Cancelled when the reader of standard output has gone.</summary>
    public CancellationToken OutputClosed { get; init; }

    /// <summary>Cancelled by Ctrl-C.</summary>
    public CancellationToken Interruption { get; init; }

    /// <summary>Writes one message to standard error, if there is one.</summary>
    public void Complain(string? message)
    {
        if (message is null)
        {
            return;
        }

        try
        {
            Error.WriteLine("precision: " + string.Join(Error.NewLine, message.Split('\n').Select(PlainText.OneLine)));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // With standard error closed, the exit code is all that is left to say it.
        }
    }
}
