namespace PrecisionMath.Cli;

/// <summary>Users' text made safe to show on one line of a terminal.</summary>
internal static class PlainText
{
    /// <summary>The text with a space for each line break, escape code or other control character.</summary>
    public static string OneLine(string text) =>
        text.Any(IsControl) ? string.Concat(text.Select(letter => IsControl(letter) ? ' ' : letter)) : text;

    /// <summary>The text on one line, cut to a length.</summary>
    public static string Shorten(string text, int length)
    {
        if (text.Length <= length)
        {
            return OneLine(text);
        }

        int end = length - 3;
        return OneLine(text[..(char.IsLowSurrogate(text[end]) ? end - 1 : end)]) + "...";
    }

    /// <summary>Whether a character drives a terminal, breaks a line, or changes the order in which the text around it is shown.</summary>
    public static bool IsControl(char letter) =>
        char.IsControl(letter)
        || letter is '\u061C' or '\u200E' or '\u200F' or (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u206F');
}
