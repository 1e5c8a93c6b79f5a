using System.Runtime.InteropServices;
using PrecisionMath.Methods;
using ScottPlot;
using SkiaSharp;

namespace PrecisionMath.Cli;

/// <summary>The values of <c>--color</c>.</summary>
internal enum BasinColouring
{
    Root,
    Iterations,
}

/// <summary>Colours each start of some basin maps. A colour means the same in all of them, and failure is black.</summary>
internal sealed class BasinPainter
{
    // Roots that draw a smaller share of the starts do not use up the palette's best colours.
    private const double LeastMajorShare = 0.002;

    private readonly Color[] _rootColours;

    public BasinPainter(IReadOnlyList<BasinMap> maps, BasinColouring colouring, Palette palette)
    {
        (Colouring, Palette) = (colouring, palette);
        int[] roots = [.. Enumerable.Range(0, maps[0].Roots.Count)];
        List<int> major = [.. roots.Where(i => maps.Any(map => map.Roots[i].Share >= LeastMajorShare))];
        _rootColours = Array.ConvertAll(
            roots,
            i => major.BinarySearch(i) is >= 0 and int place ? palette.Distinct(place, major.Count) : palette.Distinct(i, int.MaxValue));
        MajorRoots = major;
        SlowIterations = Percentile(maps, 0.995);
    }

    public BasinColouring Colouring { get; }

    public Palette Palette { get; }

    /// <summary>The roots that have colours of their own, in order. The colours of the others repeat.</summary>
    public IReadOnlyList<int> MajorRoots { get; }

    /// <summary>The end of the scale of iterations. The few starts that take more would squeeze all others into one shade.</summary>
    public int SlowIterations { get; }

    /// <summary>The shades of a root, or of failure for -1, from the fewest iterations to the most.</summary>
    public Color[] Shades(int root, int count) => [.. Enumerable.Range(0, count).Select(i => ColourAt(root, i / (count - 1.0)))];

    /// <summary>A pixel for each start, with the top row first.</summary>
    public SKBitmap Paint(BasinMap map)
    {
        var bitmap = new SKBitmap(map.Size, map.Size, SKColorType.Bgra8888, SKAlphaType.Opaque);
        Span<uint> pixels = MemoryMarshal.Cast<byte, uint>(bitmap.GetPixelSpan());
        Dictionary<(int Root, int Iterations), uint> mixed = [];
        for (int row = 0; row < map.Size; row++)
        {
            for (int column = 0; column < map.Size; column++)
            {
                (int Root, int Iterations) end = (map.RootAt(column, row), map.IterationsAt(column, row));
                if (!mixed.TryGetValue(end, out uint colour))
                {
                    mixed[end] = colour = ColourOf(end.Root, end.Iterations).ARGB;
                }

                pixels[(map.Size - 1 - row) * map.Size + column] = colour;
            }
        }

        bitmap.SetImmutable();
        return bitmap;
    }

    private static int Percentile(IReadOnlyList<BasinMap> maps, double share)
    {
        long[] counts = new long[Limits.MaxBasinIterations + 1];
        foreach (BasinMap map in maps)
        {
            for (int i = 0; i < map.Points; i++)
            {
                (int row, int column) = Math.DivRem(i, map.Size);
                counts[map.IterationsAt(column, row)] += map.RootAt(column, row) < 0 ? 0 : 1;
            }
        }

        double wanted = share * counts.Sum();
        int iterations = 0;
        for (long seen = counts[0]; seen < wanted; seen += counts[iterations])
        {
            iterations++;
        }

        return Math.Max(2, iterations);
    }

    private Color ColourOf(int root, int iterations) => ColourAt(root, Math.Min(1, (double)iterations / SlowIterations));

    private Color ColourAt(int root, double slowness)
    {
        if (root < 0 || Colouring == BasinColouring.Iterations)
        {
            return root < 0 ? Colors.Black : Palette.Along(slowness);
        }

        // From a tint at the root, through the full colour, to a shade that still cannot be taken for black.
        const double FullColourAt = 0.3;
        return slowness < FullColourAt
            ? _rootColours[root].MixedWith(Colors.White, 0.6 * (1 - slowness / FullColourAt))
            : _rootColours[root].MixedWith(Colors.Black, 0.58 * (slowness - FullColourAt) / (1 - FullColourAt));
    }
}
