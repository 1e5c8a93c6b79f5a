namespace PrecisionMath.Cli;

/// <summary>Where a picture goes. The path is tried before the work starts, and an existing file is replaced whole or not at all.</summary>
internal sealed class PictureFile
{
    private readonly string _name;
    private readonly string _path;
    private readonly bool _isSvg;

    public PictureFile(string path)
    {
        _name = PlainText.OneLine(path);
        string extension = Path.GetExtension(path).ToLowerInvariant();
        if (extension is not (".png" or ".svg"))
        {
            throw new InputException($"Cannot draw to {Spelling.Quote(path)}: the name must end in .png or .svg.");
        }

        _isSvg = extension == ".svg";
        try
        {
            // Replacing a link would leave the file that it points to as it was.
            var file = new FileInfo(path);
            _path = (file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true) ?? file).FullName;
            TryWriting();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw Refusal(error);
        }
    }

    /// <summary>The file that an option names, or null.</summary>
    public static PictureFile? From(Arguments arguments, Flag flag) => arguments.Text(flag) is { } path ? new PictureFile(path) : null;

    /// <summary>Draws a report's picture to the file, and returns the exit code. After an interruption the file stays as it was.</summary>
    public ExitCode Draw(Report report, Terminal terminal)
    {
        byte[]? content = terminal.Interruption.IsCancellationRequested
            ? null
            : new Job(terminal, "Drawing").RunOr<byte[]?>(() => report.Picture!().Encode(_isSvg), interrupted: null);
        if (content is null)
        {
            terminal.Complain($"Interrupted, so {_name} was not drawn.");
            return ExitCode.Unsettled;
        }

        Replace(content);
        return report.ExitCode;
    }

    private void Replace(byte[] content)
    {
        string draft = DraftPath();
        try
        {
            File.WriteAllBytes(draft, content);
            if (!OperatingSystem.IsWindows() && File.Exists(_path))
            {
                File.SetUnixFileMode(draft, File.GetUnixFileMode(_path));
            }

            File.Move(draft, _path, overwrite: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            if (File.Exists(draft))
            {
                File.Delete(draft);
            }

            throw Refusal(error);
        }
    }

    private void TryWriting()
    {
        if (Directory.Exists(_path))
        {
            throw new IOException("it is a folder.");
        }

        File.Create(DraftPath(), bufferSize: 1, FileOptions.DeleteOnClose).Dispose();

        // Opening the file itself finds a name that is too long, and a file that is protected.
        bool exists = File.Exists(_path);
        FileOptions options = exists ? FileOptions.None : FileOptions.DeleteOnClose;
        File.OpenHandle(_path, exists ? FileMode.Open : FileMode.CreateNew, FileAccess.ReadWrite, FileShare.ReadWrite, options).Dispose();
    }

    // In the same folder, since only a rename within one file system is atomic.
    private string DraftPath() => Path.Join(Path.GetDirectoryName(_path), $".precision-{Path.GetRandomFileName()}");

    private InputException Refusal(Exception error) => new($"Cannot write {_name}: " + error switch
    {
        DirectoryNotFoundException => "its folder does not exist.",
        FileNotFoundException => "its folder takes no new files.",
        UnauthorizedAccessException => "permission is denied.",
        _ => PlainText.OneLine(error.Message),
    });
}
