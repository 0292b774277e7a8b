namespace Redundancy.Cli.Tests;

/// <summary>Decks and drawings, in and out.</summary>
public sealed class ExchangeTests : ToolTest
{
    private const string Deck = """
        GRID,1,,0.,1000.,0.,,123
        GRID,2,,0.,0.,0.,,13
        CONROD,1,1,2,1,100.
        MAT1,1,2.+5,,.3
        FORCE,1,2,,5000.,0.,-1.,0.
        FORCE,2,2,,1000.,0.,-1.,0.
        LOAD,3,1.,1.,1,1.,2
        """;

    private const string Units = "--length mm --force N --yield-stress 200";

    [Fact]
    public void A_permanent_set_is_not_multiplied_by_the_load_factor()
    {
        Json("import", Write(Deck, "a.bdf"), Units + " --permanent 1").Ends(0, "solved");
        Json("analyze", In("a.truss.json"), "--alpha 0").Has("loadFactor", (20_000 - 5000) / 1000.0);
    }

    [Theory]
    [InlineData("", "--length and --force")]
    [InlineData(Units + " --tolerance 1", "--tolerance is for a drawing")]
    [InlineData(Units + " --permanent dead", "whole numbers between commas")]
    [InlineData(Units + " --permanent 1 --variable 1", "both permanent and variable")]
    public void Flags_that_do_not_suit_a_deck_are_refused(string flags, string words) =>
        Assert.Contains(words, Json("import", Write(Deck, "a.bdf"), flags).Ends(2, "invalid").Error);

    [Fact]
    public void A_design_is_saved_as_a_drawing_that_imports()
    {
        var design = Json("optimize", Case("tower-4"), "--alpha 1", "--out", In("design.truss.json")).Ends(0, "solved");
        Json("export", In("design.truss.json"), "", "--out", In("a.dxf")).Ends(0, "solved");
        var draft = Json("import", In("a.dxf"), "", "--svg", In("a.svg")).Ends(0, "solved");
        draft.Has("volume", design["volume"].GetDouble());
        Assert.Contains("no supports and no loads", draft.Error);
        Assert.Contains("RED050", Json("check", In("a.truss.json")).Ends(2, "invalid").Error);
    }

    [Fact]
    public void A_scenario_is_saved_as_a_deck_with_the_figures_of_its_analysis()
    {
        string[] loadCase = ["--load-case", TrussModel.Load(Case("roof-truss")).LoadCases[0].Id];
        var analysed = Json("analyze", Case("roof-truss"), "--scenario intact --measure displacement", loadCase);
        Json("export", Case("roof-truss"), "", [.. loadCase, "--out", In("a.inp")])
            .Ends(0, "solved")
            .Has("value", analysed["value"].GetDouble());
        Assert.Contains("*END STEP", File.ReadAllText(In("a.inp")));
    }

    [Theory]
    [InlineData("", "a.inp", "Choose it with --load-case")]
    [InlineData("", "a.txt", "FILE.inp")]
    [InlineData("--load-factor 2", "a.dxf", "--load-factor is for a deck")]
    public void An_export_that_is_not_clear_is_refused(string flags, string file, string words) =>
        Assert.Contains(words, Json("export", Case("roof-truss"), flags, "--out", In(file)).Ends(2, "invalid").Error);

    [Theory]
    [InlineData("analyze", "deck", "Nastran deck; make a model of it with 'redundancy import'")]
    [InlineData("check", "drawing", "DXF drawing; make a model of it with 'redundancy import'")]
    [InlineData("optimize", "table", "name it in a model file")]
    [InlineData("analyze", "result", "a result that --json printed")]
    [InlineData("analyze", "calculix", "run it with ccx")]
    [InlineData("import", "model", "needs no import; give it to 'redundancy check'")]
    [InlineData("import", "table", "name it in a model file")]
    [InlineData("import", "workbook", "a workbook in .xlsx needs no import")]
    [InlineData("import", "result", "a result that --json printed")]
    [InlineData("import", "calculix", "run it with ccx")]
    public void A_file_given_to_the_wrong_command_is_told_the_right_one(string command, string kind, string words)
    {
        var model = TrussModel.Load(Case("roof-truss"));
        string text = kind switch
        {
            "deck" => Deck,
            "drawing" => model.ToDxf(),
            "table" => "id,x,y\nA,0,0\n",
            "result" => Json("analyze", Case("kanno-1")).Out,
            "calculix" => model.ExportCalculix(new Scenario(model.LoadCases[0])).Text,
            "workbook" => "PK\u0003\u0004\0\0a",
            _ => model.ToJson(),
        };
        var outcome = Json(command, Write(text, "unnamed")).Ends(2, "invalid");
        Assert.Equal("RED210", Assert.Single(outcome["findings"].EnumerateArray()).GetProperty("id").GetString());
        Assert.Contains(words, outcome.Error);
    }
}
