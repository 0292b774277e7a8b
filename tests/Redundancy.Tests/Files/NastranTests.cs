using Redundancy.Definition;
using Redundancy.Files;

namespace Redundancy.Tests.Files;

public sealed class NastranTests : IDisposable
{
    private const string Grid4 = "GRID           4        100.0000100.0000      0.               3";
    private const string Material =
        "MAT1           5    1.+73759398.     .33                                +M5\n+M5       25000.  20000.";
    private const string Range = "SPC1           1  123456       1    THRU       2";
    private const string Force = "FORCE         10       4       0   1000.      0.     -2.      0.";
    private const string Combination = "LOAD          30      2.     1.5      10     -.5      20";

    private static readonly string Deck = File.ReadAllText(Scratch.Data("bracket.bdf"));
    private static readonly NastranOptions Inches = new(LengthUnit.Inch, ForceUnit.PoundForce);

    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_deck_becomes_the_model_that_it_describes()
    {
        var expected = TrussModel.Parse(
            """
            {
              "name": "Bracket",
              "units": {"length": "in", "area": "in2", "force": "lbf", "stress": "psi"},
              "materials": [{"id": 5, "yieldStress": 25000, "compressionYieldStress": 20000, "youngsModulus": 1e7}],
              "nodes": [
                {"id": 1, "at": [0, 0, 0], "fixed": "xyz"}, {"id": 2, "at": [0, 100, 0], "fixed": "xyz"},
                {"id": 3, "at": [0, 200, 0], "fixed": "xyz"}, {"id": 4, "at": [100, 100, 0], "fixed": "z"}],
              "members": [
                {"id": 1, "from": 1, "to": 4, "area": 2, "material": 5, "group": "PROD 7"},
                {"id": 3, "from": 3, "to": 4, "area": 2, "material": 5, "group": "PROD 7"},
                {"id": 2, "from": 2, "to": 4, "area": 1.5, "material": 5}],
              "loadCases": [
                {"id": "subcase 1", "variable": [{"node": 4, "force": [0, -2000, 0]}]},
                {"id": "subcase 2", "variable": [
                  {"node": 4, "force": [0, -6000, 0]}, {"node": 4, "force": [-1000, 0, 0]}]}]
            }
            """
        );
        var model = Import(Deck);
        Assert.Equal(expected.Definition, model.Definition);

        // Both diagonals yield, one in tension and one in compression: 2 (25000 + 20000) / √2 against 6000 lbf.
        Near.Equal(90000 / Math.Sqrt(2) / 6000, model.WithDamage(0).WorstCase().LoadFactor);
    }

    [Theory]
    [InlineData(Grid4, "grid, 4, , 100., 1.+2, 0, , 3456 $ free, field")]
    [InlineData(Grid4, "GRID\t4\t\t100.\t100.\t0.\t\t3")]
    [InlineData(
        Grid4,
        "GRID*                  4                1.0000000000D+021.0000000000E+02*G4\n"
            + "*G4                   0.                               3"
    )]
    [InlineData(Grid4, "GRID*,4,,100.,100.,*\n*,0.,,3")]
    [InlineData(Grid4, "GRID,4,,100.,100.\nGRDSET,,,,,,,3456")]
    [InlineData(Material, "MAT1,5,1.E7,,.33\n,25000.,20000.")]
    [InlineData(Material, "MAT1,5,,4.+6,.25,,,,,+A\n$ between\n+A,25000.,-20000.")]
    [InlineData(Material, "MAT1,5,1.+7,,.33,0.,0.,0.,0.,25000.,20000.")]
    [InlineData(Material, "MAT1*                  5            1.+7\n*\n*                 25000.          20000.")]
    [InlineData(Material, "MAT1*                  5            1.+7\n+         25000.  20000.")]
    [InlineData(
        Material,
        "MAT1    5       1.+7                                                    00000017\n+0000017250.+2  20000."
    )]
    [InlineData(Range, "SPC1    1       123     1\n        2")]
    [InlineData(Range, "SPC,1,1,321,,2,123")]
    [InlineData(Range, "SPCADD,1,8,9\nSPC1,8,123,1,THRU,3\nSPC1,9,1,2\nSPC1,99,123,4")]
    [InlineData(Range, "SPC,1,1,123\n=,=,*(1),==")]
    [InlineData(Range, "SPC,1,1,1\n=,=,*1,=\n=,=,*(-1),23\n=(1),=,*(1),==")]
    [InlineData(Range, "+B,2\nSPC1,1,123,1,,,,,,+A\nPARAM,A,1\n+A,1,,,,,,,,+B")]
    [InlineData(Range, "SPC1,  1  123  1  2")]
    [InlineData(Grid4, Grid4 + "\n" + Grid4)]
    [InlineData(Grid4, Grid4 + "                 a remark, past the data")]
    [InlineData(Grid4, "GRID,4,6,100.,100.,0.,,3\nCORD1R,5,1,2,3,6,1,8,9\nGRID,8,,0.,0.,5.\nGRID,9,,7.,0.,1.")]
    [InlineData(Combination, "LOAD,30,2.,1.5,10,1.,31\nLOAD,31,-1.,.5,20")]
    [InlineData(
        "ENDDATA",
        "DEQATN  1       F(A,B) =\n        MAX(A,B,1.,2.,3.,4.,5.,6.,7.,8.,A,B)\nTABLED1,1\nENDDATA"
    )]
    [InlineData(Force, "FORCE1,10,4,2000.,3,1")]
    [InlineData("ENDDATA", "GRAV,77,,386.,0.,-1.\nCONM2,9,4,,5.\nMPC,3,4,1,1.\nENDDATA 1a2b\nCBAR,1")]
    [InlineData("SUBCASE 1\n  LOAD = 10", "load=10\nSET 1 = 1,\n 2\nsubc 1\nLABEL = a,")]
    public void Every_way_to_write_a_card_gives_the_same_model(string clean, string typed) =>
        Assert.Equal(Import(Deck).Definition, Import(Scratch.Edit(Deck, clean, typed)).Definition);

