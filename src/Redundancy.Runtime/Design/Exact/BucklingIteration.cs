using Redundancy.Definition;
using Redundancy.Execution;

namespace Redundancy.Design.Exact;

/// <summary>
/// Design where buckling follows I = k·A² or a code's curve, so that resistances are not linear in the areas. The
/// problem without that buckling gives the bound. Then each resistance is replaced by <see cref="BucklingLines"/> that
/// meet it at the last design and lie below it elsewhere, which is safe, and the linear problem is solved again until
/// the design stops improving: a local optimum. If that finds no design,
/// <see cref="BucklingProof"/> looks for one or proves that there is none.
/// </summary>
internal sealed class BucklingIteration(
    DesignProblem problem,
    double gap,
    LinearDesign linear,
    History history,
    Work work
)
{
    private const string Phase = "Sizing against buckling";

    /// <summary>A member can halve in each round, so this many span any range of areas.</summary>
    private const int MostRounds = 40;

    /// <summary>A strut below this share of the strongest one's resistance is on its way to none.</summary>
    private const double NegligibleResistance = 1e-4;

    private readonly CheckedDesigns incumbent = new(problem, history, work);
    private bool stopped;

    /// <summary>The first failure of the solver in a linear problem. It ends the iteration.</summary>
    private SolverException? failure;

    public SearchOutcome Run()
    {
        try
        {
            var outcome = Search();
            if (failure is null)
                return outcome;
        }
        catch (SolverException thrown) when (thrown.IsNumerical && incumbent.Best is not null)
        {
            failure ??= thrown;
        }

        return incumbent.Best is null ? throw failure : SearchOutcome.After(failure, incumbent);
    }

    private SearchOutcome Search()
    {
        var withoutBuckling = new DesignProblem(
            WithLinearResistances(problem.Model),
            problem.Demands,
            problem.MaxVolume
        );
        var relaxed = Solve(withoutBuckling, earlier: null);
        if (relaxed.Status == ResultStatus.Infeasible)
            return relaxed;
        incumbent.Tighten(relaxed.Bound);
        stopped = relaxed.Status == ResultStatus.Stopped;
        try
        {
            if (relaxed.Design is not null && incumbent.TryWithin(relaxed.Design.Values, gap) is { } unaffected)
                return relaxed with { Design = unaffected };
            double[] given = problem.Variables.Of(problem.Model);
            incumbent.Try(given);
            incumbent.Record(Phase);
            if (relaxed.Design is not null)
                Descend(Stocky(relaxed.Design.Values), relaxed with { Design = null });
            Descend(given, earlier: null);
            if (incumbent.Best is null && failure is null)
            {
                double typicalArea = given.Concat(relaxed.Design?.Values ?? []).Max();
                if (new BucklingProof(problem, incumbent, work).Find(typicalArea) is { } proof)
                    return new SearchOutcome(ResultStatus.Infeasible, null, double.NaN, proof);
                if (incumbent.Best is { } found)
                    Descend(found.Values, earlier: null);
            }
        }
        catch (OperationCanceledException)
        {
            stopped = true;
        }

        if (stopped || incumbent.Best is not null)
        {
            var status = stopped ? ResultStatus.Stopped : relaxed.Status;
            return new SearchOutcome(status, incumbent.Best, incumbent.Bound, [], relaxed.Warning);
        }

        const string NoneFound =
            "No design that withstands buckling was found, but the search is local and one may exist.";
        return new SearchOutcome(ResultStatus.Collapsed, null, incumbent.Bound, [], NoneFound);
    }

    /// <summary>The model in which only given second moments cause buckling, and at the full Euler load.</summary>
    private static TrussModel WithLinearResistances(TrussModel model)
    {
        MemberDefinition Relaxed(MemberDefinition member, int index)
        {
            var buckling = model.Members[index].Buckling;
            if (buckling?.SecondMoment is not null)
                return member with { Buckling = buckling with { Curve = null } };
            return member with { Buckling = member.Section is null ? null : new() { Curve = BucklingCurve.None } };
        }

        var truss = model.Definition;
        var materials = truss.Materials.Select(material => material with { Buckling = null }).ToArray();
        return model.Rebuilt(truss with { Materials = materials, Members = truss.Members.Select(Relaxed).ToArray() });
    }

    /// <summary>Its steps are not those of the user's problem, so they go into a history of their own.</summary>
    private SearchOutcome Solve(DesignProblem linearized, SearchOutcome? earlier)
    {
        var outcome = linear.Solve(linearized, earlier, new History(work));
        failure ??= outcome.Failure;
        return outcome;
    }

    /// <summary>
    /// The areas at which buckling allows each strut the force that yields it in the design without buckling.
    /// </summary>
    private double[] Stocky(double[] values)
    {
        double[] stocky = [.. values];
        for (int column = 0; column < problem.Structure.Sections.Length; column++)
        {
            var section = problem.Structure.Sections[column];
            if (section.Buckling is not { IsSquare: true })
                continue;
            int variable = problem.Variables.VariableOfColumn[column];
            double yieldForce = values[variable] * section.CompressionPerArea;
            stocky[variable] = Math.Max(stocky[variable], BucklingLines.AreaFor(section, yieldForce));
        }

        return stocky;
    }

    private void Descend(double[] values, SearchOutcome? earlier)
    {
        CheckedDesign? last = null;
        for (int round = 0; round < MostRounds && !stopped && failure is null; round++)
        {
            double[] tangents = TangentAreas(incumbent.Admissible(values), last is null ? 0 : NegligibleResistance);
            var outcome = Solve(problem with { TangentAreas = tangents }, earlier);
            stopped = outcome.Status == ResultStatus.Stopped && work.IsStopped;

            // One of the struts that were taken as ties may have been needed.
            if (outcome.Design is null && last is not null)
                outcome = Solve(problem with { TangentAreas = TangentAreas(values, 0) }, earlier);
            if (outcome.Design is not { } design)
                return;
            incumbent.Offer(design, design.Objective);
            incumbent.Record(Phase);
            if (last is not null && !(RelativeGap.Between(last.Objective, design.Objective, problem.Sense) > gap))
                return;
            last = design;
            values = design.Values;
            earlier = outcome;
        }
    }

    /// <summary>
    /// The area of each member at which to take its tangent. A tangent lets a member shrink by half at most, so a weak
    /// strut takes it at zero, which makes it a tie that can vanish.
    /// </summary>
    /// <param name="values">The design.</param>
    /// <param name="weakShare">The share of the greatest resistance in compression up to which a strut is weak.</param>
    private double[] TangentAreas(double[] values, double weakShare)
    {
        var structure = problem.Structure;
        double AxialResistance(double area, int member) =>
            structure.Sections[structure.Assembly.FirstColumn[member]].Compression(area);
        double[] areas = problem.Variables.Areas(values);
        double[] resistances = [.. areas.Select(AxialResistance)];
        double weak = weakShare * resistances.Max();
        return [.. areas.Zip(resistances, (area, resistance) => resistance > weak ? area : 0)];
    }
}
