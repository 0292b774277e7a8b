namespace Redundancy.Generators.Tests;

/// <summary>The handles of a generated class, in a user's own code.</summary>
public class EditedClassTests
{
    private const string Uses = """

        public static class Uses
        {
            public static double? ByHandle =>
                Bracket.Milp([(Bracket.Tie, 500), (Bracket.Strut, 2000)]).Solve().LoadFactor;

            public static double? ByPosition => Bracket.Milp([2000, 1000, 500]).Solve().LoadFactor;

            public static MemberValues? Forces =>
                Bracket.Model.ToBuilder().RemoveMember("Strut").MoveNode("Tip", (2, 1)).Build().Analyze().Forces;
        }
        """;

    [Fact]
    public async Task They_give_areas_to_the_MILP_and_index_the_results_of_an_edited_copy()
    {
        var user = (await Expect.InSource(Sources.Bracket + Uses)).Load();

        // Without the strut, the tie of 100 kN lifts at 45°.
        Assert.Equal(10 / Math.Sqrt(2), user.Get<double>("Uses", "ByHandle"), 1e-9);
        Assert.Equal(10 / Math.Sqrt(2), user.Get<double>("Uses", "ByPosition"), 1e-9);

        // The emitted matrices no longer fit. With the tip 2 m out, the arm holds 2/√5 of the tie's 200 kN.
        var forces = user.Get<MemberValues>("Uses", "Forces");
        Assert.Equal(-400 / Math.Sqrt(5), forces[user.Get<Member>("Bracket", "Arm")], 1e-6);
        Assert.Throws<ArgumentException>(() => forces[user.Get<Member>("Bracket", "Strut")]);
    }
}
