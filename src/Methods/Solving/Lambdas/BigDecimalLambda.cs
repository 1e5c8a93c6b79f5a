using System.Diagnostics.CodeAnalysis;
using ExtendedNumerics;

namespace PrecisionMath.Methods;

/// <summary>
/// Shows functions of <see cref="BigDecimal"/> as generic ones. They have no NaN, so an arithmetic exception stands for one.
/// Their sums cost a digit for each power of ten between the terms, so they are kept from numbers of an extreme size.
/// </summary>
/// <param name="given">The starts or the ends. Numbers of their size are not extreme.</param>
internal sealed class BigDecimalLambda(params IEnumerable<BigDecimal> given)
{
    // A sum across this many digits takes the package well under a millisecond, and a quotient of it about one.
    private const int LeastReach = 2000;

    // Where no stand-in will do, a true value is still used out to this many times the reach.
    private const int Stretch = 16;

    // It is fixed for the whole search: an edge that moved with the precision would look like noise.
    private readonly long _reach =
        LeastReach + (2 * (DecimalFloat.Digits + given.Select(x => Math.Abs(new DecimalFloat(x).Decade)).DefaultIfEmpty().Max()));

    private static DecimalFloat NaN => DecimalFloat.FromBigFloat(BigFloat.NaN);

    public static DecimalFloat[] Wrap(IEnumerable<BigDecimal> x) => [.. x.Select(value => new DecimalFloat(value))];

    [return: NotNullIfNotNull(nameof(f))]
    public Func<DecimalFloat, DecimalFloat>? Wrap(Func<BigDecimal, BigDecimal>? f) =>
        f is null ? null : x => Evaluate(point => [f(point[0])], [x])?[0] ?? NaN;

    public Func<DecimalFloat[], DecimalFloat[]> Wrap(Func<BigDecimal[], BigDecimal[]> f) =>
        x => Evaluate(point => f(point) ?? [], x) ?? Array.ConvertAll(x, _ => NaN);

    public Func<DecimalFloat[], DecimalFloat[,]>? Wrap(Func<BigDecimal[], BigDecimal[,]>? jacobian) => jacobian is null ? null : x =>
    {
        BigDecimal[,]? last = null;
        DecimalFloat[]? entries = Evaluate(point => (last = jacobian(point))?.Cast<BigDecimal>() ?? [], x);
        (int rows, int columns) = (last?.GetLength(0) ?? x.Length, last?.GetLength(1) ?? x.Length);
        DecimalFloat[,] wrapped = new DecimalFloat[rows, columns];
        for (int k = 0; k < rows * columns; k++)
        {
            wrapped[k / columns, k % columns] = k < entries?.Length ? entries[k] : NaN;
        }

        return wrapped;
    };

    /// <summary>The values of f, or null where it is undefined or would take too long.</summary>
    private DecimalFloat[]? Evaluate(Func<BigDecimal[], IEnumerable<BigDecimal>> f, DecimalFloat[] x)
    {
        // The unknowns underflow and overflow, as those of any other type do.
        long farthest = Stretch * _reach;
        if (Array.Exists(x, value => value.Decade > farthest))
        {
            return null;
        }

        DecimalFloat[]? Call()
        {
            try
            {
                return Wrap(f(Array.ConvertAll(x, value => value.Decade < -farthest ? BigDecimal.Zero : value.Value)));
            }
            catch (ArithmeticException)
            {
                return null;
            }
        }

        StandInRun first = StandInRun.Of(Call, _reach);
        return first.Groups.Count == 0 ? first.Values
            : first.Extrapolate()
                ?? (first.Groups.Max() <= farthest && StandInRun.Of(Call, farthest) is { Groups: [] } run ? run.Values : null);
    }
}
