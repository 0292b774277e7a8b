using MathNet.Numerics.LinearAlgebra;
using Redundancy.Definition;

namespace Redundancy.Tests.Beams;

/// <summary>
/// The stiffness method of the textbooks, with a 12 × 12 matrix for each member and six freedoms to each node. It
/// shares nothing with the product but the definition, which must be one of <see cref="RandomFrames"/> without cables.
/// </summary>
internal sealed class DenseFrame
{
    private static readonly MatrixBuilder<double> Matrices = Matrix<double>.Build;
    private static readonly VectorBuilder<double> Vectors = Vector<double>.Build;

    private readonly TrussDefinition frame;
    private readonly Part[] parts;
    private readonly Vector<double> movement;
    private readonly Vector<double> reactions;

    public DenseFrame(TrussDefinition frame, Scenario scenario)
    {
        this.frame = frame;
        var loadCase = frame.LoadCases[scenario.LoadCase.Index];
        LoadDefinition[] loads = [.. loadCase.Permanent, .. loadCase.Variable];
        int size = 6 * frame.Nodes.Count;
        var load = Vectors.Dense(size);
        foreach (var each in loads.Where(each => each.Node is not null))
        {
            for (int k = 0; k < 6; k++)
                load[6 * NodeOf(each.Node) + k] += k < 3 ? each.Force[k] : (each.Moment ?? default)[k - 3];
        }

        double[] shares = scenario.Shares();
        parts =
        [
            .. frame.Members.Select((member, i) => PartOf(member, shares[i], loads, loadCase.SelfWeight.Value, load)),
        ];
        var stiffness = Matrices.Dense(size, size);
        foreach (var part in parts)
        {
            stiffness += part.ToLocal.TransposeThisAndMultiply(part.Stiffness) * part.ToLocal;
            load += part.ToLocal.TransposeThisAndMultiply(part.Equivalent);
        }

        var free = Matrices.DenseOfRowVectors(
            Enumerable.Range(0, size).Where(IsFree).Select(k => Vectors.Dense(size, j => j == k ? 1 : 0))
        );
        movement = free.TransposeThisAndMultiply(LeastSquares(free * stiffness * free.Transpose(), free * load));
        reactions = stiffness * movement - load;
        IsCollapsed = (free * reactions).L2Norm() > 1e-5 * load.L2Norm();
    }

    public bool IsCollapsed { get; }

    /// <summary>Whether some movement meets no stiffness, but for the turning of a node without rigid ends.</summary>
    public bool HasMechanism { get; private set; }

    /// <summary>Three translations and three rotations.</summary>
    public double[] MovementOf(int node) => [.. movement.SubVector(6 * node, 6)];

    public double[] ReactionOf(int node) => [.. reactions.SubVector(6 * node, 6)];

    /// <summary>The equilibrium of the piece between the first node and a place.</summary>
    public SectionForces ForcesOf(int member, double place)
    {
        var part = parts[member];
        var end = part.Stiffness * (part.ToLocal * movement) - part.Equivalent;
        var (w, x) = (part.Load, place * part.Length);
        return new SectionForces(
            N: -end[0] - w[0] * x,
            Vy: end[1] + w[1] * x,
            Vz: end[2] + w[2] * x,
            T: -end[3],
            My: end[4] + end[2] * x + w[2] * x * x / 2,
            Mz: -end[5] + end[1] * x + w[1] * x * x / 2
        );
    }

    /// <summary>The four quadrants and torsion, at many places.</summary>
    public double UtilizationOf(int member)
    {
        var (section, stress) = (parts[member].Section, 0.355 * parts[member].Share);
        double At(int step)
        {
            var forces = ForcesOf(member, step / 200.0);
            double n = Math.Abs(forces.N) / section.Area.Value;
            double my = 1e3 * Math.Abs(forces.My) / section.PlasticModulusY.Value;
            double mz = 1e3 * Math.Abs(forces.Mz) / section.PlasticModulusZ.Value;
            double t = 1e3 * Math.Sqrt(3) * Math.Abs(forces.T) / section.TorsionModulus.Value;
            return new[] { n + my, n + mz, my + mz, t }.Max() / stress;
        }

        return stress == 0 ? 0 : Enumerable.Range(0, 201).Max(At);
    }

    private static Vector<double> Of(TrussVector v) => Vectors.Dense([v.X, v.Y, v.Z]);

    private static Vector<double> Cross(Vector<double> a, Vector<double> b) =>
        Vectors.Dense(3, k => a[(k + 1) % 3] * b[(k + 2) % 3] - a[(k + 2) % 3] * b[(k + 1) % 3]);

