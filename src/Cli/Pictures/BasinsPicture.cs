using PrecisionMath.Methods;
using ScottPlot;
using ScottPlot.Panels;
using ScottPlot.Plottables;
using ScottPlot.TickGenerators;

namespace PrecisionMath.Cli;

/// <summary>Basins side by side, with labelled axes, the roots marked, a key, and a colour bar if the colours are iterations.</summary>
internal sealed class BasinsPicture(BasinOptions options, BasinPainter painter)
{
    // The longer side of a panel. The default grid then has exactly two pixels of a PNG for each start.
    private const int Side = 501;

    private readonly AxisScale _real = AxisScale.For((BigFloat)options.Left, (BigFloat)options.Right);
    private readonly AxisScale _imaginary = AxisScale.For((BigFloat)options.Bottom, (BigFloat)options.Top);

    private PixelPadding Margins => new(left: 84, right: painter.Colouring == BasinColouring.Iterations ? 120 : 24, bottom: 58, top: 36);

    public Figure Draw(string equation, string unknown, IReadOnlyList<BasinMap> maps)
    {
        // The two axes have one scale, unless that would leave a sliver.
        double aspect = Math.Clamp((options.Right - options.Left) / (options.Top - options.Bottom), 0.5, 3);
        int width = (int)(Side * Math.Min(1, aspect) + Margins.Horizontal);
        int height = (int)(Side / Math.Max(1, aspect) + Margins.Vertical);
        return new Figure([.. maps.Select(map => Panel(map, unknown, width))], width, height)
        {
            Heading = Figure.Typeset(equation),
            HeadingShift = (Margins.Left - Margins.Right) / 2,
            Key = new BasinKey(maps, options, painter),
            Scale = Math.Clamp(MathF.Ceiling((float)options.Size / Side), 2, 8),
        };
    }

    private Plot Panel(BasinMap map, string unknown, int width)
    {
        Plot plot = Figure.NewPlot(
            map.Method.ToString(), _real.Label($"Re {unknown}"), _imaginary.Label($"Im {unknown}"), longestTitle: width / 11);
        var region = new CoordinateRect(At(options.Left, options.Bottom), At(options.Right, options.Top));

        // Each start is at the centre of its pixel.
        (double dx, double dy) = (region.Width / (map.Size - 1) / 2, region.Height / (map.Size - 1) / 2);
        var pixels = new CoordinateRect(region.Left - dx, region.Right + dx, region.Bottom - dy, region.Top + dy);
        plot.Add.ImageRect(new Image(painter.Paint(map)), pixels).AntiAlias = false;
        foreach (Coordinates root in map.Roots.Select(root => At(root.Value.Real, root.Value.Imaginary)).Where(pixels.Contains))
        {
            Marker mark = plot.Add.Marker(root, MarkerShape.FilledCircle, size: 8, Colors.White);
            (mark.MarkerStyle.OutlineColor, mark.MarkerStyle.OutlineWidth) = (Colors.Black, 1.2f);
        }

        if (painter.Colouring == BasinColouring.Iterations)
        {
            AddColourBar(plot);
        }

        plot.HideGrid();
        plot.Axes.SetLimits(pixels);
        plot.Layout.Fixed(Margins);
        return plot;
    }

    private void AddColourBar(Plot plot)
    {
        ColorBar bar = plot.Add.ColorBar(new IterationScale(painter));
        bar.Label = "iterations";
        bar.Width = 16;
        (bar.LabelStyle.Bold, bar.LabelStyle.FontSize) = (false, Figure.LabelSize);
        bar.Axis.TickLabelStyle.FontSize = Figure.TickSize;
        bar.Axis.TickLabelStyle.OffsetY = Figure.TickLift;
        int top = painter.SlowIterations, step = top <= 10 ? 1 : top <= 20 ? 2 : 5 * ((top + 49) / 50);
        double[] ticks = [.. Enumerable.Range(0, (top - step / 2 - 1) / step + 1).Select(i => i * step), top];
        bar.Axis.TickGenerator = new NumericManual(ticks, [.. ticks.Select(tick => (tick == top ? "≥ " : "") + Figure.TickLabel(tick))]);
    }

    private Coordinates At(double real, double imaginary) => new(_real.ToAxis((BigFloat)real), _imaginary.ToAxis((BigFloat)imaginary));

    private sealed class IterationScale(BasinPainter painter) : IHasColorAxis
    {
        public IColormap Colormap { get; set; } = painter.Palette.Colormap;

        public ScottPlot.Range GetRange() => new(0, painter.SlowIterations);
    }
}
