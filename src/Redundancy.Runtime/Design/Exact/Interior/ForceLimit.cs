using Redundancy.Statics;

namespace Redundancy.Design.Exact.Interior;

/// <summary>One inequality on the force q of a column: Sign × q ≤ a resistance that is linear in the area.</summary>
/// <param name="Sign">+1 limits tension, and −1 compression.</param>
/// <param name="Resistance">The resistance of a column of a problem, given its section in some condition.</param>
internal sealed record ForceLimit(double Sign, Func<DesignProblem, int, Section, Line> Resistance)
{
    public static ForceLimit Tension { get; } = new(1, (_, _, section) => new Line(section.TensionPerArea, 0));

    public static ForceLimit Compression { get; } = new(-1, (_, _, section) => new Line(section.CompressionPerArea, 0));

    public static ForceLimit Buckling { get; } =
        new(-1, (problem, column, section) => problem.BucklingLine(column, section));

    /// <summary>
    /// The limits of a column. The solver takes any number, provided that <see cref="Tension"/> comes first and that
    /// some limit has the other sign.
    /// </summary>
    public static ForceLimit[] Of(DesignProblem problem, int column) =>
        problem.HasBucklingLine(column) ? [Tension, Compression, Buckling] : [Tension, Compression];
}
