namespace PrecisionMath.Methods;

/// <summary>
/// How fine a near miss the terms of a formula could leave at a point. A term such as x^-1000, or the gap between tanh(1000 x) and 1,
/// may be all that keeps f from zero there, so what looks like a multiple root must be followed beyond it.
/// </summary>
internal static class HiddenScale
{
    /// <summary>A scale of this many bits is out of reach.</summary>
    public const int MostBits = 1 << 18;

    // A term that stays hidden by rounding this far beyond the others is taken to be zero.
    private const int Patience = 8;
    private const int MostWorkingBits = 1 << 16;

    // The terms that vanish at a root still hold zero on a ball of this relative radius around it.
    private const int AroundBits = 100;

    /// <summary>The bits between 1 and the finest or coarsest term that does not vanish, at the point or a little way from it.</summary>
    public static int BitsBeside<T>(BallFunction<T> function, in T point)
        where T : struct, IBigBall<T>
    {
        const int Bits = ProofEffort.FirstBits;
        T beside = point.IsZero ? T.Scale(T.FromInteger(1), 1, 1021, Bits) : T.Scale(point, 1022, 1021, Bits);
        T around = point.Widen((point.IsZero ? Magnitude.One : point.UpperMagnitude).ScaleB(-AroundBits));
        double most = Terms(function, around, Bits).Bits;
        for (int bits = Bits; ; bits *= 4)
        {
            (double seen, bool isAnyHidden) = Terms(function, beside.Centre, bits);
            most = Math.Max(most, seen);
            if (!isAnyHidden || most >= MostBits || bits >= Math.Min(Patience * (most + Bits), MostWorkingBits))
            {
                return (int)Math.Min(most, MostBits);
            }
        }
    }

    /// <summary>The scale of the terms that show their size, and whether rounding hides that of another.</summary>
    private static (double Bits, bool IsAnyHidden) Terms<T>(BallFunction<T> function, in T x, int bits)
        where T : struct, IBigBall<T>
    {
        function.Evaluate(x, bits);
        (double most, bool isAnyHidden) = (0, false);
        foreach ((int place, Instruction step) in function.Tape.Instructions.Index())
        {
            // An exponential is not zero even where it underflows, and no rounding leaves a radius as small as an underflow does.
            T value = function.ValueOf(place);
            bool showsSize = value.IsFinite && (!value.ContainsZero || step is { Op: Op.Function, Function: Function.Exp }
                || (x.IsExact && !value.IsZero && value.UpperMagnitude.Exponent < -MostWorkingBits - MostBits));
            most = Math.Max(most, showsSize ? Math.Abs((double)value.UpperMagnitude.Exponent) : 0);
            isAnyHidden |= value is { IsFinite: true, IsZero: false } && !showsSize;

            // tanh(u) is within 2 exp(-2|u|) of 1 or -1, and 2/log(2) < 3.
            if (step is { Op: Op.Function, Function: Function.Tanh } && function.ValueOf(step.A) is { IsFinite: true } u)
            {
                most = Math.Max(most, 3 * u.UpperMagnitude.ToBigFloat().ToDouble());
            }
        }

        return (most, isAnyHidden);
    }
}
