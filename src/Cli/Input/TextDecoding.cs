using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace PrecisionMath.Cli;

/// <summary>
/// Finds the encoding of an input. Its first bytes tell all but UTF-8 from Windows-1252, which is left open until a line is not ASCII.
/// </summary>
internal sealed class TextDecoding
{
    private const int BlockSize = 1 << 16;

    private readonly InputFile _file;
    private Encoding? _encoding;
    private bool _looksLikeUtf8;

    public TextDecoding(InputFile file, Encoding? named)
    {
        _file = file;
        byte[] head = ReadHead();
        if (head is [0x50, 0x4B, 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
        {
            throw new InputException($"{file.Name} is a workbook or an archive, not text. Save it as CSV.");
        }

        _encoding = MarkedEncoding(head) ?? named ?? (head.Contains((byte)0) ? UnmarkedUtf16() : null);
        (LineFeed, CarriageReturn) = ((_encoding ?? Encoding.ASCII).GetBytes("\n"), (_encoding ?? Encoding.ASCII).GetBytes("\r"));
    }

    public byte[] LineFeed { get; }

    public byte[] CarriageReturn { get; }

    /// <summary>Whether the file is not Unicode and no code page was named, so that Windows-1252 is assumed.</summary>
    public bool IsGuessed { get; private set; }

    public static Encoding FindCodePage(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            string number = name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name;
            return int.TryParse(number, out int page) ? Encoding.GetEncoding(page) : Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new InputException(
                $"{Spelling.Quote(name)} is not a known encoding. Examples: windows-1251, cp850, macintosh, shift_jis.");
        }
    }

    /// <summary>The text of the line at a position.</summary>
    public string Decode(ReadOnlySpan<byte> line, long position)
    {
        // A line of Windows-1252 can pass for UTF-8, as "3×¼" does, so the rest of the file has its say.
        if (_encoding is null && !Ascii.IsValid(line) && !(Utf8.IsValid(line) && (_looksLikeUtf8 = _looksLikeUtf8 || IsUtf8From(position))))
        {
            (_encoding, IsGuessed) = (FindCodePage("windows-1252"), true);
            _file.Warn(
                $"{_file.Name} is not Unicode, so it is read as Windows-1252. If names look wrong, give its code page with --encoding.");
        }

        return (_encoding ?? Encoding.UTF8).GetString(line).Replace("\uFEFF", "", StringComparison.Ordinal);
    }

    private static Encoding? MarkedEncoding(byte[] bytes) => bytes switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    // Four bytes hold any mark, and no file that can be answered is shorter.
    private byte[] ReadHead()
    {
        byte[] head = new byte[BlockSize];
        int length = 0;
        while (length < 4 && _file.Read(length, head.AsSpan(length), Reach.All) is > 0 and int count)
        {
            length += count;
        }

        return head[..length];
    }

    // Our files are mostly ASCII, whose UTF-16 form has a zero in every other byte.
    private Encoding? UnmarkedUtf16()
    {
        byte[] block = new byte[BlockSize];
        long length = 0, lean = 0;
        while (length < Limits.MaxLookAheadMebibytes << 20 && _file.Read(length, block, Reach.Arrived) is > 0 and int count)
        {
            for (int i = 0; i < count; i++, length++)
            {
                lean += block[i] != 0 ? 0 : length % 2 == 1 ? 1 : -1;
            }
        }

        return Math.Abs(lean) <= (length / 8) + 1 ? null : lean > 0 ? Encoding.Unicode : Encoding.BigEndianUnicode;
    }

    private bool IsUtf8From(long position)
    {
        byte[] block = new byte[BlockSize];
        char[] letters = new char[BlockSize];
        int held = 0;
        int? count;
        for (; (count = _file.Read(position, block.AsSpan(held), Reach.Arrived)) > 0; position += count.Value)
        {
            Span<byte> bytes = block.AsSpan(0, held + count.Value);
            if (Utf8.ToUtf16(bytes, letters, out int used, out _, replaceInvalidSequences: false, isFinalBlock: false)
                == OperationStatus.InvalidData)
            {
                return false;
            }

            // A letter may lie across two blocks.
            bytes[used..].CopyTo(block);
            held = bytes.Length - used;
        }

        return held == 0 || count is null;
    }
}
