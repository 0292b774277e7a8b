using Redundancy.Numerics;
using Redundancy.Statics;

namespace Redundancy.Plastic.Frames;

/// <summary>A checked state of a fibre model, and what keeps it from being the true state of the frame.</summary>
internal sealed class FibreState
{
    /// <summary>The share of λ by which the margins of safe cuts may change the work equation of a true mode.</summary>
    private const double AgreementTolerance = 1e-8;

    /// <summary>The rounding of a work, as a share of the largest load times the largest movement.</summary>
    private const double WorkRounding = 1e-12;

    /// <summary>A beam whose error is below this share of the greatest is left for the next round.</summary>
    private const double MinorError = 1e-3;

    /// <summary>Where a hinge lies between two sections, new ones close in on it by this factor.</summary>
    private const double Closing = 8;

    private readonly LimitProblem problem;
    private readonly LimitState state;
    private readonly TrussVector[] loads;
    private readonly double[] shares;
    private readonly double modeSize;

    /// <summary>The field of each beam that is there; empty in a collapse.</summary>
    private readonly Dictionary<int, SpanField> fields = [];

    /// <param name="problem">The problem of that one state.</param>
    /// <param name="state">Its answer, which is not unbounded.</param>
    /// <param name="loads">The load along each member at that answer.</param>
    /// <param name="shares">The share of each member that the scenario leaves.</param>
    public FibreState(LimitProblem problem, LimitState state, TrussVector[] loads, double[] shares)
    {
        this.problem = problem;
        this.state = state;
        this.loads = loads;
        this.shares = shares;
        modeSize = Dense.Largest(state.Mode);
        if (state.Forces is null)
            return;
        double imbalance = problem.StaticCheck(0).Imbalance(state.Value, state.Forces);
        double[] forces = FibreFields.OnFrame(Fibres, state.Forces);
        foreach (var (member, beam) in Beams.Where(each => shares[each.Member] * Fibres.Areas[each.Member] > 0))
        {
            var span = Fibres.Frame.Structure.SpanOf(member, forces, loads[member]);
            var surface = beam.Surface.Scaled(Fibres.Areas[member] / beam.Area, shares[member]);
            fields[member] = new SpanField(span, surface, imbalance);
        }
    }

    public TrussModel Fibres => problem.Model;

    private Structure Structure => problem.Structure;

    private IEnumerable<(int Member, FibreBeam Beam)> Beams =>
        from member in Enumerable.Range(0, Structure.Members.Count)
        where Structure.Assembly.Elements[member] is FibreBeam
        select (member, (FibreBeam)Structure.Assembly.Elements[member]);

    /// <summary>
    /// The work of the load that the state's value speaks of: the variable one at λ = 1, unless collapsed.
    /// </summary>
    private double UnitWork => Simd.Dot(state.Forces is null ? problem.Permanent[0] : problem.Variable[0], state.Mode);

    /// <summary>The error that is allowed in the work equation. The value of a collapse is −1.</summary>
    private double AllowedWork
    {
        get
        {
            double rounding = WorkRounding * problem.StaticCheck(0).LoadSize(Math.Max(0, state.Value)) * modeSize;
            return AgreementTolerance * Math.Abs(UnitWork * state.Value) + rounding;
        }
    }

    public LimitState OnFrame()
    {
        var onFrame = FrameYield.OnFrame(Fibres, problem.Intact, state);
        return onFrame with { Yield = onFrame.Yield! with { BoundOfShapes = BoundOfShapes() } };
    }

    /// <summary>
    /// What the mode proves of the frame with the true stress blocks of its shapes: a factor that is no less.
    /// </summary>
    public double BoundOfShapes()
    {
        double neglected = Beams.Sum(each => NeglectedWork(each.Member, each.Beam, isFiner: false));
        if (state.Forces is not null)
            return state.Value + (neglected > AllowedWork ? neglected / UnitWork : 0);
        var alone = LimitCheck.OfLoadAlone(Structure, problem.Permanent[0]);
        return alone.WorkEquation(problem.Intact, state.Mode!).Upper + neglected / UnitWork;
    }

