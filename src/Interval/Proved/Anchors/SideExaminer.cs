namespace PrecisionMath.Interval;

/// <summary>Tries ever dearer germs of a formula on one side of an anchor, or toward an infinity, until one has a sign.</summary>
/// <param name="effort">What the work is charged to.</param>
/// <param name="exposed">The formula, as <see cref="ExposedForm"/> writes it.</param>
internal sealed class SideExaminer<T>(Effort effort, Formula exposed)
    where T : struct, IRangeEnd<T>
{
    // The first tries are many and use short series; a box that outlasts them gets more terms, series in roots of the distance, and exact
    // ones.
    private const int PatientDepth = 6;
    private const int PatientTailScale = 4;
    private const int ShortSeries = 4;
    private const int LongSeries = 10;
    private const int LongestSeries = 100;

    /// <summary>What f does there, and its <see cref="Germ{T}.Order"/> if it has no zero.</summary>
    /// <param name="box">The box.</param>
    /// <param name="anchor">The anchor, or null for infinity.</param>
    /// <param name="side">-1 or 1.</param>
    /// <param name="distance">The most that the distance from the anchor, or 1/|x|, may be.</param>
    /// <param name="constants">An evaluator that has run on the formula.</param>
    public (Side Verdict, int? Order) Examine(in Box<T> box, Anchor<T>? anchor, int side, T distance, RangeEvaluator<T> constants)
    {
        Tape tape = exposed.Tape;
        GermEvaluator<T> germs = new(tape, constants, anchor?.VanishingOrder ?? (_ => 0));
        bool isPatient = box.Depth >= PatientDepth || (anchor is null && box.Scale > PatientTailScale);
        int order = Math.Max(box.Multiplicity, isPatient && anchor is not null ? anchor.VanishingOrder(exposed) : 0);
        foreach (int k in (ReadOnlySpan<int>)(isPatient && germs.Ramification > 1 ? [1, germs.Ramification] : [1]))
        {
            int length = Math.Max(order < LongestSeries ? order + 2 : 0, !isPatient ? ShortSeries : LongSeries + (2 * (k - 1)));
            effort.Charge(2 * length, box.X.Bits);
            Germ<T>? germ = germs.Evaluate(anchor?.Point, side, distance, k, length, exact: null);
            bool mayGoExact = isPatient && anchor is null or { ClosedForm: not null } && !effort.MustStop;
            if (germ is { Sign: 0, IsZero: false } && germs.MayHaveMissedCancellation && mayGoExact)
            {
                effort.ChargeAlgebra(tape.Length * LongSeries);
                ExactValue[] exact = ExactEvaluator.Run(tape, [anchor?.ClosedForm ?? 0]);
                germ = germs.Evaluate(anchor?.Point, side, distance, k, Math.Min(length, 2 * LongSeries), exact);
            }

            // A germ that is zero wherever it is defined may be defined at one point only, as sqrt(-x^2) is.
            if (germ is null || (germ.IsZero && germs.IsDefined))
            {
                return (germ is null ? Side.Absent : Side.Vanishes, null);
            }

            if (germ.Sign != 0)
            {
                return (Side.NoZero, germ.Order(k));
            }

            // The zero that spoils the germ of a tail may lie beyond the box.
            if (anchor is null && box.X.IsBounded && germ.SignOn(GermEvaluator<T>.Root(1 / box.X.Abs(), k)) != 0)
            {
                return (Side.NoZero, null);
            }
        }

        return (Side.Unknown, null);
    }
}
