using System.Globalization;
using System.Text;

namespace PrecisionMath.Cli;

/// <summary>
/// A formula in LaTeX's mathematics. A part that fits on the page is built up, with fractions, roots and cases. TeX cannot break those
/// across lines or nest them deeply, so a larger part is set on the line, with plain brackets, which have neither limit.
/// </summary>
internal sealed class LatexFormula
{
    /// <summary>Lets a line end where TeX would not end it.</summary>
    public const string Break = @"\allowbreak ";

    private const int WidestBuilt = 76;
    private const int TallestBuilt = 12;

    private readonly Formula _whole;
    private readonly WrittenEquation _equation;
    private readonly Dictionary<Formula, Box> _boxes;
    private readonly bool _spellsExp, _spellsLn;

    /// <param name="formula">A side of the equation.</param>
    /// <param name="equation">The equation.</param>
    /// <param name="text">What the user wrote, which chooses among the spellings of a function.</param>
    public LatexFormula(Formula formula, WrittenEquation equation, string text)
    {
        (_whole, _equation) = (formula, equation);
        (_spellsExp, _spellsLn) = (Spells("exp"), Spells("ln"));
        _boxes = FormulaWalk.Fold<Box>(formula, Measure);

        bool Spells(string name) => text.Contains(name, StringComparison.OrdinalIgnoreCase);
    }

    private enum Binding
    {
        Sum,
        Product,
        Power,
        Atom,
    }

    public double Width => _boxes[_whole].Width;

    public int Height => (int)Math.Min(_boxes[_whole].Height, TallestBuilt);

    /// <summary>The LaTeX in pieces, between any two of which a line or a paragraph may end.</summary>
    public IEnumerable<string> Pieces() => Expand(new(_whole), isOnLine: true);

    // sign(u) is read as two nested choices, and so is an odd root.
    private static Formula? SignOf(Formula f) =>
        f is { Op: Op.If, Comparison: Comparison.Less, Operands: [var u, { IsZero: true }, { Op: Op.Number } below, var rest] }
        && rest is { Op: Op.If, Comparison: Comparison.Greater, Operands: [var v, { IsZero: true }, { IsOne: true }, { IsZero: true }] }
        && ReferenceEquals(u, v) && below.Value == -1 ? u : null;

    private static (Formula Radicand, string Degree)? RootOf(Formula f) => f switch
    {
        { Op: Op.Function, Function: Function.Sqrt } => (f.Operands[0], ""),
        { Op: Op.Function, Function: Function.Cbrt } => (f.Operands[0], "[3]"),
        { Op: Op.If, Comparison: Comparison.Less, Operands: [var u, { IsZero: true }, { Op: Op.Negate } below, { Op: Op.Power } above] }
            when ReferenceEquals(u, above.Operands[0]) && above.Operands[1] is { Op: Op.Number, Value: var power }
            && power.Numerator.IsOne && !power.Denominator.IsEven && power.Denominator < 1000
            && below.Operands[0] is { Op: Op.Power, Operands: [{ Op: Op.Negate, Operands: [var v] }, { Op: Op.Number } same] }
            && ReferenceEquals(u, v) && same.Value == power => (u, $"[{power.Denominator}]"),
        _ => null,
    };

    private string? DigitsOf(Formula f) =>
        f.Op == Op.Number ? NumberLiteral.Write(f.Value.Abs()) : f.Op == Op.Unknown ? _equation.Numbers.GetValueOrDefault(f.Name!) : null;

    private Box Measure(Formula f, Box[] x)
    {
        (double width, double height) = f.Op switch
        {
            _ when DigitsOf(f) is { } digits =>
                (digits.Length + (digits.AsSpan().ContainsAny('e', 'E') ? 4 : 0), digits.Contains('/') ? 2 : 1),
            _ when x.Length == 0 => (f.Name is { } name && !LatexNames.IsLetter(name) ? name.Length : 1.2, 1),

            // TeX sets what is under a root with a degree four times, so these must not nest more than a few deep.
            _ when RootOf(f) is (_, not "") => (x[0].Width + 5, 1.6 * x[0].Height),
            Op.If when SignOf(f) is not null => (x[0].Width + 5, x[0].Height),
            Op.If => (Math.Max(x[0].Width + x[1].Width + x[2].Width + 12, x[3].Width + (f.Operands[3].Op == Op.If ? 0 : 16)),
                x[..3].Max(box => box.Height) + x[3].Height),
            Op.Divide => (Math.Max(x[0].Width, x[1].Width) + 1, x[0].Height + x[1].Height),
            _ => (x.Sum(box => box.Width) + f.Op switch
            {
                Op.Negate or Op.Multiply or Op.Power or Op.IntegerPower => 1,
                Op.Add or Op.Subtract or Op.Abs => 2.6,
                _ => 5,
            }, x.Max(box => box.Height)),
        };
        bool isBuilt = width <= WidestBuilt && height <= TallestBuilt && Array.TrueForAll(x, box => box.IsBuilt);
        if (!isBuilt && x.Length > 0)
        {
            Box[] shown = SignOf(f) is null && RootOf(f) is null ? x : x[..1];
            (width, height) = (Math.Max(width, shown.Sum(box => box.Width) + 1), shown.Max(box => box.Height));
        }

        bool leadsWithFirst = f.Op is Op.Add or Op.Subtract or Op.Multiply or Op.Divide;
        bool hasMinus = f is { Op: Op.Negate } or { Op: Op.Number, Value.Sign: < 0 } || (leadsWithFirst && x[0].HasMinus);
        return new(width, height, isBuilt, hasMinus);
    }