    /// <summary>Adds bending in one plane. The sign is that of the rotation which goes with a rising slope.</summary>
    private static void Bend(
        Matrix<double> k,
        Vector<double> f,
        int[] at,
        int sign,
        double rigidity,
        double l,
        double w
    )
    {
        double s = sign * l;
        double[,] shape =
        {
            { 12, 6 * s, -12, 6 * s },
            { 6 * s, 4 * l * l, -6 * s, 2 * l * l },
            { -12, -6 * s, 12, -6 * s },
            { 6 * s, 2 * l * l, -6 * s, 4 * l * l },
        };
        double[] loads = [w * l / 2, w * l * s / 12, w * l / 2, -w * l * s / 12];
        for (int i = 0; i < 4; i++)
        {
            f[at[i]] = loads[i];
            for (int j = 0; j < 4; j++)
                k[at[i], at[j]] = rigidity / (l * l * l) * shape[i, j];
        }
    }

    private static void Spring(Matrix<double> k, int at, double stiffness) =>
        (k[at, at], k[at + 6, at + 6], k[at, at + 6], k[at + 6, at]) = (stiffness, stiffness, -stiffness, -stiffness);

    private Vector<double> LeastSquares(Matrix<double> stiffness, Vector<double> load)
    {
        var eigen = stiffness.Evd(Symmetricity.Symmetric);
        var values = eigen.D.Diagonal();
        var inverse = values.Map(value => value > 1e-7 ? 1 / value : 0);
        HasMechanism = inverse.Count(value => value == 0) > stiffness.Diagonal().Count(value => Math.Abs(value) < 1e-9);
        return eigen.EigenVectors * inverse.PointwiseMultiply(eigen.EigenVectors.TransposeThisAndMultiply(load));
    }

    private int NodeOf(string id) => frame.Nodes.ToList().FindIndex(node => node.Id == id);

    private bool IsFree(int freedom)
    {
        var (node, k) = (frame.Nodes[freedom / 6], freedom % 6);
        bool leavesPlane = frame.Dimension == 2 && k is 2 or 3 or 4;
        return !leavesPlane && !(k < 3 ? node.Fixed : node.FixedRotation).HasFlag((Axes)(1 << (k % 3)));
    }

    /// <summary>Also adds to the nodal loads what the member does not carry along its length.</summary>
    private Part PartOf(
        MemberDefinition member,
        double share,
        LoadDefinition[] loads,
        TrussVector gravity,
        Vector<double> nodal
    )
    {
        var section = frame.Sections.Single(each => each.Id == member.Section);
        int[] ends = [NodeOf(member.From), NodeOf(member.To)];
        var span = Of(frame.Nodes[ends[1]].At) - Of(frame.Nodes[ends[0]].At);
        double l = span.L2Norm();
        var x = span / l;
        var up = member.Up is { } stated ? Of(stated) : Vectors.Dense([-x[1], x[0], 0]);
        var z = (up - up * x * x).Normalize(2);
        var axes = Matrices.DenseOfRowVectors(x, Cross(z, x), z);
        var toLocal = Matrices.Dense(12, nodal.Count);
        for (int block = 0; block < 4; block++)
            toLocal.SetSubMatrix(3 * block, 6 * ends[block / 2] + 3 * (block % 2), axes);

        var weight = 77e-6 * section.Area.Value * Of(gravity);
        var whole = loads
            .Where(load => load.Member == member.Id)
            .Aggregate(weight, (sum, load) => sum + Of(load.Distributed.Value));
        var carried =
            share == 0 ? 0 * whole
            : member.Ends == MemberEnds.Pinned ? whole - weight
            : whole;
        foreach (int end in ends)
            nodal.SetSubVector(6 * end, 3, nodal.SubVector(6 * end, 3) + (whole - carried) * l / 2);

        var (k, f, w) = (Matrices.Dense(12, 12), Vectors.Dense(12), axes * carried);
        Spring(k, 0, 210 * section.Area.Value / l);
        Spring(k, 3, member.Ends == MemberEnds.Rigid ? 81e-6 * section.TorsionConstant.Value / l : 0);
        f[0] = f[6] = w[0] * l / 2;
        Bend(k, f, [1, 5, 7, 11], 1, 210e-6 * section.SecondMomentZ.Value, l, w[1]);
        Bend(k, f, [2, 4, 8, 10], -1, 210e-6 * section.SecondMomentY.Value, l, w[2]);
        int[] released = [.. member.IsRigidAtFrom ? [] : new[] { 4, 5 }, .. member.IsRigidAtTo ? [] : new[] { 10, 11 }];
        foreach (int hinge in released)
        {
            var coupling = k.Column(hinge) / k[hinge, hinge];
            f -= coupling * f[hinge];
            k -= coupling.OuterProduct(k.Row(hinge));
        }

        return new Part(section, share, l, toLocal, share * k, f, w);
    }

    private sealed record Part(
        SectionDefinition Section,
        double Share,
        double Length,
        Matrix<double> ToLocal,
        Matrix<double> Stiffness,
        Vector<double> Equivalent,
        Vector<double> Load
    );
}
