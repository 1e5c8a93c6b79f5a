using System.Numerics;
using System.Runtime.CompilerServices;
using ExtendedNumerics;
using PrecisionMath.Methods;

namespace PrecisionMath.Interval;

/// <summary>
/// Finds all the zeros of a function in a closed interval, whose bounds may come in either order. For a <see cref="Formula"/> it proves
/// each zero, and that none was missed. A lambda is sampled.
/// </summary>
/// <example>
/// <code>
/// using (WorkingPrecision.Digits(1000))
/// {
///     ZeroSet&lt;BigFloat&gt; all = Zeros.Find&lt;BigFloat&gt;(Formula.Parse("cos(10*sin(12*x)) = x^3 - 1/10"), -1, 1);
/// }
/// </code>
/// </example>
public static class Zeros
{
    /// <summary>Finds the zeros of a formula between exact bounds.</summary>
    /// <typeparam name="T">The real type of the zeros. A big one gets the working precision.</typeparam>
    /// <param name="f">A real formula of one unknown.</param>
    /// <param name="from">One bound: a whole or decimal number, or a constant such as <c>2 * Formula.Pi</c>.</param>
    /// <param name="to">The other bound.</param>
    /// <param name="options">The settings, if not the defaults.</param>
    /// <exception cref="ArgumentException">The formula is complex or has several unknowns, or a bound is not a real constant.</exception>
    [OverloadResolutionPriority(1)]
    public static ZeroSet<T> Find<T>(Formula f, Formula from, Formula to, ZeroOptions? options = null)
        where T : INumber<T>
    {
        ArgumentNullException.ThrowIfNull(f);
        Numeric<T>.EnsureSupported();
        if (f.IsComplex)
        {
            throw new ArgumentException(
                "The zeros in an interval are those of a real formula, but this one has the imaginary unit.", nameof(f));
        }

        if (f.Tape.Unknowns.Length > 1)
        {
            throw new ArgumentException($"The formula must have one unknown, but has {string.Join(", ", f.Unknowns)}.", nameof(f));
        }

        options ??= ZeroOptions.Default;
        f = SettledForm.Of(f);
        SearchInterval interval = new(from, to);
        if (options.Search != SearchKind.Sampled)
        {
            return ProvedSearch.Find<T>(f, interval, options);
        }

        ZeroSet<T> sampled = SampledSearch.Find<T>(f, interval, options);
        return sampled.With(UndefinedSearch.Run(f, interval, sampled.Evaluations, options.CancellationToken));
    }

    /// <summary>Finds the zeros of a formula between exact bounds that are written as text, such as "0.1", "2*pi" or "-inf".</summary>
    /// <inheritdoc cref="Find{T}(Formula, Formula, Formula, ZeroOptions?)"/>
    /// <exception cref="FormulaException">A bound cannot be read.</exception>
    public static ZeroSet<T> Find<T>(Formula f, string from, string to, ZeroOptions? options = null)
        where T : INumber<T> =>
        Find<T>(f, Formula.ParseBound(from), Formula.ParseBound(to), options);

    /// <summary>
    /// Finds the zeros of a formula between two numbers, which may be infinite. A binary number that uses nearly all of its bits, as 0.1
    /// and <see cref="Math.PI"/> do, stands for every real number that rounds to it.
    /// </summary>
    /// <inheritdoc cref="Find{T}(Formula, Formula, Formula, ZeroOptions?)"/>
    public static ZeroSet<T> Find<T>(Formula f, T from, T to, ZeroOptions? options = null)
        where T : INumber<T>
    {
        (from, to) = Bounds.InOrder(from, to);
        return Find<T>(f, Bounds.ToFormula(from, outward: -1), Bounds.ToFormula(to, outward: 1), options);
    }

    /// <summary>Finds the zeros of a formula between whole numbers, at the working precision.</summary>
    /// <inheritdoc cref="Find{T}(Formula, Formula, Formula, ZeroOptions?)"/>
    public static ZeroSet<BigFloat> Find(Formula f, int from, int to, ZeroOptions? options = null) =>
        Find<BigFloat>(f, (Formula)from, (Formula)to, options);

    /// <summary>Finds the zeros of a formula between exact bounds, at the working precision.</summary>
    /// <inheritdoc cref="Find{T}(Formula, Formula, Formula, ZeroOptions?)"/>
    public static ZeroSet<BigFloat> Find(Formula f, Formula from, Formula to, ZeroOptions? options = null) =>
        Find<BigFloat>(f, from, to, options);

    /// <summary>
    /// Finds the zeros of a black box by sampling it. The answer is never complete, since nothing is known between the samples.
    /// </summary>
    /// <typeparam name="T">A real type. A big one gets the working precision.</typeparam>
    /// <param name="f">The function. It may return NaN where it is undefined.</param>
    /// <param name="from">One finite bound.</param>
    /// <param name="to">The other.</param>
    /// <param name="options">The settings, if not the defaults.</param>
    /// <param name="derivative">The derivative, for a <see cref="ZeroOptions.Method"/> that needs one.</param>
    /// <exception cref="ArgumentException">A bound is not finite, or the options ask for a proof.</exception>
    public static ZeroSet<T> Find<T>(Func<T, T> f, T from, T to, ZeroOptions? options = null, Func<T, T>? derivative = null)
        where T : INumber<T>
    {
        ArgumentNullException.ThrowIfNull(f);
        if (options?.Search == SearchKind.Proved)
        {
            throw new ArgumentException("A proved search needs a Formula: trace the lambda with Formula.Of.", nameof(options));
        }

        (from, to) = Bounds.InOrder(from, to);
        return SampledSearch.Find(f, derivative, from, to, options ?? ZeroOptions.Default);
    }

    /// <summary>Finds the zeros of a black box between whole numbers by sampling it, in <see cref="double"/>.</summary>
    /// <inheritdoc cref="Find{T}(Func{T, T}, T, T, ZeroOptions?, Func{T, T}?)"/>
    [OverloadResolutionPriority(1)]
    public static ZeroSet<double> Find(
        Func<double, double> f, int from, int to, ZeroOptions? options = null, Func<double, double>? derivative = null) =>
        Find<double>(f, from, to, options, derivative);

    /// <summary>
    /// Finds the zeros of a black box by sampling it, at the working precision if one is set, else at <see cref="BigDecimal.Precision"/>.
    /// </summary>
    /// <inheritdoc cref="Find{T}(Func{T, T}, T, T, ZeroOptions?, Func{T, T}?)"/>
    public static ZeroSet<BigDecimal> Find(
        Func<BigDecimal, BigDecimal> f, BigDecimal from, BigDecimal to, ZeroOptions? options = null,
        Func<BigDecimal, BigDecimal>? derivative = null)
    {
        ArgumentNullException.ThrowIfNull(f);
        using IDisposable scope = DecimalFloat.OpenScope();
        BigDecimalLambda lambda = new(from, to);
        (DecimalFloat From, DecimalFloat To) bounds = Bounds.InOrder<DecimalFloat>(new(from), new(to));
        ZeroSet<DecimalFloat> zeros = Find(lambda.Wrap(f), bounds.From, bounds.To, options, lambda.Wrap(derivative));
        return new BigDecimalBlur(lambda.Wrap(f), bounds, options?.CancellationToken ?? default).Widen(zeros);
    }
}
