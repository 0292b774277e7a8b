using Redundancy.Definition;
using Redundancy.Validation;

namespace Redundancy.Reports;

/// <summary>
/// The scenarios in which a report says that a requirement is met. No requirement is met where a load has no path to
/// the supports, so the check of the load paths can contradict it.
/// </summary>
/// <param name="MaxEvents">The claim covers every scenario of up to this many events, or else the one given.</param>
/// <param name="Only">The one scenario that it covers.</param>
internal sealed record Claim(int MaxEvents, Scenario? Only = null)
{
    /// <summary>Null unless a limit is met. A load factor of 0 is met without a path for the variable load.</summary>
    public static Claim? IfMet(bool? met, double? limit, int maxEvents, Scenario? only = null) =>
        met == true && limit > 0 ? new Claim(maxEvents, only) : null;

    /// <summary>Why the claim is false, as a sentence; null if the check finds no reason.</summary>
    /// <param name="model">The truss.</param>
    /// <param name="findings">Its findings at an α of at least <see cref="MaxEvents"/>.</param>
    /// <param name="cancellationToken">Stops the check.</param>
    public string? Contradiction(TrussModel model, IEnumerable<Finding> findings, CancellationToken cancellationToken)
    {
        // A single scenario may have more events than the findings cover.
        if (Only is null && !findings.Any(finding => MeansNoPath(finding.Id)))
            return null;

        // The findings may be of more events or other load cases than the claim, so it is checked on its own.
        var truss = Covered(model);
        if (truss.Members.Count == 0)
            return null;
        var problems = Validator.CheckStatics(truss, cancellationToken);
        return problems.Find(problem => MeansNoPath(problem.Rule.Id))?.Message;
    }

    private static bool MeansNoPath(string rule) => rule == Rules.DrivenMechanism.Id || rule == Rules.NoLoadPath.Id;

    /// <summary>A definition with the scenarios of the claim and no others.</summary>
    private TrussDefinition Covered(TrussModel model)
    {
        var truss = model.WithDamage(MaxEvents).Definition with { Requirements = Array.Empty<Requirement>() };
        if (Only is not { } scenario)
            return truss;
        double[] shares = scenario.Shares();
        return truss with
        {
            Members = truss.Members.Where((_, member) => shares[member] > 0).ToArray(),
            LoadCases = new[] { truss.LoadCases[scenario.LoadCase.Index] with { MaxEvents = null } },
            Damage = new DamageDefinition { MaxEvents = 0 },
        };
    }
}