    private IEnumerable<string> Expand(Piece whole, bool isOnLine)
    {
        Stack<Piece> pending = new([whole]);
        while (pending.TryPop(out Piece piece))
        {
            if (piece.Formula is not { } f)
            {
                yield return piece.Text!;
                continue;
            }

            Box box = _boxes[f];
            if (isOnLine && box.IsBuilt)
            {
                yield return Built(piece);
                continue;
            }

            (Binding binding, Piece[] pieces) = Layout(f, box.IsBuilt, piece.IsSmall);
            bool hidesMinus = f.Op == Op.Divide && binding == Binding.Power;
            pieces = binding < piece.Needs || (box.HasMinus && piece.FollowsSign && !hidesMinus) ? Bracketed(f, pieces) : pieces;
            for (int k = pieces.Length - 1; k >= 0; k--)
            {
                pending.Push(pieces[k] with { IsSmall = pieces[k].IsSmall || piece.IsSmall });
            }
        }
    }

    private Piece[] Bracketed(Formula f, Piece[] inside, string open = "(", string close = ")") => _boxes[f] switch
    {
        { IsBuilt: false } => [open, Break, .. inside, close, Break],
        { Height: > 1 } => [@"\left" + open, .. inside, @"\right" + close],
        _ => [open, .. inside, close],
    };

    /// <param name="f">A part of the formula.</param>
    /// <param name="isBuilt">Whether it is to be built up.</param>
    /// <param name="isSmall">Whether it is in an exponent, where a fraction is too small to read.</param>
    private (Binding, Piece[]) Layout(Formula f, bool isBuilt, bool isSmall)
    {
        Piece Operand(int k, Binding needs = Binding.Sum) => new(f.Operands[k], needs);
        Piece Right(Binding needs) => Operand(1, needs) with { FollowsSign = true };
        Piece Exponent(int k) => Operand(k) with { IsSmall = true };
        (Binding, Piece[]) Call(string name, params Piece[] arguments) => (Binding.Atom, [name, .. Bracketed(f, arguments)]);
        string n = f.N.ToString(CultureInfo.InvariantCulture);

        return f.Op switch
        {
            _ when DigitsOf(f) is { } digits => Number(digits, f is { Op: Op.Number, Value.Sign: < 0 }, isBuilt && !isSmall),
            _ when SignOf(f) is not null => Call(LatexNames.Operator("sgn"), Operand(0)),
            _ when isBuilt && RootOf(f) is ({ } radicand, string degree) => (Binding.Power, [$@"\sqrt{degree}{{", new(radicand), "}"]),
            _ when RootOf(f) is ({ } radicand, string degree) =>
                Call(degree == "" ? @"\surd" : $@"\,{{}}^{{{degree[1..^1]}}}\!\!\surd", new Piece(radicand)),
            Op.Pi => (Binding.Atom, [@"\pi"]),
            Op.E => (Binding.Atom, ["e"]),
            Op.I => (Binding.Atom, ["i"]),
            Op.Unknown => (Binding.Atom, [LatexNames.Of(f.Name!)]),
            Op.Negate => (Binding.Product, ["-", Operand(0, Binding.Product) with { FollowsSign = true }]),
            Op.Add or Op.Subtract => (Binding.Sum, [Operand(0), f.Op == Op.Add ? " + " : " - ", Right(Binding.Product)]),
            Op.Multiply =>
                (Binding.Product, [Operand(0, Binding.Product), NeedsDot(f, isBuilt, isSmall) ? @" \cdot " : "", Right(Binding.Power)]),
            Op.Divide when isBuilt && !isSmall => (Binding.Power, [@"\frac{", Operand(0), "}{", Operand(1), "}"]),
            Op.Divide => (Binding.Product, [Operand(0, Binding.Product), "/", isBuilt ? "" : Break, Right(Binding.Power)]),
            Op.IntegerPower => (Binding.Power, [Operand(0, Binding.Atom), $"^{{{n}}}"]),
            Op.Power when _boxes[f.Operands[1]].IsBuilt => (Binding.Power, [Operand(0, Binding.Atom), Raised(Exponent(1))]),
            Op.Power => Call(LatexNames.Operator("pow"), Operand(0), ", ", Operand(1)),
            Op.Function when f.Function == Function.Exp && isBuilt && !_spellsExp => (Binding.Power, ["e", Raised(Exponent(0))]),
            Op.Function => Call(f.Function == Function.Log && _spellsLn ? @"\ln" : LatexNames.Of(f.Function), Operand(0)),
            Op.Abs when isBuilt => (Binding.Atom, [@"\left|", Operand(0), @"\right|"]),
            Op.Abs => Call(LatexNames.Operator("abs"), Operand(0)),
            Op.ChebyshevT or Op.ChebyshevU => Call($"{(f.Op == Op.ChebyshevT ? 'T' : 'U')}_{{{n}}}", Operand(0)),
            Op.Min or Op.Max => Call(f.Op == Op.Min ? @"\min" : @"\max", Operand(0), ", ", Operand(1)),
            _ when isBuilt => (Binding.Atom, Cases(f)),
            _ => Call(LatexNames.Operator("if"), Operand(0), LatexNames.Of(f.Comparison), Operand(1), ", ", Operand(2), ", ", Operand(3)),
        };
    }

