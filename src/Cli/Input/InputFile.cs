using System.Text;

namespace PrecisionMath.Cli;

/// <summary>A file that the user names, or standard input, in whatever encoding it was saved. It is never held whole.</summary>
internal sealed class InputFile : IDisposable
{
    private readonly ByteSource _bytes;
    private readonly Terminal _terminal;

    private InputFile(string name, ByteSource bytes, Encoding? named, Terminal terminal)
    {
        (Name, _bytes, _terminal) = (name, bytes, terminal);
        Decoding = new TextDecoding(this, named);
    }

    /// <summary>What messages call the file.</summary>
    public string Name { get; }

    public TextDecoding Decoding { get; }

    /// <summary>Called before a long wait for input.</summary>
    public Action? Idle { get => _bytes.Idle; set => _bytes.Idle = value; }

    /// <summary>Opens a file, or standard input for "-".</summary>
    public static InputFile Open(string path, Terminal terminal, string? codePage = null)
    {
        string name = path == "-" ? "standard input" : PlainText.OneLine(path);
        Encoding? named = codePage is null ? null : TextDecoding.FindCodePage(codePage);
        if (path.Length == 0 || Directory.Exists(path))
        {
            throw new InputException(path.Length == 0 ? "The file name is empty." : $"{name} is a folder, not a file.");
        }

        ByteSource? bytes = null;
        try
        {
            // Opening a named pipe waits for its writer. A spreadsheet keeps the file that it shows open for writing.
            Stream stream = path == "-" ? terminal.OpenInput() : new Job(terminal, "Reading") { IsQuiet = true, Grace = TimeSpan.Zero }
                .Run(() => new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0));
            return new InputFile(name, bytes = ByteSource.Of(stream, terminal), named, terminal);
        }
        catch (Exception error)
        {
            bytes?.Dispose();
            if (IsFailureToRead(error))
            {
                throw Unreadable(name, error);
            }

            throw;
        }
    }

    /// <summary>The whole text of a file of one value.</summary>
    public static string ReadText(string path, Terminal terminal)
    {
        using InputFile file = Open(path, terminal with { Error = TextWriter.Null });
        var lines = new LineReader(file);
        var text = new StringBuilder();
        while (lines.Read(Reach.All) is { } line)
        {
            text.Append(lines.Number > 1 ? "\n" : "").Append(line);
            file.Release(lines.Position);
            if (lines.Position > Limits.MaxLookAheadMebibytes << 20)
            {
                throw new InputException($"{file.Name} is larger than the limit of {Limits.MaxLookAheadMebibytes} MiB.");
            }
        }

        return text.ToString();
    }

    /// <inheritdoc cref="ByteSource.Read"/>
    public int? Read(long position, Span<byte> buffer, Reach reach)
    {
        try
        {
            return _bytes.Read(position, buffer, reach);
        }
        catch (Exception error) when (IsFailureToRead(error))
        {
            throw Unreadable(Name, error);
        }
    }

    /// <inheritdoc cref="ByteSource.Release"/>
    public void Release(long position) => _bytes.Release(position);

    /// <summary>Ends a long look through the file at Ctrl-C.</summary>
    public void HeedInterruption() => _terminal.Interruption.ThrowIfCancellationRequested();

    /// <summary>Says what may not be as the user meant, though the file can be read.</summary>
    public void Warn(string message) => _terminal.Complain(message);

    public void Dispose() => _bytes.Dispose();

    private static bool IsFailureToRead(Exception error) =>
        error is (IOException and not OutputClosedException) or UnauthorizedAccessException;

    private static InputException Unreadable(string name, Exception error) => new($"Cannot read {name}: "
        + (error is FileNotFoundException or DirectoryNotFoundException ? "there is no such file." : PlainText.OneLine(error.Message)));
}
