using System.Numerics;
using System.Runtime.CompilerServices;
using ExtendedNumerics;

namespace PrecisionMath.Methods;

/// <summary>
/// Finds a root of n equations in n unknowns, given as a lambda or as formulas, to the precision of the number type.
/// A solve that finds none says why in its <see cref="SystemSolution{T}.Status"/>, and throws nothing.
/// </summary>
public static class SystemSolver
{
    /// <summary>Finds a root of a function from one start.</summary>
    /// <typeparam name="T">Any real or complex number type that is not an integer type.</typeparam>
    /// <param name="f">The values of the equations at a point. One may be NaN where it is undefined.</param>
    /// <param name="start">Where to begin.</param>
    /// <param name="method">
    /// The method whose steps are tried first. By default, damped Newton steps, with restarts nearby if they fail.
    /// </param>
    /// <param name="jacobian">The derivative of equation i by unknown j at [i, j]. By default it is found by differences.</param>
    /// <param name="options">A budget, progress and cancellation.</param>
    /// <returns>The root, or the reason that none was found.</returns>
    /// <exception cref="ArgumentException">The start is empty or not finite, or there are not as many equations as unknowns.</exception>
    public static SystemSolution<T> Solve<T>(
        Func<T[], T[]> f, IReadOnlyList<T> start, SystemMethod? method = null, Func<T[], T[,]>? jacobian = null,
        SolverOptions? options = null)
        where T : INumberBase<T>
    {
        ArgumentNullException.ThrowIfNull(f);
        return SystemRuns.OfLambda(f, jacobian, SystemInput.Start(start), method, options);
    }

    /// <summary>Finds a root in <see cref="double"/> from a start that is written in integers.</summary>
    /// <inheritdoc cref="Solve{T}(Func{T[], T[]}, IReadOnlyList{T}, SystemMethod?, Func{T[], T[,]}?, SolverOptions?)"/>
    [OverloadResolutionPriority(1)]
    public static SystemSolution<double> Solve(
        Func<double[], double[]> f,
        IReadOnlyList<int> start,
        SystemMethod? method = null,
        Func<double[], double[,]>? jacobian = null,
        SolverOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(start);
        return Solve<double>(f, [.. start], method, jacobian, options);
    }

    /// <summary>Finds a root to <see cref="BigDecimal.Precision"/> digits, or those of an open <see cref="WorkingPrecision"/>.</summary>
    /// <inheritdoc cref="Solve{T}(Func{T[], T[]}, IReadOnlyList{T}, SystemMethod?, Func{T[], T[,]}?, SolverOptions?)"/>
    [OverloadResolutionPriority(-1)]
    public static SystemSolution<BigDecimal> Solve(
        Func<BigDecimal[], BigDecimal[]> f,
        IReadOnlyList<BigDecimal> start,
        SystemMethod? method = null,
        Func<BigDecimal[], BigDecimal[,]>? jacobian = null,
        SolverOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(f);
        ArgumentNullException.ThrowIfNull(start);
        using WorkingPrecision scope = DecimalFloat.OpenScope();

        // The lambda's own arithmetic follows BigDecimal.Precision, which is not ours to raise.
        options = (options ?? new()) with { RaisePrecision = false };
        BigDecimalLambda lambda = new(start);
        return Solve(lambda.Wrap(f), BigDecimalLambda.Wrap(start), method, lambda.Wrap(jacobian), options).Select(x => x.Value);
    }

    /// <summary>
    /// Finds a root of formulas, and on a real type proves it: <c>Solve&lt;BigFloat&gt;([f, g], [("x", 1), ("y", 2)])</c>.
    /// </summary>
    /// <typeparam name="T">Any real or complex number type that is not an integer type.</typeparam>
    /// <param name="equations">The formulas that are to be 0.</param>
    /// <param name="start">Each unknown, with the value from which to begin.</param>
    /// <param name="method">
    /// The method whose steps are tried first. By default, damped Newton steps, with restarts nearby if they fail.
    /// </param>
    /// <param name="options">A budget, progress and cancellation.</param>
    /// <returns>The root, or the reason that none was found.</returns>
    /// <exception cref="ArgumentException">The start is not finite or does not name the unknowns, or the counts differ.</exception>
    /// <exception cref="FormulaException">A formula is complex and <typeparamref name="T"/> is not.</exception>
    public static SystemSolution<T> Solve<T>(
        IReadOnlyList<Formula> equations,
        IReadOnlyList<(string Unknown, T Value)> start,
        SystemMethod? method = null,
        SolverOptions? options = null)
        where T : INumberBase<T> =>
        SystemRuns.OfFormulas(Read(equations, start), SystemInput.Start(start.Select(pair => pair.Value)), method, options);

