using MathNet.Numerics.LinearAlgebra;
using Redundancy.Execution;
using Redundancy.Solver;
using Redundancy.Tests.Struts;

namespace Redundancy.Tests.Safety;

/// <summary>
/// Every measure of one scenario, from a model's public data alone and by dense matrices. It takes metric units,
/// supports along the axes, and given second moments. A collapse is −1 as a load factor and infinite otherwise.
/// </summary>
internal sealed class DenseScenario
{
    /// <summary>MPa × mm² is a newton, and forces are in kN.</summary>
    private const double Kilo = 1000;

    /// <summary>An eigenvalue below this share of the greatest is the rounding of a mechanism's zero.</summary>
    private const double ZeroEigenvalue = 1e-12;

    /// <summary>A force below this share of the load is the rounding of a dense solution.</summary>
    private const double ForceRounding = 1e-7;

    /// <summary>Energies within this share are equal, and then the state that was found first stays.</summary>
    private const double EnergyRounding = 1e-9;

    private readonly Matrix<double> equilibrium;
    private readonly Vector<double> permanent;
    private readonly Vector<double> variable;
    private readonly TrussModel model;
    private readonly Scenario scenario;
    private readonly Member[] members;
    private readonly double[] stiffness;
    private readonly double[] tension;
    private readonly double[] compression;

    public DenseScenario(TrussModel model, Scenario scenario)
    {
        this.model = model;
        this.scenario = scenario;
        var rows = (
            from node in model.Nodes
            from axis in Enumerable.Range(0, model.Dimension)
            where ((int)node.Fixed >> axis & 1) == 0
            select (Node: node, Axis: axis)
        ).ToArray();
        members = [.. model.Members.Where(member => model.Areas[member] * scenario.ResidualOf(member) > 0)];
        equilibrium = Matrix<double>.Build.Dense(rows.Length, members.Length, (row, i) =>
        {
            var (node, axis) = rows[row];
            int sign = (members[i].To == node ? 1 : 0) - (members[i].From == node ? 1 : 0);
            return sign * (members[i].To.At[axis] - members[i].From.At[axis]) / members[i].Length;
        });
        double Weight(Node node, int axis) =>
            (scenario.LoadCase.SelfWeight?[axis] ?? 0)
            * model
                .Members.Where(member => member.From == node || member.To == node)
                .Sum(member =>
                    (member.Material.UnitWeight ?? 0) * model.Areas[member] * member.Length / 2 / Kilo / Kilo
                );
        permanent = Vector<double>.Build.Dense([
            .. rows.Select(row => scenario.LoadCase.Permanent[row.Node][row.Axis] + Weight(row.Node, row.Axis)),
        ]);
        variable = Vector<double>.Build.Dense([.. rows.Select(row => scenario.LoadCase.Variable[row.Node][row.Axis])]);

        var lengths = new Lazy<double[]>(() => DenseJoinedLengths.Of(model, scenario));
        double Left(Member member) => model.Areas[member] * scenario.ResidualOf(member) / Kilo;
        double Euler(Member member)
        {
            if (member.Buckling?.SecondMoment is not { } secondMoment)
                return double.PositiveInfinity;
            double bending = member.Material.YoungsModulus.Value * secondMoment * scenario.ResidualOf(member);
            double millimetres = Kilo * lengths.Value[member.Index];
            return Math.PI * Math.PI * bending / (millimetres * millimetres) / Kilo;
        }

        stiffness = Array.ConvertAll(members, member =>
            member.Material.YoungsModulus.Value * Left(member) / member.Length
        );
        tension = Array.ConvertAll(members, member => member.Material.YieldStress * Left(member));
        compression = Array.ConvertAll(members, member =>
            Math.Min(member.Material.CompressionYieldStress * Left(member), Euler(member))
        );
    }

    /// <summary>
    /// The worse of the static and the sudden state. Displacements hold no part of an idle mechanism, and are null
    /// where cables might limit one. A load factor is null where the intact cables cannot carry the whole load.
    /// </summary>
    public double? ValueOf(Measure measure)
    {
        double? slow = ValueUnder(permanent, variable, measure);
        double collapse = measure == Measure.LoadFactor ? -1 : double.PositiveInfinity;
        if (model.DynamicFactor == 1 || scenario.Events.Count == 0 || slow is null || slow == collapse)
            return slow;
        var intact = new DenseScenario(model, new Scenario(scenario.LoadCase));
        var whole = intact.Released(permanent + variable, scenario);
        if (measure != Measure.LoadFactor)
            return ValueUnder(permanent + whole, variable, measure) is { } sudden ? Math.Max(slow.Value, sudden) : null;
        if (whole is null && slow > 0)
            return null;
        var first = intact.Released(permanent, scenario);
        double factor = ValueUnder(permanent + first, variable + (whole ?? first) - first, measure).Value;
        return Math.Min(slow.Value, factor);
    }

