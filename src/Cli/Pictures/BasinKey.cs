using System.Numerics;
using PrecisionMath.Methods;
using ScottPlot;
using SkiaSharp;

namespace PrecisionMath.Cli;

/// <summary>The key under a picture of basins: which colour is which root, and what the shades, black and the marks mean.</summary>
internal sealed class BasinKey
{
    private const int MostRoots = 24;
    private const int ShadesShown = 6;
    private const float Margin = 24, Gap = 22, LineHeight = 24, SwatchWidth = 42, SwatchHeight = 14, Indent = SwatchWidth + 7;

    private readonly List<Entry> _roots = [];
    private readonly List<Entry> _notes = [];

    public BasinKey(IReadOnlyList<BasinMap> maps, BasinOptions options, BasinPainter painter)
    {
        IReadOnlyList<BasinRoot> roots = maps[0].Roots;
        if (painter.Colouring == BasinColouring.Root && roots.Count > 0)
        {
            IEnumerable<int> named = painter.MajorRoots.Count > 0 ? painter.MajorRoots : Enumerable.Range(0, roots.Count);
            int[] listed = [.. named.OrderByDescending(i => maps.Max(map => map.Roots[i].Share)).Take(MostRoots).Order()];
            string[] names = Names([.. listed.Select(i => roots[i].Value)]);
            _roots.AddRange(listed.Zip(names, (root, name) => new Entry(name, painter.Shades(root, ShadesShown))));
            if (roots.Count > listed.Length)
            {
                _notes.Add(new($"and {Prose.Count(roots.Count - listed.Length, "more root")}, in like colours"));
            }

            _notes.Add(new($"light to dark: 0 to {painter.SlowIterations}+ iterations"));
        }

        _notes.Add(new($"no root in {Prose.Count(options.Iterations, "iteration")}", painter.Shades(root: -1, count: 2)));
        if (roots.Count > 0)
        {
            _notes.Add(new("a root", IsMark: true));
        }
    }

    public int Height(int width) => (int)(Place(width)[^1].Y + (1.5f * LineHeight));

    public void Draw(SKCanvas canvas, float top, int width)
    {
        using var paint = new SKPaint();
        foreach ((Entry entry, float x, float y) in Place(width))
        {
            float middle = top + y + (LineHeight / 2);
            foreach ((int i, Color shade) in (entry.Shades ?? []).Index())
            {
                // Each shade runs to the end, under the next, so that no seam shows between two.
                paint.Color = new SKColor(shade.ARGB);
                float left = x + (SwatchWidth * i / entry.Shades!.Length);
                canvas.DrawRect(new SKRect(left, middle - (SwatchHeight / 2), x + SwatchWidth, middle + (SwatchHeight / 2)), paint);
            }

            if (entry.IsMark)
            {
                using var outline = new SKPaint { Color = SKColors.Black, IsStroke = true, StrokeWidth = 1.2f, IsAntialias = true };
                canvas.DrawCircle(x + 5, middle, 4, outline);
            }

            BundledFont.Draw(canvas, entry.Text, x + entry.TextOffset, middle + 5, Figure.TickSize, SKTextAlign.Left);
        }
    }

    // As few digits as tell the roots apart.
    private static string[] Names(Complex[] roots)
    {
        string[] names = [];
        for (int digits = 4; digits <= 16 && names.Distinct().Count() < roots.Length; digits += 2)
        {
            names = Array.ConvertAll(roots, root => NameOf(root, digits));
        }

        return names;
    }

    private static string NameOf(Complex root, int digits)
    {
        (Cell real, Cell imaginary) = Numeral.Of(root, digits).Parts;
        string a = Numeral.WithoutTrailingZeros(real.Text), b = Numeral.WithoutTrailingZeros(imaginary.Text);
        string multiple = (b.TrimStart('-') is "1" ? "" : b.TrimStart('-')) + "i";
        string name = b is "" or "0" ? a : a is "0" ? (b[0] == '-' ? "-" : "") + multiple : $"{a} {(b[0] == '-' ? '-' : '+')} {multiple}";
        return name.Replace('-', '−');
    }

    /// <summary>Where each entry goes: the roots in even columns, and the notes under them, all centred.</summary>
    private List<(Entry Entry, float X, float Y)> Place(int width)
    {
        List<(Entry Entry, float X, float Y)> places = [];
        float room = width - (2 * Margin) + Gap, y = 0;
        if (_roots.Count > 0)
        {
            float pitch = _roots.Max(entry => entry.Width) + Gap;
            int lines = (int)Math.Ceiling(_roots.Count / Math.Max(1, Math.Floor(room / pitch)));
            int columns = (_roots.Count + lines - 1) / lines;
            float left = Math.Max(0, (width + Gap - (columns * pitch)) / 2);
            places.AddRange(_roots.Select((entry, i) => (entry, left + (i % columns * pitch), i / columns * LineHeight)));
            y = places[^1].Y + LineHeight;
        }

        for (int first = 0, count; first < _notes.Count; first += count, y += LineHeight)
        {
            float Length(int notes) => _notes.Skip(first).Take(notes).Sum(entry => entry.Width + Gap);
            count = Math.Max(1, Enumerable.Range(1, _notes.Count - first).Count(notes => Length(notes) <= room));
            float left = Math.Max(0, (width + Gap - Length(count)) / 2);
            places.AddRange(Enumerable.Range(0, count).Select(i => (_notes[first + i], left + Length(i), y)));
        }

        return places;
    }

    private sealed record Entry(string Text, Color[]? Shades = null, bool IsMark = false)
    {
        public float TextOffset => Shades is not null ? Indent : IsMark ? 16 : 0;

        public float Width => TextOffset + BundledFont.Measure(Text, Figure.TickSize);
    }
}
