using static PrecisionMath.Formula;

namespace PrecisionMath.Methods;

/// <summary>A branch cut, on which the operand is real.</summary>
/// <param name="Operand">The operand of the function, times i for atan and asinh.</param>
/// <param name="Side">The sign of its imaginary part on the side from which the function was continued.</param>
/// <param name="IsClosed">Whether the cut itself has the values of that side.</param>
internal readonly record struct Cut(Formula Operand, int Side, bool IsClosed);

/// <summary>
/// A formula continued across the branch cuts that pass through a small region, so that it is analytic there. It equals the original
/// wherever each operand is on the chosen side of its cut.
/// </summary>
internal sealed record Continuation(Formula Formula, IReadOnlyList<Cut> Cuts)
{
    private const int MostCuts = 4;

    /// <summary>One for each choice of sides, beginning with those that the cuts belong to. None if no cut is met.</summary>
    public static IEnumerable<Continuation> Across(Formula f, ComplexBall region, int bits) =>
        new Continuation(f, []).Further(region, bits);

    /// <summary>Whether the operand meets the function's cut, and then the sign of its real part. It is 0 at a branch point.</summary>
    private static int EndOfCut(Function function, ComplexBall u, int bits)
    {
        int Against(int edge) => Ball.Subtract(u.Real, Ball.FromInteger(edge), bits).Sign;
        return !u.IsFinite || !u.Imaginary.ContainsZero ? 0 : function switch
        {
            Function.Sqrt or Function.Cbrt or Function.Log or Function.Log2 or Function.Log10 => Math.Min(u.Real.Sign, 0),
            Function.Asin or Function.Acos or Function.Atanh or Function.Asinh or Function.Atan =>
                Against(1) > 0 ? 1 : Against(-1) < 0 ? -1 : 0,
            Function.Acosh => Against(1) < 0 ? Against(-1) : 0,
            _ => 0,
        };
    }

    /// <summary>
    /// A function of u, written so that its cut lies elsewhere. Each form is analytic in the half-plane where Im u has the sign of the
    /// side, and tends to the same values on the cut, so it is the principal value in all that half-plane.
    /// </summary>
    private static Formula Continued(Function function, Formula u, int end, int side) => function switch
    {
        Function.Sqrt => side * I * Sqrt(-u),
        Function.Log => Log(-u) + (side * I * Pi),
        Function.Log2 or Function.Log10 => Continued(Function.Log, u, end, side) / Log(function == Function.Log2 ? 2 : 10),
        Function.Cbrt => Exp(Continued(Function.Log, u, end, side) / 3),
        Function.Asin => (end * Pi / 2) + (side * I * Acosh(end * u)),
        Function.Acos => (Pi / 2) - Continued(Function.Asin, u, end, side),
        Function.Atanh => Atanh(1 / u) + (side * I * Pi / 2),
        Function.Asinh => -I * Continued(Function.Asin, u, end, side),
        Function.Atan => -I * Continued(Function.Atanh, u, end, side),
        _ => end > 0 ? side * I * Acos(u) : Acosh(-u) + (side * I * Pi),
    };

    private IEnumerable<Continuation> Further(ComplexBall region, int bits)
    {
        Tape tape = Formula.Tape;
        TaylorEvaluator<ComplexBall> values = new(tape);
        values.Evaluate(region, bits);
        for (int i = 0; i < tape.Length; i++)
        {
            Instruction step = tape.Instructions[i];
            if (step is not { IsConstant: false, Op: Op.Function or Op.Power } || values.ValueOf(i).IsFinite)
            {
                continue;
            }

            Function function = step.Op == Op.Power ? Function.Log : step.Function;
            (Formula u, ComplexBall value) = function is Function.Atan or Function.Asinh
                ? (I * tape.Subformulas[step.A], ComplexBall.Multiply(ComplexBall.I, values.ValueOf(step.A), bits))
                : (tape.Subformulas[step.A], values.ValueOf(step.A));
            if (EndOfCut(function, value, bits) is not 0 and int end)
            {
                // Every cut has the values of its upper side, but for those that run from 1 to the right.
                int owner = function == Function.Acosh ? 1 : -end;
                return Cuts.Count == MostCuts ? [] : new[] { owner, -owner }.SelectMany(side =>
                {
                    Formula continued = Continued(function, u, end, side);
                    Formula whole = Replace(i, step.Op == Op.Power ? Exp(tape.Subformulas[step.B] * continued) : continued);
                    return new Continuation(whole, [.. Cuts, new(u, side, side == owner)]).Further(region, bits);
                });
            }
        }

        return Cuts.Count > 0 ? [this] : [];
    }

    private Formula Replace(int place, Formula replacement)
    {
        Formula[] parts = Formula.Tape.Subformulas;
        return Formula.Tape.Rebuild((i, operands) =>
            i == place ? replacement : i < place || parts[i].IsConstant ? parts[i] : parts[i].With(operands));
    }
}
