using Redundancy.Design.Catalogue.Choice;
using Redundancy.Elastic;
using Redundancy.Measures;
using Redundancy.Struts;

namespace Redundancy.Design.Catalogue;

/// <summary>
/// Turns a failure of one design into an inequality that every design must meet. It holds for any movement, so it owes
/// nothing to the accuracy of the analysis that found it.
/// </summary>
/// <remarks>
/// In any mode, the resistances must do at least the work of the load. A design that meets a limit on stress has forces
/// within that multiple of its resistances, so the same holds for it. For any movement v, the compliance is at least
/// 2 p·v − Σ k·e(v)², and limits on displacement limit the compliance. Each of these is linear in the choice. They are
/// those of the static state, which a design must pass whether or not its losses are sudden.
/// </remarks>
internal sealed class ValidCuts
{
    private readonly SectionChoices choices;

    /// <summary>For each load case, the greatest work that its loads can do within a displacement of 1.</summary>
    private readonly Lazy<(double Nodal, double[] PerArea)>[] greatestWork;

    /// <summary>
    /// The bracing if every brace were rigid. No design has shorter struts, so these lengths are valid for all.
    /// </summary>
    private readonly Bracing? rigidBracing;

    public ValidCuts(SectionChoices choices)
    {
        this.choices = choices;
        greatestWork = [.. Structure.Loadings.Select(each => new Lazy<(double, double[])>(() => GreatestWork(each)))];
        double Buckles(int group, int rank) =>
            choices.Sections[choices.ColumnsOf(group)[0]][rank].Buckling is null ? 0 : 1;
        var buckling = choices.Design(choices.Best(Buckles));
        bool[] everyMember = [.. buckling.Members.Select(_ => true)];
        if (buckling.Structure.HasStrutJoints)
            rigidBracing = new Bracing(buckling.Structure, buckling.Areas.Values, everyMember);
    }

    private Structure Structure => choices.Model.Structure;

    /// <summary>The factors on the permanent and the variable load that a mode must withstand.</summary>
    public static LoadShares LoadFactors(FailureKind kind, Requirement requirement)
    {
        var shares = KnownMeasures.StrengthFor(requirement)!.Value;
        return kind == FailureKind.Collapse ? shares with { Variable = 0 } : shares;
    }

    /// <summary>Null where the failure gives none.</summary>
    public Inequality? Of(Failure failure, Requirement requirement)
    {
        if (failure.Kind == FailureKind.LowFactor)
            return null;
        var sum = new ChoiceSum(choices);
        int loadCase = failure.Scenario.LoadCase;
        if (failure.Kind == FailureKind.Mechanism)
        {
            sum.AddLoadWork(loadCase, failure.Movement, -1, -1);
        }
        else if (failure.Kind == FailureKind.Deflection)
        {
            // The loads along beams do work that the movement of the nodes does not show.
            if (Structure.HasBeams || !AddAllowedCompliance(sum, loadCase, requirement))
                return null;
            AddStrainEnergy(sum, failure);
            sum.AddLoadWork(loadCase, failure.Movement, -2, -2);
        }
        else
        {
            var (permanent, variable) = LoadFactors(failure.Kind, requirement);
            if (failure.OfFrame is { } mechanism)
            {
                sum.AddWorkEquation(mechanism, WeakeningOf(failure), permanent, variable);
            }
            else
            {
                sum.AddPlasticWork(WeakeningOf(failure), failure.Movement);
                sum.AddLoadWork(loadCase, failure.Movement, -permanent, -variable);
            }
        }

        return sum.NotNegative();
    }

    public Weakening WeakeningOf(Failure failure)
    {
        int[] events = failure.Scenario.Events;
        return new Weakening(choices, events, rigidBracing?.After(choices.Model.EventsInOrder(events)).Struts ?? []);
    }

    /// <summary>Adds Σ k·e², in which a cable counts only where it lengthens.</summary>
    private void AddStrainEnergy(ChoiceSum sum, Failure failure)
    {
        var weakening = new Weakening(choices, failure.Scenario.Events, []);
        double[] elongations = Structure.Matrix.MultiplyTransposed(failure.Movement);
        for (int column = 0; column < elongations.Length; column++)
        {
            double elongation = elongations[column];
            if (elongation > 0 || !Structure.Sections[column].IsCable)
                sum.Add(column, weakening.Left(column) * elongation * elongation, choices.Stiffness[column]);
        }
    }

    /// <summary>Adds the greatest compliance that a requirement allows. False if it allows any.</summary>
    private bool AddAllowedCompliance(ChoiceSum sum, int loadCase, Requirement requirement)
    {
        if (requirement.Measure != Measure.Displacement)
        {
            sum.Add(requirement.Limit);
            return requirement.Measure == Measure.Compliance;
        }

        var (nodal, perArea) = greatestWork[loadCase].Value;
        sum.Add(requirement.Limit * nodal);
        for (int member = 0; member < perArea.Length; member++)
            sum.AddArea(member, requirement.Limit * perArea[member]);
        return double.IsFinite(nodal + perArea.Sum());
    }

    /// <summary>Σ |p|·limit over the components of the movement. It is infinite if a loaded one has no limit.</summary>
    private (double Nodal, double[] PerArea) GreatestWork(Loading loading)
    {
        var components = new DisplacementComponents(choices.Model);
        double Greatest(double[] load) =>
            components.Of(load).Select((force, k) => force == 0 ? 0 : Math.Abs(force) / components.Weights[k]).Sum();
        double OfWeight(Member member)
        {
            double[] load = new double[loading.Nodal.Length];
            loading.SelfWeight?.AddColumn(member.Index, 1, load);
            loading.VariableWeight?.AddColumn(member.Index, 1, load);
            return Greatest(load);
        }

        return (Greatest(loading.WithoutSelfWeight(1)), [.. Structure.Members.Select(OfWeight)]);
    }
}
