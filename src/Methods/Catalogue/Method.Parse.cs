using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace PrecisionMath.Methods;

public abstract partial class Method
{
    /// <summary>Every method of the catalogue, with its default parameters.</summary>
    public static IReadOnlyList<Method> All => field ??= [.. Catalogue.Entries.Select(entry => entry.Create(new Settings(entry, [])))];

    /// <summary>
    /// Gets a method of the catalogue from <c>id</c> or <c>id:name=value,name=value</c>, as in <c>king:beta=1/3</c>.
    /// Numbers are exact: <c>0.01</c> is 1/100 at any precision. A weight is a name or a formula.
    /// </summary>
    /// <param name="text">The id and any parameters. Letter case and spaces around the parts do not matter.</param>
    /// <returns>The method.</returns>
    /// <exception cref="FormatException">
    /// An id, name or value is not valid. The message offers the nearest that are, and for a method that the catalogue lacks, such as
    /// <c>brent</c> or <c>halley</c>, says what to use instead.
    /// </exception>
    public static Method Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        string[] parts = text.Split(':', 2, StringSplitOptions.TrimEntries);
        CatalogueEntry entry = FindByAnyName(parts[0]);
        return entry.Create(new Settings(entry, parts is [_, { Length: > 0 } list] ? SplitAssignments(list) : []));
    }

    /// <summary>As <see cref="Parse"/>, without an exception for text that names no method.</summary>
    /// <param name="text">The id and any parameters.</param>
    /// <param name="method">The method, or null.</param>
    /// <returns>Whether the text was valid.</returns>
    public static bool TryParse([NotNullWhen(true)] string? text, [NotNullWhen(true)] out Method? method)
    {
        try
        {
            method = text is null ? null : Parse(text);
        }
        catch (FormatException)
        {
            method = null;
        }

        return method is not null;
    }

    private static CatalogueEntry FindByAnyName(string name)
    {
        string id = OtherNames.Resolve(name);
        bool isKnown = Catalogue.Entries.Any(entry => entry.Id.Equals(id, StringComparison.OrdinalIgnoreCase));
        return !isKnown && OtherNames.Advice(name) is { } advice
            ? throw new FormatException($"There is no method {Spelling.Quote(name)}. {advice}")
            : Catalogue.Find(id);
    }

    /// <summary>Makes a method from values in the order of its parameters; null stands for the default.</summary>
    private static Scheme Create(string id, params object?[] values)
    {
        CatalogueEntry entry = Catalogue.Find(id);
        try
        {
            return entry.Create(new Settings(entry, entry.Parameters.Zip(values, (parameter, value) =>
                (parameter.Name, value is null ? parameter.Default : Convert.ToString(value, CultureInfo.InvariantCulture)!))));
        }
        catch (FormatException error)
        {
            throw new ArgumentException(error.Message, error);
        }
    }

    /// <summary>Splits at the commas outside brackets, since a weight such as max(t, 0) has its own.</summary>
    private static IEnumerable<(string Name, string Value)> SplitAssignments(string list)
    {
        int depth = 0, start = 0;
        for (int i = 0; i <= list.Length; i++)
        {
            if (i < list.Length && (depth > 0 || list[i] != ','))
            {
                depth += list[i] is '(' or '[' ? 1 : list[i] is ')' or ']' ? -1 : 0;
                continue;
            }

            yield return list[start..i].Split('=', 2, StringSplitOptions.TrimEntries) is [string name, string value]
                ? (name, value)
                : throw new FormatException(
                    $"Expected name=value, not {Spelling.Quote(list[start..i])}. Commas part the parameters, and decimals take a point.");
            start = i + 1;
        }
    }
}