    /// <summary>Finds a root of formulas in <see cref="BigFloat"/>, from a start that is written in integers.</summary>
    /// <inheritdoc cref="Solve{T}(IReadOnlyList{Formula}, IReadOnlyList{ValueTuple{string, T}}, SystemMethod?, SolverOptions?)"/>
    [OverloadResolutionPriority(1)]
    public static SystemSolution<BigFloat> Solve(
        IReadOnlyList<Formula> equations,
        IReadOnlyList<(string Unknown, int Value)> start,
        SystemMethod? method = null,
        SolverOptions? options = null) =>
        SystemRuns.OfFormulas<BigFloat>(Read(equations, start), [.. start.Select(pair => pair.Value)], method, options);

    /// <summary>Finds a root of formulas to <see cref="BigDecimal.Precision"/> digits, or those of an open scope.</summary>
    /// <inheritdoc cref="Solve{T}(IReadOnlyList{Formula}, IReadOnlyList{ValueTuple{string, T}}, SystemMethod?, SolverOptions?)"/>
    [OverloadResolutionPriority(-1)]
    public static SystemSolution<BigDecimal> Solve(
        IReadOnlyList<Formula> equations,
        IReadOnlyList<(string Unknown, BigDecimal Value)> start,
        SystemMethod? method = null,
        SolverOptions? options = null)
    {
        using WorkingPrecision scope = DecimalFloat.OpenScope();
        return SystemRuns.OfFormulas(Read(equations, start), BigDecimalLambda.Wrap(start.Select(pair => pair.Value)), method, options)
            .Select(x => x.Value);
    }

    /// <summary>Runs a method exactly as published: undamped, in the arithmetic of the type, with no test of convergence.</summary>
    /// <typeparam name="T">Any real or complex number type that is not an integer type.</typeparam>
    /// <param name="f">The values of the equations at a point.</param>
    /// <param name="start">The point x_0.</param>
    /// <param name="method">The method.</param>
    /// <param name="iterations">How many steps to take.</param>
    /// <param name="jacobian">The derivative of equation i by unknown j at [i, j]. By default it is found by differences.</param>
    /// <returns>The iterates from x_1 on: fewer than were asked for if the method breaks down.</returns>
    public static IReadOnlyList<IReadOnlyList<T>> Iterate<T>(
        Func<T[], T[]> f, IReadOnlyList<T> start, SystemMethod method, int iterations, Func<T[], T[,]>? jacobian = null)
        where T : INumberBase<T>
    {
        ArgumentNullException.ThrowIfNull(f);
        LambdaSystem<T> system = new(f, jacobian, SystemRuns.Unlimited());
        return SystemRuns.AsPublished(system, SystemInput.Start(start), method, iterations).Iterates;
    }

    /// <summary>
    /// Runs a method on formulas exactly as published: undamped, in the arithmetic of the type, with no test of convergence.
    /// </summary>
    /// <typeparam name="T">Any real or complex number type that is not an integer type.</typeparam>
    /// <param name="equations">The formulas that are to be 0.</param>
    /// <param name="start">Each unknown, with its value in x_0.</param>
    /// <param name="method">The method.</param>
    /// <param name="iterations">How many steps to take.</param>
    /// <returns>The iterates from x_1 on: fewer than were asked for if the method breaks down.</returns>
    public static IReadOnlyList<IReadOnlyList<T>> Iterate<T>(
        IReadOnlyList<Formula> equations, IReadOnlyList<(string Unknown, T Value)> start, SystemMethod method, int iterations)
        where T : INumberBase<T>
    {
        FormulaSystem<T> system = new(Read(equations, start), SystemRuns.Unlimited());
        return SystemRuns.AsPublished(system, SystemInput.Start(start.Select(pair => pair.Value)), method, iterations).Iterates;
    }

    private static Equations Read<T>(IReadOnlyList<Formula> equations, IReadOnlyList<(string Unknown, T Value)> start)
    {
        ArgumentNullException.ThrowIfNull(start);
        return new Equations(equations, [.. start.Select(pair => pair.Unknown)]);
    }
}
