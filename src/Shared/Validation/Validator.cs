using Redundancy.Definition;
using Redundancy.Statics;

namespace Redundancy.Validation;

/// <summary>
/// The checks that every way in shares. A part that is already at fault is left out of later checks, so errors do not
/// cascade.
/// </summary>
internal static class Validator
{
    /// <summary>
    /// References, values, geometry, supports and likely mistakes, in near-linear time. With no error here, a model can
    /// be built.
    /// </summary>
    public static List<Problem> CheckDefinition(TrussDefinition truss, CancellationToken cancellationToken = default)
    {
        var problems = new ProblemList(cancellationToken);
        SizeCheck.Run(truss, problems);
        if (problems.HasErrors)
            return problems.ToList();

        var references = new References(truss, problems);
        var numbers = new Numbers(truss, problems);
        ValueCheck.Run(truss, numbers, problems);
        ActionCheck.Run(truss, references, numbers, problems);
        var sections = new SectionNames(truss, SectionDataCheck.Run(truss, numbers, problems), problems);
        for (int i = 0; i < truss.Members.Count; i++)
            sections.CheckMember(truss.Members[i], truss.MemberAt(i));

        // Findings about loads need the definition as it was stated, since an action's loads have their own places.
        var expanded = SoundExpansion.Of(truss, sections);
        MaterialCheck.Run(expanded, references, sections, problems);
        double[] lengths = GeometryCheck.Run(truss, references, numbers.Dimension, problems);
        ConnectionCheck.Run(truss, references, problems);
        BeamCheck.Run(expanded, references, numbers, lengths, problems);
        AreaCheck.Run(expanded, lengths, problems);
        CatalogueCheck.Run(truss, references, sections, problems);
        SupportCheck.Run(truss, expanded, references, numbers.Dimension, problems);
        EventCheck.Run(truss, references, problems);
        if (problems.HasErrors)
            return problems.ToList();

        RotationCheck.Run(truss, problems);
        BeamDataCheck.Run(expanded, problems);
        if (!problems.HasErrors)
            MistakeCheck.Run(truss, expanded, sections, lengths, problems);
        return problems.ToList();
    }

    /// <summary>
    /// Mechanisms, redundancy and nearly flat joints of a definition that passed <see cref="CheckDefinition"/>. Nothing
    /// found here stops an analysis.
    /// </summary>
    public static List<Problem> CheckStatics(TrussDefinition truss, CancellationToken cancellationToken = default) =>
        CheckStatics(truss, Budget.For(truss, cancellationToken));

    public static List<Problem> CheckStatics(TrussDefinition truss, Budget budget)
    {
        var problems = new ProblemList(budget.CancellationToken);
        truss = Expansion.Of(truss);
        CheckLoadPaths(truss, budget, problems);
        FlatJointCheck.Run(truss, problems);
        return problems.ToList();
    }

    /// <summary>
    /// Reports a reference that a definition cannot hold, such as the load case that an attribute or a builder call
    /// names.
    /// </summary>
    public static Problem Unknown(Rule rule, string path, string kind, string? id, IEnumerable<string> known)
    {
        string? nearest = Names.Nearest(id ?? "", known);
        return rule.At(path, $"There is no {kind} {Names.Quote(id)}{Names.Offer(nearest)}", nearest);
    }

    /// <summary>Whether a problem may be due only to loads that named an unknown load case or action.</summary>
    public static bool MayFollowFromLostLoads(Problem problem) =>
        problem.Rule == Rules.NoVariableLoad
        || problem.Rule == Rules.ActionsAsCases
        || problem.Rule == Rules.UnusedAction
        || (problem.Rule == Rules.NoEffect && problem.Path.StartsWith("actions", StringComparison.Ordinal))
        || (problem.Rule == Rules.Empty && problem.Path == "loadCases");

    /// <summary>
    /// An error for each material in use, and each section of a beam, that lacks the stiffness which
    /// <paramref name="purpose"/> needs, such as "the stress measure".
    /// </summary>
    public static List<Problem> RequireStiffness(TrussDefinition truss, string purpose)
    {
        var problems = new ProblemList(CancellationToken.None);
        foreach (int material in new Topology(truss).Material.Distinct().OrderBy(i => i))
            MaterialCheck.RequireModulus(truss, material, purpose, problems);
        BeamDataCheck.Require(Expansion.OfActions(truss), BeamData.Stiffness, purpose, problems);
        return problems.ToList();
    }

    /// <summary>The same for the strength of beams in bending and torsion.</summary>
    public static List<Problem> RequireStrength(TrussDefinition truss, string purpose)
    {
        var problems = new ProblemList(CancellationToken.None);
        BeamDataCheck.Require(Expansion.OfActions(truss), BeamData.Strength, purpose, problems);
        return problems.ToList();
    }

    /// <summary>An error if a beam that may get an area has no section. The definition is an expanded one.</summary>
    public static List<Problem> RequireSectionsToSize(TrussDefinition truss)
    {
        var problems = new ProblemList(CancellationToken.None);
        BeamCheck.RequireSectionsToSize(truss, problems);
        return problems.ToList();
    }

    private static void CheckLoadPaths(TrussDefinition truss, Budget budget, ProblemList problems)
    {
        LoadPaths paths;
        try
        {
            paths = new LoadPaths(truss, budget);
            if (!MechanismCheck.Run(paths, problems))
                return;
        }
        catch (BudgetSpentException)
        {
            problems.Add(
                Rules.CutShort,
                "",
                $"The checks for mechanisms and redundancy were cut short, as they would take too long; "
                    + $"an analysis gives the full answer"
            );
            return;
        }

        RedundancyCheck.Run(paths, problems);
    }
}
