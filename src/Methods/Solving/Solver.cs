using System.Numerics;
using System.Runtime.CompilerServices;
using ExtendedNumerics;

namespace PrecisionMath.Methods;

/// <summary>
/// Finds one root of a lambda or a <see cref="Formula"/>, from a start or between two ends, to the precision of the number type.
/// A solve that finds none says why in its <see cref="Solution{T}.Status"/>, and throws nothing.
/// </summary>
public static partial class Solver
{
    /// <summary>Finds a root of a function from one start.</summary>
    /// <typeparam name="T">Any real or complex number type that is not an integer type.</typeparam>
    /// <param name="f">
    /// The function. It may return NaN where it is undefined. Its exceptions pass through, but for the arithmetic ones of decimal
    /// types.
    /// </param>
    /// <param name="start">Where to begin.</param>
    /// <param name="method">The method to iterate with. By default, a safeguarded one that needs no derivative.</param>
    /// <param name="derivative">The derivative, for a method that uses it.</param>
    /// <param name="options">A budget, progress and cancellation.</param>
    /// <returns>The root, or the reason that none was found.</returns>
    /// <exception cref="ArgumentException">The start is not finite, or the method needs a derivative and has none.</exception>
    /// <exception cref="NotSupportedException"><typeparamref name="T"/> is an integer type, or is not registered.</exception>
    public static Solution<T> Solve<T>(
        Func<T, T> f, T start, Method? method = null, Func<T, T>? derivative = null, SolverOptions? options = null)
        where T : INumberBase<T>
    {
        ArgumentNullException.ThrowIfNull(f);
        if (method is null && LambdaSolver.RunsOnDoubles<T>())
        {
            return LambdaSolver.Solve(f, Region<double>.Around(double.CreateTruncating(start)), options);
        }

        return Numeric<T>.IsComplex
            ? ComplexLambdaSolver.Solve(f, derivative, start, method, options)
            : LambdaSolver.Solve(f, derivative, Region<BigFloat>.Around(Numeric<T>.ToBigFloat(start)), method, options);
    }

    /// <summary>Finds a root of a function between two ends at which its signs differ. It is never called outside them.</summary>
    /// <typeparam name="T">Any real number type that is not an integer type.</typeparam>
    /// <param name="f">
    /// The function. It may return NaN where it is undefined. Its exceptions pass through, but for the arithmetic ones of decimal
    /// types.
    /// </param>
    /// <param name="from">One end. It may be infinite.</param>
    /// <param name="to">The other end. It may be infinite.</param>
    /// <param name="method">The method to iterate with. By default, a safeguarded one that needs no derivative.</param>
    /// <param name="derivative">The derivative, for a method that uses it.</param>
    /// <param name="options">A budget, progress and cancellation.</param>
    /// <returns>The root, or the reason that none was found.</returns>
    /// <exception cref="ArgumentException">An end is NaN, or the method needs a derivative and has none.</exception>
    /// <exception cref="NotSupportedException"><typeparamref name="T"/> is an integer type, or is not registered.</exception>
    public static Solution<T> Solve<T>(
        Func<T, T> f, T from, T to, Method? method = null, Func<T, T>? derivative = null, SolverOptions? options = null)
        where T : INumber<T>
    {
        ArgumentNullException.ThrowIfNull(f);
        return method is null && LambdaSolver.RunsOnDoubles<T>()
            ? LambdaSolver.Solve(f, Region<double>.Between(double.CreateTruncating(from), double.CreateTruncating(to)), options)
            : LambdaSolver.Solve(
                f, derivative, Region<BigFloat>.Between(Numeric<T>.ToBigFloat(from), Numeric<T>.ToBigFloat(to)), method, options);
    }

    /// <summary>Finds a root in <see cref="double"/> from a start that is written as an integer.</summary>
    /// <inheritdoc cref="Solve{T}(Func{T, T}, T, Method?, Func{T, T}?, SolverOptions?)"/>
    [OverloadResolutionPriority(1)]
    public static Solution<double> Solve(
        Func<double, double> f, int start, Method? method = null, Func<double, double>? derivative = null, SolverOptions? options = null) =>
        Solve<double>(f, start, method, derivative, options);

    /// <summary>Finds a root in <see cref="double"/> between ends that are written as integers.</summary>
    /// <inheritdoc cref="Solve{T}(Func{T, T}, T, T, Method?, Func{T, T}?, SolverOptions?)"/>
    [OverloadResolutionPriority(1)]
    public static Solution<double> Solve(
        Func<double, double> f, int from, int to, Method? method = null,
        Func<double, double>? derivative = null, SolverOptions? options = null) =>
        Solve<double>(f, from, to, method, derivative, options);

    /// <summary>
    /// Finds a root from one start, to <see cref="BigDecimal.Precision"/> digits or those of an open <see cref="WorkingPrecision"/>.
    /// </summary>
    /// <inheritdoc cref="Solve{T}(Func{T, T}, T, Method?, Func{T, T}?, SolverOptions?)"/>
    [OverloadResolutionPriority(-1)]
    public static Solution<BigDecimal> Solve(
        Func<BigDecimal, BigDecimal> f,
        BigDecimal start,
        Method? method = null,
        Func<BigDecimal, BigDecimal>? derivative = null,
        SolverOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(f);
        using WorkingPrecision scope = DecimalFloat.OpenScope();
        BigDecimalLambda lambda = new(start);
        return Unwrap(Solve(lambda.Wrap(f), new DecimalFloat(start), method, lambda.Wrap(derivative), options));
    }

    /// <summary>
    /// Finds a root between two ends, to <see cref="BigDecimal.Precision"/> digits or those of an open
    /// <see cref="WorkingPrecision"/>.
    /// </summary>
    /// <inheritdoc cref="Solve{T}(Func{T, T}, T, T, Method?, Func{T, T}?, SolverOptions?)"/>
    [OverloadResolutionPriority(-1)]
    public static Solution<BigDecimal> Solve(
        Func<BigDecimal, BigDecimal> f,
        BigDecimal from,
        BigDecimal to,
        Method? method = null,
        Func<BigDecimal, BigDecimal>? derivative = null,
        SolverOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(f);
        using WorkingPrecision scope = DecimalFloat.OpenScope();
        BigDecimalLambda lambda = new(from, to);
        return Unwrap(Solve(lambda.Wrap(f), new DecimalFloat(from), new DecimalFloat(to), method, lambda.Wrap(derivative), options));
    }

    internal static Solution<BigDecimal> Unwrap(Solution<DecimalFloat> solution) => solution.With(solution.Best.Value);
}
