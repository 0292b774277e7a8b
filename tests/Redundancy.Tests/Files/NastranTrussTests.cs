namespace Redundancy.Tests.Files;

/// <summary>
/// Three rods of 235 kN hold 100 kN: one is vertical and two rise 3 in 5, so they carry 2.2 × 235 kN.
/// </summary>
public sealed class NastranTrussTests : DeckTest
{
    private const double Capacity = 2.2 * 235e3;

    /// <summary>Half of 13 m of rod hangs on the node.</summary>
    private const double Weight = 6.5 * 1e-3 * 7850 * 9.81;

    [Theory]
    [InlineData("three-rods", Capacity / 1e5)]
    [InlineData("same-supports-two-ids", Capacity / 1e5)]
    [InlineData("crod-two-per-card", Capacity / 1e5)]
    [InlineData("deqatn", Capacity / 1e5)]
    [InlineData("cord1r", Capacity / 1e5)]
    [InlineData("continuation-elsewhere", Capacity / 1e5)]
    [InlineData("cbar-pinned", Capacity / 1e5)]
    [InlineData("ctube", Capacity / 1e5 * Math.PI * 0.055 * 0.005 / 1e-3)]
    [InlineData("grav", (Capacity - Weight) / 1e5)]
    public void A_deck_gives_its_hand_value(string name, double expected)
    {
        var model = Import(Deck(name));
        Near.Equal(expected, LoadFactor(model));
        Assert.Equal(4, model.Nodes.Count);
    }

    [Fact]
    public void The_factors_of_a_SUBSEQ_belong_to_the_last_subcases()
    {
        var model = Import(
            Deck("subseq", "SUBCASE 4\nLOAD = 1\nSUBCASE 5\nLOAD = 2", "SUBCASE 4\nLOAD = 2\nSUBCASE 5\nLOAD = 1")
        );
        Assert.Equal(new TrussVector(13_500, -15_000, 0), model.LoadCases["subcase 6"].Variable[model.Nodes["4"]]);
        model = Import(Deck("subseq"));
        Assert.Equal(new TrussVector(15_000, -13_500, 0), model.LoadCases["subcase 6"].Variable[model.Nodes["4"]]);
        Assert.Contains("no more than the 2 subcases", ErrorOf(Deck("subseq", "1.0, 1.0", "1., 1., 1.")));
    }

    [Fact]
    public void A_system_that_has_lost_its_continuation_is_an_error() =>
        Assert.StartsWith("a.bdf(19,1): RED091: CORD2R 7 is cut short", ErrorOf(Deck("cordcut")));

    [Theory]
    [InlineData("PROD,1,1,1.-3", "PROD,1,1,1.-3,,,20.", Weight + 6.5 * 20 * 9.81)]
    [InlineData("ENDDATA", "CONM2,9,4,,500.\nENDDATA", Weight + 500 * 9.81)]
    [InlineData("ENDDATA", "CONM2,9,4,,500.\nPARAM,WTMASS,.5\nENDDATA", (Weight + 500 * 9.81) / 2)]
    [InlineData("9.81,0.,-1.", "9.81,0.,-3.", 3 * Weight)]
    [InlineData("1.,2,1.,3", "1.,2,1.35,3", 1.35 * Weight)]
    [InlineData("GRAV,3,,9.81,0.,-1.,0.", "GRAV,3,5,9.81,0.,0.,1.\nCORD2R,5,,0.,0.,0.,0.,-1.,0.\n,1.,0.,0.", Weight)]
    public void Gravity_acts_on_every_mass(string clean, string typed, double weight) =>
        Near.Equal((Capacity - weight) / 1e5, LoadFactor(Import(Deck("grav", clean, typed))), 1e-9);

    [Fact]
    public void The_mass_is_that_of_the_deck_under_any_acceleration() =>
        Near.Equal(13 * 1e-3 * 7850, Import(Deck("grav", "9.81", "30.")).Mass);

    [Fact]
    public void The_user_says_which_sets_are_permanent()
    {
        string deck = Deck("grav", "1.,2,1.,3", "1.,2,1.,3,1.,4\nFORCE,4,4,,2.+5,0.,-1.,0.");
        Near.Equal((Capacity - Weight) / 3e5, LoadFactor(Import(deck)));
        Near.Equal((Capacity - Weight - 2e5) / 1e5, LoadFactor(Import(deck, Options with { PermanentSets = [4] })));
        Near.Equal(Capacity / (3e5 + Weight), LoadFactor(Import(deck, Options with { VariableSets = [3] })));
        var allButOne = Options with { PermanentSets = [9], VariableSets = [4] };
        Near.Equal((Capacity - Weight - 1e5) / 2e5, LoadFactor(Import(deck, allButOne)));
        Assert.Contains("Load set 7 was named", ErrorOf(deck, Options with { PermanentSets = [7] }));
    }

    [Fact]
    public void Subcases_with_different_supports_are_imported_apart()
    {
        string deck = Deck("same-supports-two-ids", "SPCADD,12,1", "SPC1,12,123,1,2");
        Assert.Contains("Subcases 1 and 2 have different supports", ErrorOf(deck));
        var second = Import(deck, Options with { Subcases = [2] });
        Assert.Equal("subcase 2", Assert.Single(second.LoadCases).Id);
        Assert.False(second.Nodes["3"].IsSupport);
    }

    [Theory]
    [InlineData("grav", "ENDDATA", "CMASS2,9,5.,4,2\nENDDATA", "CMASS2 is not supported, and its mass may have weight")]
    [InlineData("grav", "9.81,0.,-1.,0.", "9.81,0.", "GRAV 3 is cut short")]
    [InlineData("grav", "1.,2,1.,3", "1.,2,1.,9", "LOAD 9 combines itself")]
    [InlineData("ctube", ".06,.005", ".06,.005,,.05", "PTUBE 1 is tapered")]
    [InlineData("cord1r", "CORD1R,1,11,12,13", "CORD1R,1,11,12", "G3 of CORD1R 1 must be")]
    [InlineData("cord1r", "GRID,13,,", "GRID,13,2,", "rests on itself")]
    [InlineData("crod-two-per-card", "2       1       2       4", "2       1       2", "G2 of CROD 2 must be")]
    [InlineData("three-rods", "ENDDATA", "XYZZY,1\nENDDATA", "XYZZY is not supported, and may change")]
    [InlineData("three-rods", "ENDDATA", "+A,1,,,,,,,,+A\nENDDATA", "leads back to itself")]
    [InlineData("three-rods", "ENDDATA", "GRID,5\n=(999999999),*(1)\nENDDATA", "which is the limit")]
    public void What_cannot_be_read_is_refused_for_its_true_reason(
        string name,
        string clean,
        string typed,
        string words
    ) => Assert.Contains(words, ErrorOf(Deck(name, clean, typed)));
}
