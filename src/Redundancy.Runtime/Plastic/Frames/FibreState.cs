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

    /// <summary>Margins that do less than this share of the work of the greatest are left for the next round.</summary>
    private const double MinorMargin = 1e-3;

    /// <summary>Where a hinge lies between two sections, new ones close in on it by this factor.</summary>
    private const double Closing = 8;

    private readonly LimitProblem problem;
    private readonly LimitState state;
    private readonly TrussVector[] loads;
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
        modeSize = Dense.Largest(state.Mode);
        if (state.Forces is null)
            return;
        double imbalance = problem.StaticCheck(0).Imbalance(state.Value, state.Forces);
        double[] forces = FibreFields.OnFrame(Fibres, state.Forces);
        foreach (var (member, beam) in Beams.Where(each => shares[each.Member] * Fibres.Areas[each.Member] > 0))
        {
            var span = Fibres.Frame.Structure.SpanOf(member, forces, loads[member]);
            fields[member] = new SpanField(span, beam.Surface.Scaled(1, shares[member]), imbalance);
        }
    }

    public TrussModel Fibres => problem.Model;

    private Structure Structure => problem.Structure;

    private IEnumerable<(int Member, FibreBeam Beam)> Beams =>
        from member in Enumerable.Range(0, Structure.Members.Count)
        where Structure.Assembly.Elements[member] is FibreBeam
        select (member, (FibreBeam)Structure.Assembly.Elements[member]);

    public LimitState OnFrame() => FrameYield.OnFrame(Fibres, problem.Intact, state);

    /// <summary>
    /// The cuts to change, by member. There are none if the mode is a true one and every span is carried.
    /// </summary>
    /// <exception cref="Redundancy.SolverException">A span is overloaded where no new cut can help.</exception>
    public Dictionary<int, SpanCuts> BetterCuts()
    {
        Dictionary<int, SpanCuts> better = [];
        foreach (int member in BeamsThatYieldToMargins())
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
    /// The beams in which the mode turns at a section with a margin, if that changes its work equation.
    /// </summary>
    private IEnumerable<int> BeamsThatYieldToMargins()
    {
        var works = Beams.Select(each => (each.Member, Work: MarginWork(each.Member, each.Beam))).ToArray();
        var check = problem.StaticCheck(0);
        double level = Math.Max(0, state.Value);
        double work = state.Forces is null
            ? Simd.Dot(check.FixedLoad, state.Mode)
            : level * Simd.Dot(check.GrowingLoad, state.Mode);
        double allowed = AgreementTolerance * Math.Abs(work) + WorkRounding * check.LoadSize(level) * modeSize;
        if (works.Sum(each => each.Work) <= allowed)
            return [];
        double greatest = works.Max(each => each.Work);
        return works.Where(each => each.Work > MinorMargin * greatest).Select(each => each.Member);
    }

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
