using Redundancy.Statics;

namespace Redundancy.Design.Exact;

/// <summary>One inequality on the force q of a column: Sign × q ≤ a resistance that is linear in the area.</summary>
/// <param name="Sign">+1 limits tension, and −1 compression.</param>
/// <param name="Resistance">The resistance of a column of a problem, given its section in some condition.</param>
internal sealed record ForceLimit(double Sign, Func<DesignProblem, int, Section, Line> Resistance)
{
    /// <summary>The limits of yield come first among those of a column, and there are so many.</summary>
    public const int OfYield = 2;

    private static readonly ForceLimit Tension = new(1, (_, _, section) => new Line(section.TensionPerArea, 0));

    private static readonly ForceLimit Compression = new(-1, (_, _, section) =>
        new Line(section.CompressionPerArea, 0)
    );

    private static readonly ForceLimit TensionCap = new(1, (_, _, section) => new Line(0, section.TensionCap!.Value));

    private static readonly ForceLimit CompressionCap = new(-1, (_, _, section) =>
        new Line(0, section.CompressionCap!.Value)
    );

    private static readonly ForceLimit[] YieldAlone = [Tension, Compression];

    private static readonly ForceLimit[] BucklingLimits =
    [
        .. Enumerable.Range(0, BucklingLines.Most).Select(OfBucklingLine),
    ];

    /// <summary>Whether it is one of the lines that stand for buckling.</summary>
    public bool IsBuckling { get; private init; }

    /// <summary>
    /// The limits of a column in every condition: yield in tension and in compression, then any others.
    /// </summary>
    public static ForceLimit[] Of(DesignProblem problem, int column)
    {
        var section = problem.Structure.Sections[column];
        ForceLimit[] limits = YieldAlone;
        if (problem.BucklingLineCount(column) is > 0 and int lines)
            limits = [.. limits, .. BucklingLimits.AsSpan(0, lines)];
        if (section.TensionCap is not null)
            limits = [.. limits, TensionCap];
        if (section.CompressionCap is not null && !section.IsCable)
            limits = [.. limits, CompressionCap];
        return limits;
    }

    private static ForceLimit OfBucklingLine(int index) =>
        new(-1, (problem, column, section) => problem.BucklingLine(column, section, index)) { IsBuckling = true };
}
