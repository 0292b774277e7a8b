namespace Redundancy.Cli.Tests;

public class WorkbookTests : ToolTest
{
    [Fact]
    public void A_job_goes_from_the_template_to_ordered_sections_without_JSON()
    {
        Json("init", In("roof.xlsx")).Ends(0, "solved");
        Json("check", In("roof.xlsx")).Ends(0, "solved");
        Json("rate", In("roof.xlsx"), "--load-factor 1").Ends(0, "solved");
        Json("optimize", In("roof.xlsx"), "--min-volume", "--out", In("design.xlsx"), "--xlsx", In("results.xlsx"))
            .Ends(0, "solved");
        Json("analyze", In("design.xlsx"), "--requirements").Ends(0, "solved");
        using var results = DocumentFormat.OpenXml.Packaging.SpreadsheetDocument.Open(In("results.xlsx"), false);
        var names = results.WorkbookPart.Workbook.Sheets.Select(sheet => sheet.GetAttribute("name", "").Value);
        Assert.Equal(["Summary", "Members", "Bill of steel"], names.Take(3));
    }

    [Fact]
    public void Converting_to_a_workbook_and_back_gives_the_same_file()
    {
        Json("init", In("roof.truss.json"), "--starter", "roof").Ends(0, "solved");
        Json("convert", In("roof.truss.json"), "", In("roof.xlsx")).Ends(0, "solved");
        Json("convert", In("roof.xlsx"), "", In("back.truss.json")).Ends(0, "solved");
        Assert.Equal("PK"u8.ToArray(), File.ReadAllBytes(In("roof.xlsx"))[..2]);
        Assert.Equal(File.ReadAllText(In("roof.truss.json")), File.ReadAllText(In("back.truss.json")));
    }

    [Fact]
    public void A_workbook_is_replaced_neither_by_its_results_nor_unasked()
    {
        Json("init", In("roof.xlsx")).Ends(0, "solved");
        Json("analyze", In("roof.xlsx"), "--xlsx", In("roof.xlsx")).Ends(2, "invalid");
        Json("convert", Case("kanno-1"), "", In("roof.xlsx")).Ends(2, "invalid");
        Assert.Equal("Roof truss of 18 m", TrussModel.Load(In("roof.xlsx")).Name);
    }
}
