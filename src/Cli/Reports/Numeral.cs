using System.Globalization;
using System.Numerics;

namespace PrecisionMath.Cli;

/// <summary>A real or complex number in digits: -0.95107, 3.81240e-5, -0.500+0.866i.</summary>
internal sealed record Numeral(string Text)
{
    private const int ComplexDoubleDigits = 16;

    public Cell Cell => Cell.Number(Text);

    /// <summary>The real and imaginary parts, for CSV, where each must be a number to a spreadsheet. A real number has no second.</summary>
    public (Cell Real, Cell Imaginary) Parts
    {
        get
        {
            if (Text is not [.. string sum, 'i'])
            {
                return (Cell, "");
            }

            int sign = Enumerable.Range(1, sum.Length - 1).FirstOrDefault(i => sum[i] is '+' or '-' && sum[i - 1] != 'e');
            return (Cell.Number(sign == 0 ? "0" : sum[..sign]), Cell.Number(sum[sign..].TrimStart('+')));
        }
    }

    /// <summary>A value to a number of significant digits. A type of fixed size shows no more than it needs to be read back.</summary>
    public static Numeral Of<T>(T value, int digits)
        where T : INumberBase<T>
    {
        int held = Numeric<T>.HasVariablePrecision ? digits
            : Numeric<T>.IsComplex ? ComplexDoubleDigits
            : SignificantDigits(value.ToString(null, CultureInfo.InvariantCulture));
        return new(Numeric<T>.Format(value, Math.Min(digits, held)));
    }

    /// <summary>The end of an interval or a bound on an error, rounded the way that keeps it true, with no trailing zeros.</summary>
    public static string Bound(BigFloat value, int digits, Rounding direction) => WithoutTrailingZeros(value.ToDigits(digits, direction));

    public static string WithoutTrailingZeros(string real)
    {
        string[] parts = real.Split('e');
        parts[0] = parts[0].Contains('.', StringComparison.Ordinal) ? parts[0].TrimEnd('0').TrimEnd('.') : parts[0];
        return string.Join('e', parts);
    }

    public override string ToString() => Text;

    private static int SignificantDigits(string text) =>
        Math.Max(1, text.TakeWhile(letter => letter != 'E').Where(char.IsAsciiDigit).SkipWhile(digit => digit == '0').Count());
}
