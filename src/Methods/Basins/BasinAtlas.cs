using System.Numerics;

namespace PrecisionMath.Methods;

/// <summary>The basins of several methods on one grid, added one at a time, so that those which are done outlast a cancellation.</summary>
internal sealed class BasinAtlas(Func<Objective<Complex>> newObjective, BasinOptions options, int methods, int threads)
{
    private readonly RootList _roots = new();
    private readonly List<BasinGrid> _grids = [];
    private int _rowsDone;

    /// <exception cref="OperationCanceledException">The work was cancelled. The methods added before are kept.</exception>
    public void Add(Method method)
    {
        BasinGrid grid = new(method, newObjective, options);
        grid.Compute(threads, () => options.Progress?.Report((double)Interlocked.Increment(ref _rowsDone) / options.Size / methods));
        grid.MergeInto(_roots);
        _grids.Add(grid);
    }

    /// <summary>A map for each method, with the roots in order and numbered alike. It can be asked for once.</summary>
    public BasinMap[] ToMaps()
    {
        // In single precision the real parts of a conjugate pair are equal, whatever their last bits.
        Complex[] sorted = [.. _roots.Roots.Select(root => root.Value)];
        int[] order = [.. Enumerable.Range(0, sorted.Length)];
        Array.Sort(sorted, order, Comparer<Complex>.Create((a, b) =>
            (float)a.Real != (float)b.Real || a.Imaginary == b.Imaginary ? a.Real.CompareTo(b.Real) : a.Imaginary.CompareTo(b.Imaginary)));
        int[] places = new int[order.Length];
        for (int place = 0; place < order.Length; place++)
        {
            places[order[place]] = place;
        }

        return [.. _grids.Select(grid => grid.ToMap(sorted, places))];
    }
}