    // One piece, so that no paragraph ends inside its braces. Its depth is bounded, as it is built up.
    private string Raised(Piece exponent) => $"^{{{Built(exponent)}}}";

    private string Built(Piece piece) => Expand(piece, isOnLine: false).Aggregate(new StringBuilder(), LatexText.Append).ToString();

    private bool NeedsDot(Formula product, bool isBuilt, bool isSmall)
    {
        (Formula left, Formula right) = (product.Operands[0], product.Operands[1]);
        Formula first = right.Op is Op.Power or Op.IntegerPower ? right.Operands[0] : right;
        Formula last = left.Op is Op.Multiply ? left.Operands[1] : left.Op is Op.Negate ? left.Operands[0] : left;
        bool IsWord(Formula f) => f.Op == Op.Unknown && DigitsOf(f) is null && !LatexNames.IsLetter(f.Name!);
        return !isBuilt || DigitsOf(first) is not null || right.Op == Op.Divide || IsWord(first) || IsWord(last)
            || (isSmall && (last.Op == Op.Divide || DigitsOf(last)?.Contains('/') == true))
            || (last.Op == Op.Function && RootOf(right) is not null) || RootOf(right) is (_, not "");
    }

    private static (Binding, Piece[]) Number(string digits, bool isNegative, bool isBuilt)
    {
        string minus = isNegative ? "-" : "";
        string[] parts = Array.ConvertAll(digits.Split('/'), LatexText.Digits);
        bool isProduct = isNegative || digits.AsSpan().ContainsAny('e', 'E');
        return parts is [string only] ? (isProduct ? Binding.Product : Binding.Atom, [minus + only])
            : isBuilt ? (isNegative ? Binding.Product : Binding.Power, [$@"{minus}\frac{{{parts[0]}}}{{{parts[1]}}}"])
            : (Binding.Product, [minus + parts[0], "/", parts[1]]);
    }

    // A closing brace parts the last condition from anything that follows.
    private Piece[] Cases(Formula f)
    {
        bool isAlone = ReferenceEquals(f, _equation.Sides[^1]);
        List<Piece> pieces = [@"\left\{\begin{array}{@{}ll@{}}"];
        for (; f.Op == Op.If && SignOf(f) is null && RootOf(f) is null; f = f.Operands[3])
        {
            Piece[] x = Array.ConvertAll(f.Operands, operand => new Piece(operand));
            pieces.AddRange(x[2], @" & \mbox{if } ", x[0], LatexNames.Of(f.Comparison), x[1], @" \\ ");
        }

        return [.. pieces, new(f), @" & \mbox{otherwise}\end{array}" + (isAlone ? @"\right." : @"\right\}")];
    }

    /// <summary>The room that a part takes, whether it is small enough to be built up, and whether it starts with a minus sign.</summary>
    private readonly record struct Box(double Width, double Height, bool IsBuilt, bool HasMinus);

    /// <summary>Finished LaTeX, or a formula that gets brackets if it binds less tightly than its place needs.</summary>
    private readonly record struct Piece(Formula? Formula, Binding Needs = Binding.Sum, bool FollowsSign = false, bool IsSmall = false)
    {
        public string? Text { get; private init; }

        public static implicit operator Piece(string text) => new(null) { Text = text };
    }
}