    [Theory]
    [InlineData("7.", 7)]
    [InlineData(".7+1", 7)]
    [InlineData("-70.-1", -7)]
    [InlineData("+.7D1", 7)]
    [InlineData("7.e-0", 7)]
    [InlineData("7. 0", null)]
    [InlineData("1.+999", null)]
    [InlineData("Infinity", null)]
    public void Reals_are_read_in_every_spelling(string text, int? value) => Assert.Equal(value, Card.ParseReal(text));

    [Theory]
    [InlineData(
        "ENDDATA",
        "RBE2,1,4,123,3\nRBE2,2,4,123,2\nENDDATA",
        "(28,1): RED090: RBE2 is not supported, and would change the answer (2 cards)"
    )]
    [InlineData(
        "ENDDATA",
        "MOMENT,20,4,,1.,0.,0.,1.\nENDDATA",
        "(28,1): RED090: MOMENT 20 puts a moment on GRID 4, where every member is pinned and carries none"
    )]
    [InlineData(
        "POST,-1",
        "INREL,-2",
        "(12,1): RED090: PARAM INREL (inertia relief) is not supported, and would change the answer"
    )]
    [InlineData(
        "LOAD = 30",
        "TEMP(LOAD) = 3",
        "(10,1): RED090: The case control command TEMP is not supported here, and may change the answer"
    )]
    [InlineData("LOAD = 30", "SPC = 2\nLOAD = 30", "(10,1): RED092: SPC = 2 selects a set that the deck does not have")]
    [InlineData("123      0.", "123     .01", "(24,38): RED090: SPC 1 enforces a displacement, which is not supported")]
    [InlineData(
        "LOAD = 30",
        "LAOD = 30",
        "(10,1): RED091: The case control command 'LAOD = 30' is not known; did you mean 'LOAD'?"
    )]
    [InlineData("LOAD = 30", "LOAD = 31", "(10,1): RED092: LOAD = 31 selects a set that the deck does not have")]
    [InlineData(
        "7       3       4",
        "7       9       4",
        "(18,32): RED092: CROD 3 refers to GRID 9, which the deck does not have"
    )]
    [InlineData("ENDDATA", "CROD,2,7,1,2\nENDDATA", "(28,1): RED092: CROD 2 repeats the id of line 19 in a.bdf")]
    [InlineData("5      2.", "5      2x", "(20,31): RED091: A of PROD 7 must be a number, but is '2x'")]
    [InlineData(
        "5      2.",
        "5      2000.",
        "(20,31): RED091: A of PROD 7 must be a number with a decimal point, within its own columns, but is '20'"
    )]
    [InlineData(
        "+M5       2",
        "+M6       2",
        "(22,1): RED091: This is a continuation, but no line ends with its mark '+M6'"
    )]
    [InlineData(
        Range,
        "SPC1 1 123 1 2",
        "(23,1): RED091: 'SPC1 1 1' is no card name; fields take 8 columns each, or have commas between them"
    )]
    [InlineData(
        Range,
        "SPC1\t1\t123\t1\t1\t1\t1\t1\t1\t2",
        "(23,24): RED091: '2' stands in field 10, which is for a continuation mark; move it to a continuation line"
    )]
    [InlineData(
        "POST,-1",
        "POST,-1\n\tFORCE\t10\t4",
        "(13,1): RED091: This card is indented, so it would continue the one above"
    )]
    [InlineData(
        Range,
        "=,=,*1",
        "(23,1): RED090: Replication of a card with continuation lines is not supported; write the cards out"
    )]
    [InlineData(Range, "INCLUDE 'a.bdf'", "(23,1): RED091: 'a.bdf' includes itself")]
    [InlineData(
        Material,
        "MAT1,5,1.+7",
        "(21,1): RED093: MAT1 5 has no stress limit ST; give a yield stress (--yield-stress, or YieldStress)"
    )]
    public void A_fault_in_a_deck_gives_one_error_that_names_it(string clean, string typed, string expected) =>
        Assert.Equal(["a.bdf" + expected], Scratch.Errors(() => Import(Scratch.Edit(Deck, clean, typed))));