    /// <summary>The beams in whose hinges finer fibres would do more work, if that changes the work equation.</summary>
    public IEnumerable<int> BeamsThatYieldToFibres() =>
        ThoseThatMatter((member, beam) => NeglectedWork(member, beam, isFiner: true));

    /// <summary>
    /// The cuts to change, by member. There are none if the mode is a true one and every span is carried.
    /// </summary>
    /// <exception cref="Redundancy.SolverException">A span is overloaded where no new cut can help.</exception>
    public Dictionary<int, SpanCuts> BetterCuts()
    {
        Dictionary<int, SpanCuts> better = [];
        foreach (int member in ThoseThatMatter(MarginWork))
        {
            double[] vertex = fields.TryGetValue(member, out var field) ? [field.Vertex] : [];
            better[member] = CutsOf(member)!.With(vertex) with { IsSafe = false };
        }

        foreach (var (member, field) in fields.Where(each => !each.Value.IsCarried))
        {
            var cuts = CutsOf(member);
            better[member] =
                cuts is { IsSafe: false } && cuts.With([field.Peak.Place]).Places.Length > cuts.Places.Length
                    ? AroundPeak(member, cuts, field.Peak.Place)
                    : throw new SolverException(
                        $"The forces of '{Structure.Members[member].Id}' failed their check along it."
                    );
        }

        return better;
    }

    /// <summary>
    /// For each beam that needs them, the places at which the cuts of a safe model would prove this field.
    /// </summary>
    public IEnumerable<(int Member, double Place)> CutsToProve(TrussModel safe) =>
        from member in Fibres.FibreLayout!.Cuts.Keys
        where fields.ContainsKey(member)
        let beam = (FibreBeam)safe.Structure.Assembly.Elements[member]
        where beam.Cuts is not null
        from place in fields[member].CutsToProve(beam, beam.Cuts!)
        select (member, place);

    private SpanCuts? CutsOf(int member) => ((FibreBeam)Structure.Assembly.Elements[member]).Cuts;

    /// <summary>
    /// The beams that have the main part in some error of the work equation; none if it is negligible.
    /// </summary>
    private IEnumerable<int> ThoseThatMatter(Func<int, FibreBeam, double> error)
    {
        var works = Beams.Select(each => (each.Member, Work: error(each.Member, each.Beam))).ToArray();
        if (works.Sum(each => each.Work) <= AllowedWork)
            return [];
        double greatest = works.Max(each => each.Work);
        return works.Where(each => each.Work > MinorError * greatest).Select(each => each.Member);
    }

    private double NeglectedWork(int member, FibreBeam beam, bool isFiner) =>
        shares[member]
        * Fibres.Areas[member]
        / beam.Area
        * FrameYield
            .Turning(Structure, member, state.Mode!, modeSize)
            .Sum(hinge => beam.Surface.NeglectedWork(hinge.Strain, isFiner));

    /// <summary>The work that the margins of a beam's sections do in the mode.</summary>
    private double MarginWork(int member, FibreBeam beam)
    {
        double work = 0;
        for (int s = 0; s < beam.Sections.Length; s++)
        {
            var strain = beam.StrainOf(s, state.Mode!, Structure.Freedoms.InnerStart[member]);
            work += beam.Sections[s].Margin * Math.Abs(strain.My * loads[member].Z + strain.Mz * loads[member].Y);
        }

        return work * beam.Length * beam.Length;
    }

    /// <summary>
    /// A section at the peak is a step of Newton's method. Where two sections share a hinge, the mechanism and not the
    /// forces fix its place, so more go around that. The forces of a beam that does not yield are not unique, and would
    /// peak somewhere else each time, so its cuts become safe again.
    /// </summary>
    private SpanCuts AroundPeak(int member, SpanCuts cuts, double peak)
    {
        Hinge[] hinges = [.. FrameYield.Turning(Structure, member, state.Mode!, modeSize)];
        Hinge[] inner = [.. hinges.Where(hinge => hinge.Place is > 0 and < 1)];
        if (inner.Length < 2)
            return cuts.With([peak]) with { IsSafe = hinges.Length == 0 };
        double place = inner.Aggregate(FrameYield.Merged).Place;
        double step = (inner[^1].Place - inner[0].Place) / Closing;
        return cuts.With([peak, place - step, place, place + step]);
    }
}
