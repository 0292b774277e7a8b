using Redundancy.Critical;
using Redundancy.Design.Catalogue.Choice;
using Redundancy.Measures;
using Redundancy.Numerics;
using Redundancy.Scenarios;

namespace Redundancy.Design.Catalogue;

/// <summary>The <see cref="Estimates"/> for a critical factor and for a collapse factor.</summary>
internal sealed class FactorEstimates(Examiner examiner)
{
    /// <summary>The rows of one group are alike. So many of them are kept.</summary>
    private const int RowsPerFamily = 4;

    private readonly SectionChoices choices = examiner.Choices;

    /// <summary>For each requirement, the scenarios of its last rows.</summary>
    private readonly Dictionary<int, Scored[]> scenarios = [];

    /// <summary>The scenarios that have fallen under their permanent load at some choice.</summary>
    private readonly SortedSet<Scored> fallen = new(Scored.ListOrder);

    /// <inheritdoc cref="NearCollapse.Sheds"/>
    public bool Sheds { get; set; }

    /// <summary>That each group's struts keep within their Euler loads, and that the near sways stay stable.</summary>
    public Inequality[] OfStability(TrussModel design, int index, Tangent tangent, int mostRows)
    {
        examiner.Effort.Spend(examiner.EffortPerDesign);
        double limit = examiner.Requirements[index].Limit;
        var near = new NearBuckling(design, limit, 2 * examiner.FailuresListed, examiner.Work);
        IEnumerable<Response> ResponsesOf(BucklingState state)
        {
            var truss = state.Truss;
            var load = new StateLoad(
                state.Scenario.LoadCase,
                tangent.WeakeningOf(state.Scenario.Events),
                state.IsSudden
            );
            Response OfStrut(Member member) =>
                new(
                    state.Scenario,
                    (choices.GroupOfColumn(truss.Problem.AxialColumn(member.Index)), -1),
                    1 / truss.EulerFactor(member.Index),
                    () => StrutRow(truss, load, member, limit, tangent)
                );
            Response OfSway(double[] mode) =>
                new(state.Scenario, Family: null, 1 / truss.FactorOf(mode), () =>
                    SwayRow(truss, load, mode, limit, tangent)
                );
            var struts = design.Members.Where(member => double.IsFinite(truss.EulerFactor(member.Index)));
            return struts.Select(OfStrut).Concat(state.Modes.Select(OfSway));
        }

        return RowsOf(near.States(Remembered(design, index)).SelectMany(ResponsesOf), index, mostRows);
    }

    /// <summary>That no member which is still elastic at the required collapse factor is overloaded.</summary>
    public Inequality[] OfCollapse(TrussModel design, int index, Tangent tangent, int mostRows)
    {
        examiner.Effort.Spend(examiner.EffortPerDesign);
        var near = new NearCollapse(
            design,
            examiner.Requirements[index].Limit,
            2 * examiner.FailuresListed,
            examiner.Work
        )
        {
            Sheds = Sheds,
        };
        fallen.UnionWith(near.Fallen);
        IEnumerable<Response> ResponsesOf(ShedState shed)
        {
            var load = new StateLoad(shed.Scenario.LoadCase, tangent.WeakeningOf(shed.Scenario.Events), shed.IsSudden)
            {
                Level = shed.Level,
                Held = shed.Held,
            };
            Response OfColumn(double utilization, int column)
            {
                int sign = Math.Sign(shed.State.Deformation!.Elongations[column]);
                return new(shed.Scenario, (choices.GroupOfColumn(column), sign), utilization, () =>
                    tangent.OfStress(shed.State, load, column, sign, limit: 1)
                );
            }

            return shed.State.IsCollapsed
                ? []
                : shed.State.Utilizations().Select(OfColumn).Where(each => each.Value > 0);
        }

        return RowsOf(near.States(Remembered(design, index), fallen).SelectMany(ResponsesOf), index, mostRows);
    }

    /// <summary>A section may be far lighter than the present one, so the intact truss always gives rows.</summary>
    private IEnumerable<Scored> Remembered(TrussModel design, int index) =>
        design
            .LoadCases.Select(loadCase => new Scored([], loadCase.Index, 0))
            .Concat(scenarios.GetValueOrDefault(index, []));

    /// <summary>The worst of each family first, then the second worst of each, and so on.</summary>
    private Inequality[] RowsOf(IEnumerable<Response> responses, int index, int mostRows)
    {
        IEnumerable<(Response Response, int Place)> Leaders(IGrouping<(int, int)?, Response> family) =>
            family
                .OrderByDescending(response => response.Value)
                .DistinctBy(response => (float)response.Value)
                .Take(family.Key is null ? mostRows / 2 : RowsPerFamily)
                .Select((response, place) => (response, family.Key is null ? 0 : place));
        var leaders = responses.GroupBy(response => response.Family).SelectMany(Leaders);
        var ordered = leaders.OrderBy(each => each.Place).ThenByDescending(each => each.Response.Value);
        Response[] kept = [.. ordered.Take(mostRows).Select(each => each.Response)];
        scenarios[index] = [.. kept.Select(response => response.Scenario).Distinct().Take(2 * examiner.FailuresListed)];
        return Array.ConvertAll(kept, response => response.Row());
    }

    /// <summary>The Euler load plus the required factor times the force is not negative.</summary>
    private Inequality StrutRow(StressedTruss truss, StateLoad load, Member member, double limit, Tangent tangent)
    {
        int column = truss.Problem.AxialColumn(member.Index);
        var sum = tangent.OfForces(truss.State, load, [(column, limit)]);

        // A section without a second moment has no Euler load. Any multiple of the force stands for that.
        double ample = Math.Max(truss.EulerLoads[member.Index], -2 * limit * truss.Forces[member.Index]);
        var loads = choices
            .Sections[column]
            .Zip(choices.AreasOfColumn(column), (section, area) =>
                CriticalProblem.EulerLoad(member, section.Damaged(load.Weakening.Left(column)), area)
            );
        sum.Add(column, 1, [.. loads.Select(euler => double.IsFinite(euler) ? euler : ample)]);
        return sum.NotNegative(-limit * truss.Forces[member.Index]);
    }

    /// <summary>The mode's strain energy is at least what the forces release in it, at the required factor.</summary>
    private Inequality SwayRow(StressedTruss truss, StateLoad load, double[] mode, double limit, Tangent tangent)
    {
        double[] turning = truss.Problem.TurningOf(mode);
        var weights = turning.Select((turn, member) => (truss.Problem.AxialColumn(member), limit * turn));
        var sum = tangent.OfForces(truss.State, load, [.. weights]);
        double[] elongations = truss.Problem.Elastic.Matrix.MultiplyTransposed(mode);
        for (int column = 0; column < elongations.Length; column++)
        {
            if (truss.Stiffness[column] > 0)
                sum.Add(
                    column,
                    load.Weakening.Left(column) * Math.Pow(elongations[column], 2),
                    choices.Stiffness[column]
                );
        }

        return sum.NotNegative(-limit * Simd.Dot(turning, truss.Forces));
    }

    /// <summary>
    /// A strut, a member or a sway in one scenario; a sway has no family. Its row takes a solve, so it is made only if
    /// needed.
    /// </summary>
    private sealed record Response(Scored Scenario, (int Group, int Sign)? Family, double Value, Func<Inequality> Row);
}