    [Fact]
    public void A_force_in_a_system_that_has_lost_its_continuation_is_an_error()
    {
        // With C = (0, 0, 0), the x axis would point from (100, 100) to the origin, and the load be turned by 45°.
        const string System = "CORD2R,7,,100.,100.,0.,100.,100.,1.";
        const string Turned = "FORCE,10,4,7,2000.,0.,-1.,0.";
        Assert.Equal(
            [
                "a.bdf(25,1): RED091: CORD2R 7 is cut short: "
                    + "its third point, C1 C2 C3, must follow on a continuation line",
            ],
            Scratch.Errors(() => Import(Scratch.Edit(Deck, Force, $"{System}\n{Turned}")))
        );
        var whole = Import(Scratch.Edit(Deck, Force, $"{System}\n,101.,100.,0.\n{Turned}"));
        Assert.Equal(Import(Deck).Definition, whole.Definition);
    }

    [Theory]
    [InlineData(Grid4, "GRID,4,6,100.,0.,0.\nCORD2C,6,,0.,100.,0.,0.,100.,1.,+C", 17, "CORD2C 6 is cut short")]
    [InlineData(Grid4, "GRID,4,,100.,100.,0.,6,3\nCORD2S,6,,0.,9.,0.,0.,9.,1.", 17, "CORD2S 6 is cut short")]
    [InlineData(Grid4, "GRID,4,6,1.,1.,0.\nCORD2R*,6,,9.,9.\n*,0.,9.,9.,1.", 18, "CORD2R 6 is cut short")]
    [InlineData(Grid4, "GRID,4,6,1.,1.,0.\nCORD2R,6,,9.,9.,0.,9.,9.,1.\n,10.", 18, "needs all of C1 C2 C3")]
    [InlineData(Grid4, "GRID*,4,,100.,100.,*G4", 16, "GRID 4 is cut short")]
    [InlineData(Grid4, "GRID*                  4                            100.            100.", 16, "second line")]
    [InlineData(Grid4, "GRID,4,,100.,100.\nGRDSET*,,0", 17, "GRDSET is cut short")]
    [InlineData(Material, "MAT1,5,1.+7,,.33,,,,,+M5", 21, "no line follows its continuation mark '+M5'")]
    [InlineData(Range, "SPC1,1,123,1,,,,,,+", 23, "SPC1 1 is cut short")]
    [InlineData(Range, "SPC1,1,123,1,1,1,1,1,1,S1", 23, "SPC1 1 is cut short")]
    [InlineData(Range, "SPC1,1,123,1,,,,,,+A\n+A,1,,,,,,,,+B", 24, "mark '+B'")]
    [InlineData(Range, "SPC1,1,123,1,THRU", 23, "G of SPC1 1 must be")]
    [InlineData(Range, "SPC1,1,,1,2", 23, "C of SPC1 1 must be made of the digits 1 to 6, but is blank")]
    [InlineData(Range, "SPC,1,1,123,,2", 23, "C of SPC 1 must be made of the digits 1 to 6, but is blank")]
    [InlineData(Range, "SPC*,1,1,123,,*S", 23, "SPC 1 is cut short")]
    [InlineData(Range, "SPCADD,1,8,,,,,,,+\nSPC1,8,123,1,2", 23, "SPCADD 1 is cut short")]
    [InlineData(Range, "SPCADD,1", 23, "S of SPCADD 1 must be")]
    [InlineData(Force, "FORCE,10,4,,1000.,0.", 25, "FORCE 10 has no direction")]
    [InlineData(Force, "FORCE,10,4,,1000.,0.,0.", 25, "FORCE 10 has no direction")]
    [InlineData(Force, "FORCE*,10,4,,1000.,*F", 25, "FORCE 10 has no direction")]
    [InlineData(Force, "FORCE1,10,4,2000.,3", 25, "G2 of FORCE1 10 must be")]
    [InlineData(Combination, "LOAD,30,2.,1.5,10,,,,,+L", 27, "LOAD 30 is cut short")]
    [InlineData(Combination, "LOAD,30,2.,1.5,10,-.5", 27, "Li of LOAD 30 must be")]
    public void A_card_that_is_cut_short_is_an_error_at_its_line(string clean, string typed, int line, string words)
    {
        string error = Assert.Single(Scratch.Errors(() => Import(Scratch.Edit(Deck, clean, typed))));
        Assert.StartsWith($"a.bdf({line},", error);
        Assert.Contains("RED091", error);
        Assert.Contains(words, error);
    }

