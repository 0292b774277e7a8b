using MathNet.Numerics.LinearAlgebra;
using Redundancy.Design.Exact;
using Redundancy.Execution;

namespace Redundancy.Tests.Design;

public class IdleMechanismTests
{
    [Fact]
    public void The_warning_comes_exactly_when_the_members_that_remain_lack_rank() => Seeds.ForEach(2, seed =>
        {
            // Nodes that are nearly in line give small real pivots, which lift the pivot of a mechanism.
            var design = RandomTruss.Create(seed, nasty: true);
            var structure = design.Structure;
            Member[] remaining = [.. design.Members.Where(member => design.Areas[member] > 0)];
            int[] start = structure.Freedoms.Start;
            int[] nodes = [.. remaining.SelectMany(member => new[] { member.From.Index, member.To.Index }).Distinct()];
            int freedoms = nodes.Sum(node => start[node + 1] - start[node]);
            if (freedoms == 0)
                return;
            double[] Column(Member member)
            {
                double[] column = new double[structure.Matrix.RowCount];
                structure.Matrix.AddColumn(member.Index, 1, column);
                return column;
            }

            var singular = Matrix<double>.Build.DenseOfColumnArrays(remaining.Select(Column)).Svd(false).S;
            bool isBorderline = singular.Any(value => value is > 1e-13 and < 1e-6);
            if (isBorderline)
                return;

            int rank = singular.Count(value => value >= 1e-6);
            Assert.Equal(rank < freedoms, IdleMechanism.Warning(design, Work.Start()) is not null);
        });
}
