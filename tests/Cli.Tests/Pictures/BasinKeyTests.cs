using System.Xml.Linq;

namespace PrecisionMath.Cli.Tests;

public sealed class BasinKeyTests
{
    [Theory]
    [InlineData("z^3-1", "−0.5 − 0.866i", "−0.5 + 0.866i", "1", "no root in 25 iterations", "a root")]
    [InlineData("z^2+1 --iterations 9", "−i", "i", "no root in 9 iterations")]
    [InlineData("(z-1000)*(z-1000.1) --region=999,1001,-1,1", "1000.1")]
    [InlineData("z^2+1 --color iterations", "iterations", "no root in 25 iterations")]
    [InlineData("exp(z)", "no root in 25 iterations")]
    public void The_key_names_the_roots_and_failure(string arguments, params string[] entries) =>
        Assert.Superset(entries.ToHashSet(), Labels(Draw(arguments)).Select(Text).ToHashSet());

    [Fact]
    public void Each_root_stands_beside_its_own_colour()
    {
        XElement[] labels = [.. Labels(Draw("z^2-4"))];

        // The third shade is within a step of the palette's colour: Okabe and Ito's blue for the first root, and orange for the second.
        Assert.Equal([true, false], ((string[])["−2", "2"]).Select(root => IsBlue(labels.First(label => Text(label) == root))));
        Assert.Contains(labels, label => Text(label).StartsWith("light to dark: 0 to ", StringComparison.Ordinal));

        static bool IsBlue(XElement label) =>
            SkiaSharp.SKColor.Parse((string)label.ElementsBeforeSelf().SkipLast(3).Last().Attribute("fill")!) is var c && c.Blue > c.Red;
    }

    [Fact]
    public void A_bare_picture_has_none() => Assert.Empty(Labels(Draw("z^2-4 --bare")));

    private static string Text(XElement label) => label.Value.Trim();

    private static IEnumerable<XElement> Labels(XDocument svg) => svg.Descendants().Where(node => node.Name.LocalName == "text");

    private static XDocument Draw(string arguments)
    {
        using var folder = new TemporaryFolder();
        Run.Of($"basins {arguments} --size 10 --out \"{folder.PathOf("a.svg")}\"").Answered();
        return XDocument.Load(folder.PathOf("a.svg"));
    }
}