    [Theory]
    [InlineData(Grid4, "GRID,4,,100.", 16, "GRID 4 ends before X2")]
    [InlineData(Grid4, "GRID,4,,100.,100.", 16, "GRID 4 ends before X3")]
    [InlineData(Force, "FORCE,10,4,,1000.,0.,-2.\nGRID,9,,0.,0.,5.", 25, "FORCE 10 ends before N3")]
    [InlineData(Force, "FORCE,10,4,,1000.,1.", 25, "FORCE 10 ends before N2")]
    [InlineData(Grid4, "GRID,4,6,100.,100.,0.\nCORD2R,6,,,,,,,1.\n,1.", 18, "CORD2R 6 ends before C2")]
    public void A_card_that_may_be_cut_short_earns_a_warning(string clean, string typed, int line, string words)
    {
        var warning = Assert.Single(Import(Scratch.Edit(Deck, clean, typed)).Warnings, found => found.Id == "RED094");
        Assert.Equal(line, warning.Line);
        Assert.StartsWith(words, warning.Message);
    }

    [Theory]
    [InlineData(Grid4, "GRID,4,,100.,100.,0.,,3,,+G4")]
    [InlineData(Force, "FORCE,10,4,,1000.,0.,-2.")]
    [InlineData(Force, "FORCE,10,4,,1000.,0.,-2.,0.\nFORCE,99,4,,1.,0.")]
    [InlineData(Range, "SPC1,1,123,1,2,,,,,DECK0023")]
    [InlineData(Material, "MAT1,5,1.+7,,.33,,,,,+A\n+A,25000.,20000.,,,,,,,+B")]
    [InlineData("ENDDATA", "CORD2R,6,,9.,9.,0.,9.,9.,1.\nSPC1,99,123,4,,,,,,+\nENDDATA")]
    public void Fields_left_off_that_cannot_change_the_answer_pass_in_silence(string clean, string typed)
    {
        var model = Import(Scratch.Edit(Deck, clean, typed));
        Assert.Equal(Import(Deck).Definition, model.Definition);
        Assert.DoesNotContain(model.Warnings, warning => warning.Id == "RED094");
    }

    [Fact]
    public void Included_files_are_sources_and_findings_point_into_them()
    {
        string part = scratch.Write("parts/tip.inc", Grid4);
        string deck = Scratch.Edit(Deck, Grid4, "INCLUDE 'parts/\n   tip.inc'");
        Assert.Equal([scratch.PathOf("a.bdf"), Path.GetFullPath(part)], Import(deck).SourceFiles);
        scratch.Write("parts/tip.inc", Grid4 + "\nCROD,8,7,4,4");
        Assert.StartsWith("tip.inc(2,1): RED040", Assert.Single(Scratch.Errors(() => Import(deck))));
    }

    [Fact]
    public void Cards_that_an_included_ENDDATA_cuts_off_earn_a_warning()
    {
        scratch.Write("end.inc", "ENDDATA");
        Assert.DoesNotContain(Import(Scratch.Edit(Deck, "ENDDATA", "INCLUDE end.inc\nENDDATA")).Warnings, warning =>
            warning.Id == "RED094"
        );
        var warnings = Import(Scratch.Edit(Deck, "ENDDATA", "INCLUDE end.inc\nFORCE,10,4,,1.,1.")).Warnings;
        Assert.Equal(29, Assert.Single(warnings, warning => warning.Id == "RED094").Line);
    }

    [Fact]
    public void A_SUBCOM_combines_the_subcases_above_it()
    {
        var loads = Import(Scratch.Edit(Deck, "BEGIN", "SUBCOM 3\nSUBSEQ = 1.,\n -.5\nBEGIN"))
            .Definition.LoadCases[2]
            .Variable;
        Assert.Equal((500, 1000), (loads.Sum(load => load.Force.X), loads.Sum(load => load.Force.Y)));
    }

