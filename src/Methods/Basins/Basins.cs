using System.Numerics;

namespace PrecisionMath.Methods;

/// <summary>
/// Basins of attraction: runs a method, as published and in <see cref="Complex"/> arithmetic, from every start of a grid.
/// The roots need not be known; they are found from the runs.
/// </summary>
public static class Basins
{
    /// <summary>The basins of a method on a formula.</summary>
    /// <param name="f">A formula in one unknown.</param>
    /// <param name="method">The method.</param>
    /// <param name="options">The grid, and what counts as converged.</param>
    /// <returns>The grid and its statistics.</returns>
    /// <exception cref="ArgumentException">The formula has not exactly one unknown, or an option is out of range.</exception>
    public static BasinMap Compute(Formula f, Method method, BasinOptions? options = null) => Compute(f, [method], options)[0];

    /// <summary>The basins of several methods on a formula, with the roots numbered alike in all.</summary>
    /// <param name="f">A formula in one unknown.</param>
    /// <param name="methods">The methods.</param>
    /// <param name="options">The grid, and what counts as converged.</param>
    /// <returns>A map for each method, in order.</returns>
    /// <exception cref="ArgumentException">The formula has not exactly one unknown, or an option is out of range.</exception>
    public static IReadOnlyList<BasinMap> Compute(Formula f, IEnumerable<Method> methods, BasinOptions? options = null)
    {
        FormulaObjective.RequireOneUnknown(f);
        ArgumentNullException.ThrowIfNull(methods);
        return Compute(() => new FormulaObjective<Complex>(f), [.. methods], options ?? new(), Environment.ProcessorCount);
    }

    /// <summary>The basins of a method on a function of your own.</summary>
    /// <param name="f">The function. It is called from several threads only if <see cref="BasinOptions.Threads"/> asks for that.</param>
    /// <param name="method">The method.</param>
    /// <param name="options">The grid, and what counts as converged.</param>
    /// <param name="derivative">f', for a method that needs it.</param>
    /// <returns>The grid and its statistics.</returns>
    /// <exception cref="ArgumentException">The method needs a derivative and has none, or an option is out of range.</exception>
    public static BasinMap Compute(
        Func<Complex, Complex> f, Method method, BasinOptions? options = null, Func<Complex, Complex>? derivative = null)
    {
        ArgumentNullException.ThrowIfNull(f);
        return Compute(() => new LambdaObjective<Complex>(f, derivative), [method], options ?? new(), defaultThreads: 1)[0];
    }

    private static BasinMap[] Compute(Func<Objective<Complex>> newObjective, Method[] methods, BasinOptions options, int defaultThreads)
    {
        options.Validate();
        Array.ForEach(methods, method => ArgumentNullException.ThrowIfNull(method));
        BasinAtlas atlas = new(newObjective, options, methods.Length, options.Threads ?? defaultThreads);
        Array.ForEach(methods, atlas.Add);
        return atlas.ToMaps();
    }
}
