using Redundancy.Solver;

namespace Redundancy.Tests.Solver;

public class ProgramBuilderTests
{
    [Fact]
    public void Entries_come_in_any_order_and_add_up()
    {
        var builder = new ProgramBuilder();
        int x = builder.Column(1, 0, 4);
        builder.Column(2, -1, 5);
        int z = builder.Column(3, -2, 6);
        int equation = builder.Row(7, 7);
        int limit = builder.AtMost(8, (z, 1), (x, 2), (z, 0.5));
        builder.Add(equation, z, 3);
        builder.Add(equation, x, 4);
        builder.Add(limit, x, -2);

        var program = builder.Build();

        // The entries of x in the limit cancel, and the middle column is empty.
        Assert.Equal([0, 1, 1, 3], program.Matrix.Start);
        Assert.Equal([equation, equation, limit], program.Matrix.Row);
        Assert.Equal([4, 3, 1.5], program.Matrix.Value);
        Assert.Equal([1, 2, 3], program.Cost);
        Assert.Equal([0, -1, -2], program.Lower);
        Assert.Equal([4, 5, 6], program.Upper);
        Assert.Equal([7, double.NegativeInfinity], program.RowLower);
        Assert.Equal([7, 8], program.RowUpper);
    }
}