    [Fact]
    public void Bulk_data_alone_gives_a_load_case_for_each_uncombined_set_with_a_warning()
    {
        var model = Import(Deck[Deck.IndexOf("PARAM", StringComparison.Ordinal)..]);
        Assert.Equal("load 30", Assert.Single(model.LoadCases).Id);
        Assert.Equal(Import(Deck).Definition.Nodes, model.Definition.Nodes);
        Assert.Contains(model.Warnings, warning => warning.Id == "RED094");
    }

    [Theory]
    [InlineData(LengthUnit.Millimetre, ForceUnit.Newton, StressUnit.Megapascal, 300)]
    [InlineData(LengthUnit.Metre, ForceUnit.Kilonewton, StressUnit.Kilopascal, 300)]
    [InlineData(LengthUnit.Inch, ForceUnit.Kip, StressUnit.Ksi, 300)]
    [InlineData(LengthUnit.Centimetre, ForceUnit.Kilonewton, StressUnit.Megapascal, 3000)]
    [InlineData(LengthUnit.Foot, ForceUnit.PoundForce, StressUnit.Psi, 300.0 / 144)]
    public void Stresses_are_in_the_decks_force_per_length_squared(
        LengthUnit length,
        ForceUnit force,
        StressUnit unit,
        double stress
    )
    {
        var model = Import(
            Deck,
            new(length, force)
            {
                YieldStress = 300,
                CompressionYieldStress = 150,
                GroupByProperty = false,
            }
        );
        Assert.Equal(unit, model.Units.Stress);
        Near.Equal(stress, model.Definition.Materials[0].YieldStress, 1e-12);
        Near.Equal(stress / 300 * 1e7, model.Definition.Materials[0].YoungsModulus, 1e-12);
        Assert.Equal([null, null, null], model.Definition.Members.Select(member => member.Group));

        // The strut (300) and the middle rod (225) yield. Across the tie: 300 + 225/√2 = λ (6000 + 1000)/√2.
        Near.Equal((300 * Math.Sqrt(2) + 225) / 7000, model.WithDamage(0).WorstCase().LoadFactor);
    }

    [Theory]
    [InlineData("CORD2R,6,,100.,0.,0.,100.,0.,1.\n,100.,5.,0.", "100.,0.,0.", "-1.,0.,0.")]
    [InlineData("CORD2C,6,,0.,100.,0.,0.,100.,1.\n,0.,105.,0.", "100.,-90.,0.", "0.,-1.,0.")]
    [InlineData("CORD2S,6,,100.,0.,0.,100.,0.,1.\n,105.,0.,0.", "100.,90.,90.", "-1.,0.,0.")]
    [InlineData("CORD2S,6,,0.,100.,0.,0.,101.,0.\n,5.,100.,0.", "100.,90.,0.", "0.,1.,0.")]
    [InlineData(
        "CORD2R,5,,0.,50.,0.,0.,50.,1.\n,1.,50.,0.\nCORD2R,6,5,0.,0.,0.,0.,0.,1.\n,1.,0.,0.",
        "100.,50.,0.",
        "0.,-1.,0."
    )]
    public void Grids_and_forces_may_be_given_in_other_coordinate_systems(string system, string at, string down)
    {
        string deck = Scratch.Edit(
            Scratch.Edit(Deck, Grid4, $"GRID,4,6,{at},,3\n{system}"),
            Force,
            $"FORCE,10,4,6,2000.,{down}"
        );
        var truss = Import(deck).Definition;
        Assert.Equal(0, Geometry.Difference(truss.Nodes[3].At, (100, 100, 0)).Length, 1e-12);
        Assert.Equal(0, Geometry.Difference(truss.LoadCases[0].Variable[0].Force, (0, -2000, 0)).Length, 1e-12);
    }

    [Theory]
    [InlineData("2", Axes.None)]
    [InlineData("23", Axes.Z)]
    public void A_support_in_a_turned_system_is_an_inclined_roller(string components, Axes held)
    {
        var node = Import(
            Scratch.Edit(Deck, Grid4, $"GRID,4,,100.,100.,0.,6,{components}\nCORD2R,6,,0.,0.,0.,0.,0.,1.\n,4.,3.,0.")
        ).Definition.Nodes[3];
        Assert.Equal(held, node.Fixed);
        Assert.Equal(0, Geometry.Difference(node.RollerNormal.Value, (-0.6, 0.8, 0)).Length, 1e-15);
    }

    private TrussModel Import(string deck, NastranOptions options = null) =>
        TrussModel.ImportNastran(scratch.Write("a.bdf", deck), options ?? Inches);
}
