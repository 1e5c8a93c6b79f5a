using ScottPlot;
using SkiaSharp;

namespace PrecisionMath.Cli;

/// <summary>The font inside the tool, so that pictures look the same everywhere, and have labels on a machine with no fonts.</summary>
internal sealed class BundledFont : IFontResolver
{
    public const string Family = "DejaVu Sans";

    private static readonly Lazy<SKTypeface> Face = new(Install);

    /// <summary>Makes this the font of every plot created afterwards.</summary>
    public static void Use() => _ = Face.Value;

    /// <summary>The text on one line and cut to a length, with a question mark for each character that the font lacks.</summary>
    public static string Printable(string text, int length)
    {
        using var font = new SKFont(Face.Value);
        return string.Concat(PlainText.Shorten(text, length).EnumerateRunes()
            .Select(rune => font.ContainsGlyph(rune.Value) ? rune.ToString() : "?"));
    }

    public static float Measure(string text, float size)
    {
        using var font = new SKFont(Face.Value, size);
        return font.MeasureText(text);
    }

    public static void Draw(SKCanvas canvas, string text, float x, float baseline, float size, SKTextAlign align)
    {
        using var font = new SKFont(Face.Value, size);
        using var paint = new SKPaint { Color = SKColors.Black, IsAntialias = true };
        canvas.DrawText(text, x, baseline, align, font, paint);
    }

    public SKTypeface? CreateTypeface(string fontName, FontWeight weight, FontSlant slant, FontSpacing spacing) => Load();

    public SKTypeface? CreateTypeface(string fontName, bool bold, bool italic) => Load();

    private static SKTypeface Install()
    {
        Fonts.FontResolvers.Insert(0, new BundledFont());
        Fonts.Default = Family;
        return Load();
    }

    private static SKTypeface Load()
    {
        using Stream stream = typeof(BundledFont).Assembly.GetManifestResourceStream("DejaVuSans.ttf")!;
        using var data = SKData.Create(stream);
        return SKTypeface.FromData(data);
    }
}
