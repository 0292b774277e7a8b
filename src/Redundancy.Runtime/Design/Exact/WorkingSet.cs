using Redundancy.Execution;

namespace Redundancy.Design.Exact;

/// <summary>
/// The part of the design LP that is being solved: some members and some conditions. Every mode that is found passes
/// through here, to tighten the bound and perhaps to settle the problem.
/// </summary>
internal sealed class WorkingSet
{
    /// <summary>Fewer new conditions than this are not worth a restart of the solver.</summary>
    private const int SmallestBatch = 8;

    /// <summary>A batch adds up to half of the conditions again, so that the restarts are few.</summary>
    private const int ConditionsPerNewOne = 2;

    /// <summary>A larger truss has more scenarios that govern, so its first batches are larger.</summary>
    private const int VariablesPerNewCondition = 9;

    /// <summary>
    /// A search keeps the forces of a whole batch, and this many take 80 MB. The batch shapes the design's last digits,
    /// so it is the same on every machine. The solver needs far more for the same conditions, and checks that it fits.
    /// </summary>
    private const int MostForcesInBatch = 10_000_000;

    /// <summary>A batch of this many is allowed on any truss, however large.</summary>
    private const int AlwaysAllowedBatch = 50;

    /// <summary>Each mechanism costs a certificate over all the members, so a batch examines only so many.</summary>
    public const int MostMechanisms = 50;

    /// <summary>One member can stop a mechanism. A few more leave the LP a choice, and survive a loss.</summary>
    public const int MembersPerMechanism = 4;

    private readonly DesignProblem problem;
    private readonly CheckedDesigns incumbent;
    private readonly Work work;
    private readonly Subproblem scales;
    private readonly bool hasEarlierDesign;

    /// <param name="problem">The whole problem.</param>
    /// <param name="earlier">The design of a related problem, whose members are wanted from the start.</param>
    /// <param name="incumbent">Receives the bounds.</param>
    /// <param name="work">The threads and the clock.</param>
    public WorkingSet(DesignProblem problem, double[]? earlier, CheckedDesigns incumbent, Work work)
    {
        this.problem = problem;
        this.incumbent = incumbent;
        this.work = work;
        hasEarlierDesign = earlier is not null;
        Members = new MemberPool(problem, earlier);
        Conditions = new ConditionPool(problem);
        var elastic = new ElasticEstimate(problem, Members.Active, work);
        foreach (double bound in elastic.Bounds())
            incumbent.Tighten(bound);
        scales = elastic.Scales();
    }

    public MemberPool Members { get; }

    public ConditionPool Conditions { get; }

    /// <summary>
    /// The conditions that settle the problem, once some do: see <see cref="DesignProblem.IsSettledBy"/>.
    /// </summary>
    public Condition[]? Proof { get; private set; }

    public bool IsSettled => Proof is not null;

    /// <summary>
    /// Whether no design is known that meets the LP. Tangents are safe, so they may rule out a checked design, though
    /// not the earlier one at which they were taken.
    /// </summary>
    public bool MayBeInfeasible => problem.TangentAreas is null ? incumbent.Best is null : !hasEarlierDesign;

    /// <summary>The LP of the present members and conditions. Its scales never change.</summary>
    public Subproblem Subproblem => scales with { Conditions = Conditions.All, Variables = Members.Active };

    /// <summary>How many conditions to add at a time.</summary>
    public int BatchSize
    {
        get
        {
            int wanted = Math.Max(
                Conditions.Count / ConditionsPerNewOne,
                Members.Active.Length / VariablesPerNewCondition
            );
            int largest = Math.Max(AlwaysAllowedBatch, MostForcesInBatch / problem.Structure.Matrix.ColumnCount);
            return Math.Clamp(wanted, SmallestBatch, largest);
        }
    }

    /// <summary>Adds the worst conditions of a design with equal areas, the intact truss, and any given ones.</summary>
    public void Seed(IEnumerable<Condition> given) =>
        Seed(given, equal => ConditionPool.Worst(problem, equal, BatchSize, work));

    /// <summary>The same with only the conditions that are mechanisms, which are far quicker to find.</summary>
    public void SeedMechanisms(IEnumerable<Condition> given) =>
        Seed(given, equal => ConditionPool.Mechanisms(problem, equal, MostMechanisms, work));

    /// <summary>
    /// Adds violated conditions. The mode of a mechanism is a certificate by itself, or shows which members are
    /// missing.
    /// </summary>
    public void Admit(List<Violation> violations)
    {
        foreach (var mechanism in violations.Where(violation => violation.Shortfall >= 1).Take(MostMechanisms))
        {
            var certificate = Certify([mechanism.Mode]);
            if (IsSettled)
                return;
            if (NeedsOtherMembers(certificate))
                Members.AddAbove(certificate.Gain, price: 0, MembersPerMechanism);
        }

        foreach (var violation in violations)
            Conditions.Add(violation.Mode.Condition);
    }

    /// <summary>Takes the bound that some modes prove.</summary>
    public DualCertificate Certify(IReadOnlyList<ConditionMode> modes)
    {
        var certificate = new DualCertificate(problem, modes, work);
        incumbent.Tighten(certificate.Bound);
        if (problem.IsSettledBy(certificate.Bound))
            Proof = Infeasibility.Witnesses(Subproblem, modes, problem.IsSettledBy, work);
        return certificate;
    }

    /// <summary>Whether a certificate rules out every design that has only the present members.</summary>
    public bool NeedsOtherMembers(DualCertificate certificate) =>
        problem.IsSettledBy(certificate.Over(Members.Contains).Bound);

    private void Seed(IEnumerable<Condition> given, Func<double[], List<Violation>> search)
    {
        // Members that join to stop a mechanism change the design, which is then searched again.
        int before;
        do
        {
            before = Members.Active.Length;
            var variables = Enumerable.Range(0, problem.Variables.Count);
            double[] equal = [.. variables.Select(variable => Members.Contains(variable) ? scales.Area : 0)];
            Admit(search(incumbent.Admissible(equal)));
        } while (Members.Active.Length != before && !IsSettled);

        Conditions.AddIntact();
        foreach (var condition in given)
            Conditions.Add(condition);
    }
}
