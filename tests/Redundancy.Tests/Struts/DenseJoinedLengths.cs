using MathNet.Numerics.LinearAlgebra;

namespace Redundancy.Tests.Struts;

/// <summary>
/// The joined-length rule for ample braces, from the public data alone and by a dense null space. It takes exact
/// geometry, supports along the axes, and no overlapping members.
/// </summary>
internal static class DenseJoinedLengths
{
    public static double[] Of(TrussModel model, Scenario scenario)
    {
        int dimension = model.Dimension;
        Vector<double> At(Node node) => Vector<double>.Build.Dense(dimension, axis => node.At[axis]);
        Vector<double> Moved(Vector<double> mode, Node node) => mode.SubVector(dimension * node.Index, dimension);
        Node Far(Member member, Node node) => member.From == node ? member.To : member.From;
        var modes = Mechanisms(model, scenario);

        bool IsFree(Node before, Node node, Node after)
        {
            var axis = (At(after) - At(before)).Normalize(2);
            double share = (At(node) - At(before)).L2Norm() / (At(after) - At(before)).L2Norm();
            bool IsSideways(Vector<double> vector) => (vector - axis * axis.DotProduct(vector)).L2Norm() > 1e-6;
            return modes.Any(mode => IsSideways(Moved(mode, node)))
                && modes.Any(mode =>
                    IsSideways(Moved(mode, node) - (1 - share) * Moved(mode, before) - share * Moved(mode, after))
                );
        }

        double Beyond(Member member, Node node)
        {
            var ahead = (At(node) - At(Far(member, node))) / member.Length;
            var next = model.Members.SingleOrDefault(other =>
                (other.From == node || other.To == node)
                && model.Areas[other] > 0
                && ((At(Far(other, node)) - At(node)) / other.Length - ahead).L2Norm() < 1e-9
            );
            return next is not null && IsFree(Far(member, node), node, Far(next, node))
                ? next.Length + Beyond(next, Far(next, node))
                : 0;
        }

        return
        [
            .. model.Members.Select(member => member.Length + Beyond(member, member.From) + Beyond(member, member.To)),
        ];
    }

    private static Vector<double>[] Mechanisms(TrussModel model, Scenario scenario)
    {
        int dimension = model.Dimension;
        int size = dimension * model.Nodes.Count;
        var stiffness = Matrix<double>.Build.Dense(size, size);
        foreach (var member in model.Members.Where(member => model.Areas[member] * scenario.ResidualOf(member) > 0))
        {
            var stretch = Vector<double>.Build.Dense(size);
            for (int axis = 0; axis < dimension; axis++)
            {
                double cosine = (member.To.At[axis] - member.From.At[axis]) / member.Length;
                stretch[dimension * member.To.Index + axis] = cosine;
                stretch[dimension * member.From.Index + axis] = -cosine;
            }

            stiffness += stretch.OuterProduct(stretch);
        }

        for (int k = 0; k < size; k++)
            stiffness[k, k] += ((int)model.Nodes[k / dimension].Fixed >> (k % dimension)) & 1;
        var eigen = stiffness.Evd(Symmetricity.Symmetric);
        return
        [
            .. Enumerable
                .Range(0, size)
                .Where(k => eigen.EigenValues[k].Real < 1e-10)
                .Select(k => eigen.EigenVectors.Column(k)),
        ];
    }
}
