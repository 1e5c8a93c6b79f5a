using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using ScottPlot;
using ScottPlot.TickGenerators;
using SkiaSharp;

namespace PrecisionMath.Cli;

/// <summary>Plots of one size in a grid, in the style that all our pictures share, as PNG or SVG.</summary>
/// <param name="Panels">From left to right, then from top to bottom.</param>
/// <param name="PanelWidth">In the units of fonts and lines, which are an SVG's pixels.</param>
/// <param name="PanelHeight">In the same units.</param>
internal sealed partial record Figure(IReadOnlyList<Plot> Panels, int PanelWidth, int PanelHeight) : IPicture
{
    public const float LabelSize = 16;
    public const float TickSize = 14;
    public const float TickLift = 3;

    private const int HeadingHeight = 32;

    /// <summary>A PNG's pixels to a unit. Two give 300 dots an inch across the text of a page.</summary>
    public float Scale { get; init; } = 2;

    /// <summary>A line of the user's text above all the panels.</summary>
    public string? Heading { get; init; }

    /// <summary>How far right of the middle the heading stands, to make up for uneven margins.</summary>
    public float HeadingShift { get; init; }

    /// <summary>What the colours mean, under all the panels.</summary>
    public BasinKey? Key { get; init; }

    /// <summary>How a number of panels are arranged.</summary>
    public static (int Columns, int Rows) GridFor(int panels)
    {
        int columns = panels <= 3 ? panels : (int)Math.Ceiling(Math.Sqrt(panels));
        return (columns, (panels + columns - 1) / columns);
    }

    /// <summary>An empty plot in the shared style. The texts may be the user's.</summary>
    public static Plot NewPlot(string title, string xLabel, string yLabel, int longestTitle = 85)
    {
        BundledFont.Use();
        var plot = new Plot();
        plot.Title(BundledFont.Printable(title, longestTitle), LabelSize);
        plot.XLabel(BundledFont.Printable(xLabel, 60), LabelSize);
        plot.YLabel(BundledFont.Printable(yLabel, 45), LabelSize);
        plot.Axes.Title.Label.Bold = false;
        foreach (IAxis axis in new IAxis[] { plot.Axes.Bottom, plot.Axes.Left })
        {
            axis.Label.Bold = false;
            axis.TickLabelStyle.FontSize = TickSize;
            axis.TickGenerator = new NumericAutomatic { LabelFormatter = TickLabel, MinimumTickSpacing = 44 };
        }

        // ScottPlot centres a label by its line and not by its digits.
        plot.Axes.Left.TickLabelStyle.OffsetY = TickLift;
        plot.Axes.Bottom.TickLabelStyle.OffsetY = TickLift;
        plot.Grid.MajorLineColor = Color.FromHex("#ECECEC");
        plot.Legend.FontSize = TickSize;
        plot.Legend.ShadowColor = Colors.Transparent;
        plot.Legend.OutlineColor = Color.FromHex("#BBBBBB");
        plot.RenderManager.ClearCanvasBeforeEachRender = false;
        return plot;
    }

    /// <summary>An equation with the signs of print: "2*x^3 - 1" becomes "2·x³ − 1".</summary>
    public static string Typeset(string equation) =>
        WholePower().Replace(
            equation.Replace("**", "^", StringComparison.Ordinal), power => string.Concat(power.Value[1..].Select(Superscript)))
            .Replace('*', '·').Replace('-', '−');

    /// <summary>A tick's value, less the noise of its last bits, with a true minus sign.</summary>
    public static string TickLabel(double value) =>
        (Math.Round(value, 12) + 0.0).ToString("0.############", CultureInfo.InvariantCulture).Replace('-', '−');

    /// <summary>Encodes a drawing as PNG, at a scale, or as SVG.</summary>
    public static byte[] Encode(bool asSvg, int width, int height, float scale, Action<SKCanvas> draw)
    {
        if (!asSvg)
        {
            using var surface = SKSurface.Create(new SKImageInfo((int)Math.Round(width * scale), (int)Math.Round(height * scale)));
            surface.Canvas.Clear(SKColors.White);
            surface.Canvas.Scale(scale);
            draw(surface.Canvas);
            using SKImage image = surface.Snapshot();
            using SKData png = image.Encode(SKEncodedImageFormat.Png, 100);
            return png.ToArray();
        }

        using var stream = new MemoryStream();
        using (SKCanvas canvas = SKSvgCanvas.Create(SKRect.Create(width, height), stream))
        {
            canvas.Clear(SKColors.White);
            draw(canvas);
        }

        // The reader may not have our font, and without a viewBox a browser crops where it should scale.
        const string Font = $"font-family=\"{BundledFont.Family}";
        return Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(stream.ToArray())
            .Replace($"{Font}\"", $"{Font}, Verdana, sans-serif\"", StringComparison.Ordinal)
            .Replace("<svg ", $"<svg viewBox=\"0 0 {width} {height}\" ", StringComparison.Ordinal));
    }

    public byte[] Encode(bool asSvg)
    {
        (int columns, int rows) = GridFor(Panels.Count);
        int width = columns * PanelWidth, top = Heading is null ? 0 : HeadingHeight;
        int bottom = top + rows * PanelHeight;
        return Encode(asSvg, width, bottom + (Key?.Height(width) ?? 0), Scale, canvas =>
        {
            Key?.Draw(canvas, bottom, width);
            if (Heading is not null)
            {
                float centre = width / 2f + HeadingShift;
                string heading = BundledFont.Printable(Heading, width / 13);
                BundledFont.Draw(canvas, heading, centre, HeadingHeight - 6, LabelSize + 2, SKTextAlign.Center);
            }

            foreach ((int index, Plot panel) in Panels.Index())
            {
                int state = canvas.Save();
                canvas.Translate(index % columns * PanelWidth, top + index / columns * PanelHeight);
                panel.Render(canvas, PanelWidth, PanelHeight);
                canvas.RestoreToCount(state);
            }
        });
    }

    private static char Superscript(char digit) => "⁰¹²³⁴⁵⁶⁷⁸⁹"[digit - '0'];

    [GeneratedRegex(@"\^[0-9]+(?![\w.]|\s*\^)")]
    private static partial Regex WholePower();
}
