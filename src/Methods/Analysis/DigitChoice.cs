namespace PrecisionMath.Methods;

/// <summary>Finds a precision that resolves a run, by running it with few digits and extrapolating its errors.</summary>
/// <param name="methods">How many methods will all be run at the largest precision that any of them needs.</param>
internal sealed class DigitChoice(int methods)
{
    private const int FewestDigits = 50;

    // Cancellation in f, or a step that lands on the root exactly, leaves an iterate unresolved for no reason that its errors show.
    private const int DigitsToRuleOutCancellation = 500;
    private const int MostDigitsWithoutRoot = 3200;

    // No more than this is spent on a table that no precision within the limit would complete.
    private const int MostDigitsForPart = 20_000;

    private readonly int _mostDigits = Math.Clamp(800_000 / Math.Max(1, methods), MostDigitsForPart, 200_000);

    /// <summary>Runs all the methods at the most digits that any of them needs, given a way to run one by index and digits.</summary>
    public static ConvergenceRun<T>[] RunAll<T>(Method[] methods, ConvergenceOptions options, Func<int, int, ConvergenceRun<T>> runAt)
    {
        DigitChoice choice = new(methods.Length);
        ConvergenceRun<T>[] runs = [.. methods.Select((method, i) => choice.Enough(at => runAt(i, at), options.IterationsOf(method)))];
        int common = runs.Select(run => run.Digits).DefaultIfEmpty().Max();
        return [.. runs.Select((run, i) => run.Digits == common ? run : runAt(i, common))];
    }

    /// <summary>The run that resolves the most iterations, at the first precision that does so.</summary>
    private ConvergenceRun<T> Enough<T>(Func<int, ConvergenceRun<T>> runAt, int iterations)
    {
        ConvergenceRun<T> run = runAt(FewestDigits), best = run;
        while (Resolved(run) < iterations || !run.Points[0].IsResolved)
        {
            double[] needed = [.. DigitsOfErrors(run).Take(Math.Max(1, iterations - Resolved(run))).Select(digits => 1.05 * digits + 30)];
            int most = !run.NearsRoot ? MostDigitsWithoutRoot : needed[^1] <= _mostDigits ? _mostDigits : MostDigitsForPart;
            bool isFutile = run != best && run.Digits > 4 * needed[0] + DigitsToRuleOutCancellation;
            if (isFutile || needed[0] > most || run.Digits >= most)
            {
                break;
            }

            double wanted = needed.Last(digits => digits <= most);
            run = runAt(Math.Min(most, RoundUp(wanted > run.Digits ? Math.Max(wanted, 1.25 * run.Digits) : 2 * run.Digits)));
            best = Resolved(run) > Resolved(best) || (run.NearsRoot && !best.NearsRoot) ? run : best;
        }

        return best;
    }

    private static int Resolved<T>(ConvergenceRun<T> run) => run.Trace.TakeWhile(point => point.IsResolved).Count();

    /// <summary>The correct digits that the first unresolved iterate, and each after it, is likely to have.</summary>
    private static IEnumerable<double> DigitsOfErrors<T>(ConvergenceRun<T> run)
    {
        // Residuals also serve a run that is measured from another root than its own.
        double[] known = [.. run.Points.Take(Resolved(run) + 1).Select(point => -point.Readings[1].Log2 * Math.Log10(2)).OfType<double>()];
        double gain = run.NearsRoot && known is [.., double before, double last] ? Math.Max(0, last - before) : 0;
        double order = Math.Min(run.OrderFromResiduals ?? run.Method.Order, 2 * run.Method.Order);
        for (double digits = known.Length > 1 ? Math.Max(0, known[^1] - known[0]) : 0; ;)
        {
            gain *= order;
            yield return digits += gain;
        }
    }

    /// <summary>To two significant digits.</summary>
    private static int RoundUp(double digits)
    {
        double unit = Math.Pow(10, Math.Floor(Math.Log10(digits)) - 1);
        return (int)(Math.Ceiling(digits / unit) * unit);
    }
}
