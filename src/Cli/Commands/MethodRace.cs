using System.Numerics;
using PrecisionMath.Methods;

namespace PrecisionMath.Cli;

/// <summary>Runs the methods of <c>compare</c> one at a time, so that those which have finished outlast an interruption.</summary>
internal sealed class MethodRace<T>(Formula f, Formula start, Method[] methods, ConvergenceOptions options)
    where T : INumberBase<T>
{
    private readonly ConvergenceRun<T>?[] _runs = new ConvergenceRun<T>?[methods.Length];

    /// <summary>The latest run of each method that has one. Until <see cref="Run"/> has returned, their precisions may differ.</summary>
    public ConvergenceRun<T>[] Runs => [.. _runs.OfType<ConvergenceRun<T>>()];

    /// <summary>Runs all the methods at the given digits, or else at the most that any of them needs.</summary>
    public ConvergenceRun<T>[] Run(int? digits) => digits is not null || !Numeric<T>.HasVariablePrecision
        ? [.. methods.Select((_, i) => RunOne(i, digits))]
        : DigitChoice.RunAll(methods, options, (i, at) => RunOne(i, at));

    private ConvergenceRun<T> RunOne(int index, int? digits)
    {
        using WorkingPrecision? scope = digits is { } given ? WorkingPrecision.Digits(given) : null;
        return _runs[index] = Convergence.CompareFrom<T>(f, start, [methods[index]], options)[0];
    }
}
