using System.Text.Json.Nodes;
using MathNet.Numerics.LinearAlgebra;
using Redundancy.Execution;
using Redundancy.Scenarios;
using Redundancy.Stability;

namespace Redundancy.Tests.Stability;

public class SwayPropertyTests
{
    private const int Lattices = 40;
    private const int MostEvents = 2;

    /// <summary>The lattices have whole coordinates, so a quantity is either rounding or far above this.</summary>
    private const double Zero = 1e-7;

    [Fact]
    public void The_search_finds_the_nodes_that_dense_null_spaces_free()
    {
        int withFreeNodes = 0;
        for (int seed = 0; seed < Lattices; seed++)
        {
            var model = WithoutBuckling(LatticeTruss.Create(seed));
            int alpha = Math.Min(model.MaxEvents, model.Dimension == 2 ? MostEvents : 1);
            var test = new Lazy<SwayTest>(() => new SwayTest(model, 1, Work.Start()));
            var search = new SwaySearch(model, alpha, test, Work.Start());
            for (int size = 0; size <= alpha; size++)
                search.Search(size);

            var scenarios = Combinations.UpTo(model.Events.Count, alpha);
            string[] expected = [.. scenarios.SelectMany(events => FreeNodes(model, events)).Distinct().Order()];
            var found = test.Value.Found.Select(free => free.End.Node.Id).Order();
            Assert.Equal($"{seed}: {string.Join(' ', expected)}", $"{seed}: {string.Join(' ', found)}");
            withFreeNodes += Math.Sign(expected.Length);
        }

        Assert.InRange(withFreeNodes, 1, Lattices - 1);
    }

    private static TrussModel WithoutBuckling(TrussModel model)
    {
        var file = JsonNode.Parse(model.ToJson());
        file["materials"][0].AsObject().Remove("buckling");
        return TrussModel.Parse(file.ToJsonString());
    }

    private static IEnumerable<string> FreeNodes(TrussModel model, int[] events)
    {
        Member[] members = [.. model.Members.Except(events.SelectMany(index => model.Events[index].Members))];
        Node[] nodes = [.. model.Nodes.Where(node => !node.IsSupport)];
        int dimension = model.Dimension;
        Vector<double> Of(TrussVector v) => Vector<double>.Build.Dense([.. new[] { v.X, v.Y, v.Z }.Take(dimension)]);
        Matrix<double> At(Node node) =>
            Matrix<double>.Build.Dense(dimension, dimension * nodes.Length, (axis, freedom) =>
                nodes[freedom / dimension] == node && freedom % dimension == axis ? 1 : 0
            );
        Vector<double> Along(Member member) => (Of(member.To.At) - Of(member.From.At)) / member.Length;
        Vector<double> Column(Member member) => Along(member) * (At(member.To) - At(member.From));

        var stiffness = members
            .Select(member => Column(member).OuterProduct(Column(member)) * (model.Areas[member] / member.Length))
            .Aggregate((a, b) => a + b);
        var load = nodes.Select(node => Of(model.LoadCases[0].Variable[node]) * At(node)).Aggregate((a, b) => a + b);
        var eigen = stiffness.Evd(Symmetricity.Symmetric);
        var movement = load * 0;
        var mechanisms = new List<Vector<double>>();
        for (int k = 0; k < load.Count; k++)
        {
            var mode = eigen.EigenVectors.Column(k);
            if (eigen.EigenValues[k].Real < Zero)
                mechanisms.Add(mode);
            else
                movement += mode * (mode * load / eigen.EigenValues[k].Real);
        }

        if (mechanisms.Any(mode => Math.Abs(mode * load) > Zero))
            return [];
        bool IsAcross(Member member, Vector<double> v) => (v - Along(member) * (Along(member) * v)).L2Norm() > Zero;
        return from member in members
               where Column(member) * movement * model.Areas[member] / member.Length < -Zero
               where mechanisms.Any(mode => IsAcross(member, (At(member.To) - At(member.From)) * mode))
               from node in new[] { member.From, member.To }
               where mechanisms.Any(mode => IsAcross(member, At(node) * mode))
               select node.Id;
    }
}
