namespace Redundancy.Tests.Validation;

/// <summary>Likely mistakes in whole models, as every command meets them among the model's warnings.</summary>
public class MistakeFileTests
{
    [Theory]
    [InlineData("blank-second-moments/roof", "RED120", "members.csv(4,1)", "members 'D1', 'X1', 'D2' and 28 more")]
    [InlineData("no-self-weight/roof", "RED123", "roof.truss.json(1,190)", "load cases 'ACC snow' and 'ACC wind'")]
    [InlineData("mistyped-case/m", "RED124", "loads.csv(3,1)", "'Snw' and 'Snow'")]
    [InlineData("actions-as-cases/roof", "RED125", "roof.truss.json(21,3)", "together with 'Snow' and 'Wind'")]
    public void A_mistake_in_tables_is_found_at_its_place(string name, string id, string place, string parts)
    {
        var model = TrussModel.Load(Path.Combine(AppContext.BaseDirectory, "Data", "mistakes", name + ".truss.json"));
        var finding = Assert.Single(model.Warnings, IsLikelyMistake);
        Assert.Equal(id, finding.Id);
        Assert.Contains(place, finding.ToString());
        Assert.Contains(parts, finding.Message);
    }

    [Fact]
    public void No_case_raises_an_alarm()
    {
        string[] files = Directory.GetFiles(Path.GetDirectoryName(Cases.PathOf("any")), "*.truss.json");
        Assert.NotEmpty(files);
        Assert.DoesNotContain(files.SelectMany(file => TrussModel.Load(file).Warnings), IsLikelyMistake);
    }

    [Fact]
    public void A_saved_design_raises_no_alarm()
    {
        var design = Cases.Load("grid-4x2").WithDamage(0).Optimize().Design;
        Assert.Contains(design.Areas, area => area < 1e-3);
        Assert.Empty(TrussModel.Parse(design.ToJson()).Warnings);
    }

    private static bool IsLikelyMistake(Finding finding) => finding.Id.StartsWith("RED1", StringComparison.Ordinal);
}
