using Redundancy.Numerics;

namespace Redundancy.Elastic;

/// <summary>The checked outcome of one elastic analysis. Its responses exist only where the load is carried.</summary>
/// <param name="Solver">The damaged truss.</param>
/// <param name="LoadCase">The load case.</param>
/// <param name="Load">The load over the free degrees of freedom, with the equivalent of those along beams.</param>
/// <param name="Deformation">Its response, if it carries the load.</param>
/// <param name="Mode">Otherwise, the mechanism that the load drives.</param>
internal sealed record ElasticState(
    StiffnessSolver Solver,
    int LoadCase,
    double[] Load,
    Deformation? Deformation,
    double[]? Mode
)
{
    /// <summary>The columns of the cables whose ends have come closer, so that they hang slack.</summary>
    public int[] Slack { get; init; } = [];

    /// <summary>Whether cables without force stop mechanisms of the solver's truss one way only.</summary>
    public bool HasPlay { get; init; }

    /// <summary>The part of <see cref="Load"/> that a sudden loss adds; null in a static state.</summary>
    public double[]? SuddenLoad { get; init; }

    /// <summary>The loads along the beams; null in a model without beams.</summary>
    public SpanLoads? Spans { get; init; }

    public ElasticProblem Problem => Solver.Problem;

    public bool IsCollapsed => Deformation is null;

    /// <summary>The force of each column. What rounding leaves of compression in an idle cable is removed.</summary>
    public double[] Forces()
    {
        double[] forces = ForcesOfMovement();
        Spans?.AddFixedEndForces(forces);
        return forces;
    }

    /// <summary>Σ k e², which equals p·u and has no terms that cancel, and the work of the loads along beams.</summary>
    public double Compliance() => Simd.Dot(ForcesOfMovement(), Deformation!.Elongations) + (Spans?.HeldWork() ?? 0);

    /// <summary>The <see cref="DisplacementComponents"/> of the movement.</summary>
    public double[] Components() => Problem.Components.Of(Deformation!.Movement);

    public ElasticResult ToResult(Scenario scenario) => IsCollapsed ? Collapsed(scenario) : Solved(scenario);

    /// <summary>Force over capacity for each column. That of a whole beam is in its axial column.</summary>
    public double[] Utilizations()
    {
        double[] forces = Forces();
        double[] ratios = new double[forces.Length];
        for (int column = 0; column < ratios.Length; column++)
        {
            if (forces[column] == 0 || Problem.Structure.Assembly.IsMoment(column))
                continue;
            var section = Solver.Sections[column];
            double area = Problem.ColumnAreas[column];
            ratios[column] = forces[column] / (forces[column] < 0 ? -section.Compression(area) : section.Tension(area));
        }

        foreach (var beam in Problem.Strengths)
            ratios[beam.AxialColumn] = beam.Utilization(Spans!.Along(beam.Member, forces), Solver.Sections);
        return ratios;
    }

    private double[] ForcesOfMovement()
    {
        double[] forces = Solver.Forces(Deformation!);
        foreach (int cable in Problem.Cables)
            forces[cable] = Math.Max(0, forces[cable]);
        return forces;
    }

    private NodeVectors? SuddenMoments() =>
        SuddenLoad is null || Spans is null ? null : Problem.Structure.MomentsAtNodes(SuddenLoad);

    private ElasticResult Collapsed(Scenario scenario)
    {
        var structure = Problem.Structure;
        double largest = structure.AtNodes(Mode!).Max(movement => movement.Length);

        // A mode in which the nodes only turn has no translation to scale by.
        double scale = largest > 0 ? 1 / largest : 1;
        return new ElasticResult(Problem.Model, scenario, ResultStatus.Collapsed)
        {
            SuddenLoads = SuddenLoad is null ? null : structure.AtNodes(SuddenLoad),
            SuddenMoments = SuddenMoments(),
            CollapseMode = structure.AtNodes(Dense.Scaled(Mode!, scale)),
            Warnings = [.. ElasticWarnings.OfUncarried(Spans)],
        };
    }

    private ElasticResult Solved(Scenario scenario)
    {
        var structure = Problem.Structure;
        double[] forces = Forces();
        var utilizations = structure.GreatestByMember(Utilizations());

        // A force that meets a modulus which is not stated has no finite utilization.
        if (Spans is not null && utilizations.Any(double.IsInfinity))
            utilizations = null;
        var displacements = structure.AtNodes(Deformation!.Movement);
        bool IsSlack(Member member) => structure.Assembly.ColumnsOf(member.Index).Any(Slack.Contains);
        var result = new ElasticResult(Problem.Model, scenario, ResultStatus.Solved)
        {
            SuddenLoads = SuddenLoad is null ? null : structure.AtNodes(SuddenLoad),
            SuddenMoments = SuddenMoments(),
            Compliance = Compliance(),
            Displacement = Problem.Components.Largest(Components()),
            Stress = utilizations is null ? null : Dense.Largest(utilizations.Values),
            SlackCables = Slack.Length > 0 ? [.. structure.Members.Where(IsSlack)] : [],
            Displacements = displacements,
            Forces = structure.AxialForces(forces),
            Utilizations = utilizations,
            Reactions = Reactions.Of(Problem.Model, scenario.LoadCase, 1, forces),
            Warnings = [.. ElasticWarnings.Of(this, displacements, utilizations)],
        };
        if (Spans is not null)
            AddFrameResults(result, forces, Spans);
        return result;
    }

    private void AddFrameResults(ElasticResult result, double[] forces, SpanLoads spans)
    {
        var structure = Problem.Structure;
        var members = new FrameForces(structure, forces, [.. structure.Members.Select(each => spans.On(each.Index))]);
        TrussVector Bow(int member, double place) => members[member].Span.Deflection(place, spans.RigidityOf(member));
        var (deflection, beam) = new SpanDeflection(Problem).Of(this);
        result.MemberForces = members;
        result.ReactionMoments = Reactions.MomentsOf(Problem.Model, result.Scenario.LoadCase, 1, forces);
        result.Rotations = structure.RotationsAtNodes(Deformation!.Movement);
        result.Shape = new DeflectedShape(structure, result.Displacements!, Bow);
        result.SpanDisplacement = deflection;
        result.Warnings = [.. result.Warnings, .. ElasticWarnings.OfBows(structure, Bow)];
        double measured = result.Displacement!.Value;
        if (beam is not null && ElasticWarnings.SpanIsNews(Problem.Model, deflection, measured))
            result.Warnings = [.. result.Warnings, ElasticWarnings.OfSpan(Problem.Model, beam, deflection, measured)];
    }
}
