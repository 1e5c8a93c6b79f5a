using System.Runtime.CompilerServices;

namespace PrecisionMath.Methods;

/// <summary>Proves how many digits of a root that was computed elsewhere are right.</summary>
/// <example><c>Verifier.Verify(Formula.Parse("cos(x) = x"), "0.73908 51332 15160").CorrectDigits</c> is 15.</example>
public static class Verifier
{
    /// <summary>Checks a root that is written in decimal digits. The working precision plays no part.</summary>
    /// <param name="f">The formula that is to be 0.</param>
    /// <param name="digits">
    /// A real or complex number such as <c>0.739085</c>, <c>1.5e-20</c> or <c>-0.5+0.866i</c>. Spaces and line breaks are ignored.
    /// </param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>The count of correct digits, or the reason that there are none.</returns>
    /// <exception cref="FormatException">The text is not one number, or the formula has several unknowns.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public static Verification Verify(Formula f, string digits, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(digits);
        return Verify(f, ClaimReader.Read(digits), cancellationToken);
    }

    /// <summary>Checks a root to the digits of the <see cref="WorkingPrecision"/>, or to as many as it holds if those are more.</summary>
    /// <param name="f">The formula that is to be 0.</param>
    /// <param name="root">The number to check.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <returns>The count of correct digits, or the reason that there are none.</returns>
    /// <exception cref="ArgumentException">The root is not finite.</exception>
    /// <exception cref="FormulaException">The formula has several unknowns.</exception>
    /// <exception cref="OperationCanceledException">The work was cancelled.</exception>
    public static Verification Verify(Formula f, BigFloat root, CancellationToken cancellationToken = default) =>
        Verify(f, ClaimOf(new BigComplex(root, BigFloat.Zero), isComplex: false), cancellationToken);

    /// <inheritdoc cref="Verify(Formula, BigFloat, CancellationToken)"/>
    [OverloadResolutionPriority(-1)]
    public static Verification Verify(Formula f, BigComplex root, CancellationToken cancellationToken = default) =>
        Verify(f, ClaimOf(root, isComplex: true), cancellationToken);

    private static Claim ClaimOf(BigComplex root, bool isComplex)
    {
        if (!BigComplex.IsFinite(root))
        {
            throw new ArgumentException("The root must be finite.", nameof(root));
        }

        int held = WorkingPrecision.DigitsIn(Math.Max(root.Real.SignificantBits, root.Imaginary.SignificantBits));
        return Claim.Of(root, Math.Max(held, WorkingPrecision.CurrentDigits), isComplex);
    }

    private static Verification Verify(Formula f, Claim claim, CancellationToken cancellationToken)
    {
        ArgumentNullException.ThrowIfNull(f);
        f.RequireOneUnknown();
        Verification result = new ClaimCheck(claim.IsComplex ? f : SettledForm.Of(f), claim, cancellationToken).Run();
        cancellationToken.ThrowIfCancellationRequested();
        return result;
    }
}
