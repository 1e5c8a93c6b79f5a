using System.Numerics;

namespace PrecisionMath.Methods;

/// <summary>
/// Looks for a root when steps downhill found none. It samples ever farther from the origin on both sides, and ever nearer to 0,
/// and examines each change of sign, edge of the domain and dip as it appears, so that nearer roots come first.
/// </summary>
/// <param name="f">The function.</param>
/// <param name="origin">Where to search from.</param>
/// <param name="failure">What went wrong so far. It stays the answer if the hunt finds nothing.</param>
internal sealed class Hunt<T>(Probe<T> f, Sample<T> origin, Verdict<T> failure)
    where T : INumber<T>
{
    private const int MostExaminations = 24;
    private const int MostDips = 8;
    private const int LevelBits = 4;

    // Poles are dear to examine, so the hunt also ends once they have taken this many evaluations, and a few for each bit.
    private const int MostEvaluations = 2500;
    private const double NearestOctave = -5;
    private const double LastCloseOctave = 6;

    private static readonly Comparer<Sample<T>> ByPlace = Comparer<Sample<T>>.Create((a, b) => a.X.CompareTo(b.X));

    private readonly List<Sample<T>> _samples = [origin];
    private readonly List<T> _deadEnds = failure.Status == SolveStatus.Stalled ? [] : [failure.X];
    private Verdict<T> _verdict = failure;
    private int _dips;

    /// <summary>The evaluations so far. Those that measured noise count for a quarter, or two crossings in it would end the hunt.</summary>
    private int Effort => f.Budget.Evaluations - (f.SpentOnNoise / 4 * 3);

    public Verdict<T> Run()
    {
        long span = Axis<T>.Exponent(f.Resolution.Huge);
        long scale = Axis<T>.Exponent(f.Scale);
        double lastOctave = span + Math.Abs(scale) + 1;
        long lastEffort = Effort + MostEvaluations + (2L * f.Bits);

        // Half octaves near the origin, then strides that grow by a quarter. The tiny offset keeps off round numbers.
        for (double octave = NearestOctave; ; octave += octave < LastCloseOctave ? 0.5 : octave / 4)
        {
            T distance = Times(f.Scale, octave + 0.01), small = Times(f.Scale, NearestOctave - octave - 0.51);
            if (Visit(origin.X + distance) || Visit(origin.X - distance) || Visit(small) || Visit(-small) || Visit(T.Zero)
                || octave > lastOctave || _deadEnds.Count > MostExaminations || Effort > lastEffort)
            {
                return _verdict;
            }
        }
    }

    private static T Times(T x, double octaves) =>
        Axis<T>.Scale(x, (long)Math.Floor(octaves)) * Axis<T>.From(double.Exp2(octaves - Math.Floor(octaves)));

    /// <summary>Adds a sample and examines what it reveals. True once there is a root.</summary>
    private bool Visit(T x)
    {
        x = f.Clamp(T.Abs(x) < f.Resolution.Tiny ? T.Zero : x);
        int i = ~_samples.BinarySearch(new Sample<T>(x, T.Zero), ByPlace);
        if (i < 0)
        {
            return false;
        }

        _samples.Insert(i, f.At(x));
        bool isRight = x > origin.X;
        return ExaminePair(isRight ? i - 1 : i) || ExaminePair(isRight ? i : i - 1)
            || ExamineDip(i - 1) || ExamineDip(i) || ExamineDip(i + 1);
    }

    private bool ExaminePair(int i)
    {
        if (i < 0 || i + 1 >= _samples.Count)
        {
            return false;
        }

        (Sample<T> a, Sample<T> b) = _samples[i].HasSign ? (_samples[i], _samples[i + 1]) : (_samples[i + 1], _samples[i]);
        return a.AgreesWith(b) ? ExamineRise(a, b) : a.HasSign && IsFresh(i, i + 1) && Record(RealSearch<T>.Examine(f, a, b));
    }

    /// <summary>
    /// Where f leaves the level that it has at the origin between samples of very different sizes, as (x - 1e50)(x - 2e50) does, a dip
    /// may lie unseen. So the exponents between them are halved.
    /// </summary>
    private bool ExamineRise(Sample<T> a, Sample<T> b)
    {
        (Sample<T> level, Sample<T> risen) = a.Size <= b.Size ? (a, b) : (b, a);
        bool isRise = Axis<T>.Scale(T.Abs(level.F - origin.F), LevelBits) < origin.Size && Axis<T>.Half(risen.Size) > level.Size;
        long octaves = isRise && T.Sign(a.X) * T.Sign(b.X) > 0 ? Axis<T>.Exponent(b.X) - Axis<T>.Exponent(a.X) : 0;
        return Math.Abs(octaves) > 2 && Visit(Axis<T>.Scale(a.X, octaves / 2));
    }

    private bool ExamineDip(int i) =>
        i > 0 && i + 1 < _samples.Count && Dip<T>.IsDip(_samples[i - 1], _samples[i], _samples[i + 1]) && IsFresh(i - 1, i + 1)
        && _dips++ < MostDips && Record(new Dip<T>(_samples[i - 1], _samples[i], _samples[i + 1]).Solve(f, origin.X));

    private bool IsFresh(int first, int last) => !_deadEnds.Exists(x => _samples[first].X <= x && x <= _samples[last].X);

    private bool Record(Verdict<T> verdict)
    {
        _deadEnds.Add(verdict.X);
        if (verdict.IsRoot || (_verdict.Status == SolveStatus.Stalled && verdict.Status is SolveStatus.Pole or SolveStatus.Jump))
        {
            _verdict = verdict;
        }

        return verdict.IsRoot;
    }
}
