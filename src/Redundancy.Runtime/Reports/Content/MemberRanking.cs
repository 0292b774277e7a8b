namespace Redundancy.Reports;

/// <summary>For each member, the worst result among the scenarios that damage it.</summary>
/// <param name="Label">The measure, with its unit.</param>
/// <param name="LowIsWorse">True for the load factor.</param>
/// <param name="Values">
/// NaN where there is none; infinite on the worse side where the truss collapses, on the other where unbounded.
/// </param>
/// <param name="Scenarios">The scenario that gives each value, in words.</param>
internal sealed record MemberRanking(string Label, bool LowIsWorse, double[] Values, string[] Scenarios)
{
    public bool Collapses(int member) =>
        Values[member] == (LowIsWorse ? double.NegativeInfinity : double.PositiveInfinity);

    /// <summary>What becomes of the truss in the member's worst scenario, in a word.</summary>
    public string Outcome(int member) =>
        Values[member] switch
        {
            double.NaN => "no result",
            var value when double.IsFinite(value) => "stands",
            _ => Collapses(member) ? "collapsed" : "unbounded",
        };
}