    /// <summary>(K − 1)·B·(lost∘q) for the forces that this truss has under a load; null if it has none.</summary>
    private Vector<double> Released(Vector<double> load, Scenario damage)
    {
        // The rounding in an idle member, released onto a mechanism, would be a load with no path.
        double noise = ForceRounding * load.AbsoluteMaximum();
        double Lost(int i, double force) => Math.Abs(force) > noise ? (1 - damage.ResidualOf(members[i])) * force : 0;
        var released = LeastEnergyState(load)?.Forces.MapIndexed(Lost);
        return released is null ? null : (model.DynamicFactor - 1) * equilibrium * released;
    }

    private double? ValueUnder(Vector<double> held, Vector<double> growing, Measure measure)
    {
        if (measure == Measure.LoadFactor)
            return GreatestFactor(held, growing, 0) < 0 ? -1 : GreatestFactor(held, growing, double.PositiveInfinity);
        if (LeastEnergyState(held + growing) is not var (movement, forces, compliance, isDetermined))
            return double.PositiveInfinity;
        return measure switch
        {
            Measure.Compliance => compliance,
            Measure.Displacement => isDetermined ? movement.AbsoluteMaximum() : null,
            _ => forces
                .Select((q, i) => q >= 0 || compression[i] == 0 ? q / tension[i] : -q / compression[i])
                .Append(0)
                .Max(),
        };
    }

    private double GreatestFactor(Vector<double> held, Vector<double> growing, double most)
    {
        var lp = new ProgramBuilder();
        int[] forces = [.. tension.Select((upper, i) => lp.Column(0, -compression[i], upper))];
        int factor = lp.Column(-1, 0, most);
        for (int k = 0; k < equilibrium.RowCount; k++)
        {
            int row = lp.Row(held[k], held[k]);
            lp.Add(row, factor, -growing[k]);
            foreach (int i in forces)
                lp.Add(row, i, equilibrium[k, i]);
        }

        using var highs = new Highs(Work.Start());
        highs.Set("presolve", "off").Load(lp.Build());
        return highs.Run() switch
        {
            SolverStatus.Optimal => -highs.Objective,
            SolverStatus.Infeasible => -1,
            SolverStatus.Unbounded => double.PositiveInfinity,
            var other => throw new InvalidOperationException($"The reference LP ended with status {other}."),
        };
    }

    /// <summary>Tries every set of slack cables, and takes the balanced state of least complementary energy.</summary>
    private State LeastEnergyState(Vector<double> load)
    {
        int[] cables = [.. Enumerable.Range(0, stiffness.Length).Where(i => compression[i] == 0)];
        State least = null;
        for (int subset = 0; subset < 1 << cables.Length; subset++)
        {
            var state = Without(cables.Where((_, bit) => (subset >> bit & 1) == 1), cables, load);
            if (state?.Compliance < (1 - EnergyRounding) * (least?.Compliance ?? double.PositiveInfinity))
                least = state;
        }

        return least;
    }

    /// <summary>The linear state without some cables; null if it is out of balance, or a cable pushes.</summary>
    private State Without(IEnumerable<int> slack, int[] cables, Vector<double> load)
    {
        double[] taut = [.. stiffness];
        foreach (int cable in slack)
            taut[cable] = 0;
        var forcesPerMovement = Matrix<double>.Build.DenseOfDiagonalArray(taut) * equilibrium.Transpose();
        var eigen = (equilibrium * forcesPerMovement).Evd(Symmetricity.Symmetric);
        var values = eigen.EigenValues.Map(value => value.Real);
        double zero = ZeroEigenvalue * values.Maximum();
        var flexibility = values.Map(value => value > zero ? 1 / value : 0);
        var modalLoads = eigen.EigenVectors.TransposeThisAndMultiply(load);
        var movement = eigen.EigenVectors * flexibility.PointwiseMultiply(modalLoads);
        var forces = forcesPerMovement * movement;

        double noise = ForceRounding * load.AbsoluteMaximum();
        if ((equilibrium * forces - load).AbsoluteMaximum() > noise || cables.Any(i => forces[i] < -noise))
            return null;
        bool isDetermined = cables.Length == 0 || (flexibility.Minimum() > 0 && !HasIdleCable());
        return new State(movement, forces, movement.DotProduct(load), isDetermined);

        bool HasIdleCable() => cables.Any(i => taut[i] > 0 && forces[i] <= noise);
    }

    private sealed record State(Vector<double> Movement, Vector<double> Forces, double Compliance, bool IsDetermined);
}
