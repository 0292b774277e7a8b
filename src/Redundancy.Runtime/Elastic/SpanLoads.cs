using Redundancy.Definition;
using Redundancy.Numerics;
using Redundancy.Statics;

namespace Redundancy.Elastic;

/// <summary>
/// The loads that the beams carry along their length in one elastic state. With the nodes held, they give the columns
/// the fixed-end forces q₀. So the forces are q = q₀ + k·Bᵀu, and K u = p − B q₀.
/// </summary>
/// <remarks>
/// Fixed-end forces do not depend on the stiffness, so a damaged beam keeps them whole. A lost one has none.
/// </remarks>
internal sealed record SpanLoads
{
    /// <summary>An entry of p − B q₀ below this share of q₀ is the rounding of moments that cancel.</summary>
    private const double Rounding = 1e-14;

    /// <summary>The deflection under a uniform load is a quartic, which three points integrate exactly.</summary>
    private static readonly (double Place, double Weight)[] Points = Legendre.GaussPoints(3);

    private readonly TrussModel model;

    // Of the intact frame: by member, by column, and by member.
    private readonly TrussVector[] loads;
    private readonly double[] fixedEndForces;
    private readonly double[] heldWork;
    private readonly double totalHeldWork;

    /// <summary>Those of the intact frame.</summary>
    /// <param name="model">The frame.</param>
    /// <param name="loadOn">The load along a member, for its index and its area, in local axes.</param>
    public SpanLoads(TrussModel model, Func<int, double, TrussVector> loadOn)
    {
        this.model = model;
        Sections = new ScenarioSections(model.Structure, []);
        loads = [.. model.Areas.Select((area, member) => area > 0 ? loadOn(member, area) : default)];
        bool IsUncarried(Member member) => model.Areas[member] == 0 && loadOn(member.Index, 0).Length > 0;
        Uncarried = [.. model.Members.Where(IsUncarried)];
        fixedEndForces = new double[Assembly.ColumnCount];
        heldWork = new double[loads.Length];
        for (int member = 0; member < loads.Length; member++)
        {
            if (Assembly.Elements[member] is not Beam beam)
                continue;
            var held = new SpanForces(beam.FixedEndForces(loads[member]), loads[member], beam.Length);
            for (int column = 0; column < beam.ColumnCount; column++)
                fixedEndForces[Assembly.FirstColumn[member] + column] = beam.ColumnForce(column, held.Forces);
            var rigidity = RigidityOf(member);
            double WorkAt(double place) => beam.Length * Geometry.Dot(held.Load, held.Deflection(place, rigidity));
            heldWork[member] = Points.Sum(point => point.Weight * WorkAt(point.Place));
        }

        totalHeldWork = heldWork.Sum();
    }

    /// <summary>
    /// The beams that have a load along them but no area. They were never built, so unlike a lost beam they do not pass
    /// that load to their nodes: it has no path.
    /// </summary>
    public List<Member> Uncarried { get; }

    /// <summary>The scenario.</summary>
    public ScenarioSections Sections { get; init; }

    /// <summary>Whether the state is the sudden one.</summary>
    public bool IsSudden { get; init; }

    private Assembly Assembly => model.Structure.Assembly;

    /// <summary>Those of the intact frame at a load factor; null in a model without beams.</summary>
    public static SpanLoads? Of(TrussModel model, int loadCase, double loadFactor)
    {
        if (!model.Structure.HasBeams)
            return null;
        var total = model.Structure.SpanLoadings[loadCase].Total(model.Areas.Values, loadFactor);
        return new SpanLoads(model, (member, _) => total[member]);
    }

    /// <summary>The load that a member carries, in local axes.</summary>
    public TrussVector On(int member) => Geometry.Scale(loads[member], FactorOn(Assembly.FirstColumn[member]));

    /// <summary>The forces along a member, from the whole forces of the columns.</summary>
    public SpanForces Along(int member, double[] forces) => model.Structure.SpanOf(member, forces, On(member));

    /// <summary>What the scenario leaves of a member's rigidity. A bar does not bend, and is given none.</summary>
    public BeamRigidity RigidityOf(int member) =>
        Assembly.Elements[member] is Beam beam
            ? beam.UnitRigidity.Scaled(model.Areas[member], Sections.KeptShare(Assembly.FirstColumn[member]))
            : default;

    /// <summary>How much less fixed-end force a column has than in the intact frame.</summary>
    public double Released(int column) => (1 - FactorOn(column)) * fixedEndForces[column];

    /// <summary>Adds q₀ to the forces that the movement of the nodes gives the columns.</summary>
    public void AddFixedEndForces(double[] forces)
    {
        Dense.Add(forces, 1, fixedEndForces);
        foreach (int column in Sections.ChangedColumns)
            forces[column] -= Released(column);
    }

    /// <summary>p − B q₀: the nodal load that moves the nodes as p and these loads do together.</summary>
    public double[] Equivalent(double[] load)
    {
        double[] held = new double[fixedEndForces.Length];
        AddFixedEndForces(held);
        double rounding = Rounding * Dense.Largest(held);
        double[] equivalent = CompensatedProducts.Residual(model.Structure.Matrix, load, held);
        return Array.ConvertAll(equivalent, entry => Math.Abs(entry) > rounding ? entry : 0);
    }

    /// <summary>The work of these loads while the nodes are held, which adds to that of the equivalent load.</summary>
    public double HeldWork()
    {
        double work = totalHeldWork;
        foreach (int column in Sections.ChangedColumns)
        {
            int member = Assembly.MemberOf[column];
            if (column != Assembly.FirstColumn[member])
                continue;
            double factor = FactorOn(column);
            work -= heldWork[member];
            work += factor == 0 ? 0 : heldWork[member] * factor * factor / Sections.KeptShare(column);
        }

        return work;
    }

    /// <summary>The factor on the load along the member of a column.</summary>
    private double FactorOn(int column)
    {
        double kept = Sections.KeptShare(column);
        if (kept == 0)
            return 0;
        return IsSudden ? SuddenLoss.SpanFactor(model, 1 - kept) : 1;
    }
}
