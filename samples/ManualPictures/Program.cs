// Draws the pictures of the README and the manual:
//   dotnet run --project samples/ManualPictures -- docs/images
using ManualPictures;

string folder = args.Length > 0 ? args[0] : Path.Combine("artifacts", "manual-pictures");
Directory.CreateDirectory(folder);

Dictionary<string, string> pictures = new()
{
    ["fail-safe-truss"] = Pictures.Cover(),
    ["canopy"] = Pictures.DamagedCanopy(),
    ["hanger"] = Pictures.BareHanger(),
    ["tower"] = Pictures.DamagedTower(),
    ["portal"] = Pictures.Portal(),
    ["roof-drawn"] = Roof.AsDrawn(),
    ["roof-failure"] = Roof.Failure(),
    ["roof-sized"] = Roof.Sized(),
    ["girder-pratt"] = Girders.Pratt(),
    ["girder-warren"] = Girders.Warren(),
    ["girder-cross-braced"] = Girders.CrossBraced(),
    ["search-cleared"] = Girders.HarmlessLoss(),
    ["search-worst"] = Girders.WorstLoss(),
};
foreach (var (name, svg) in pictures)
    File.WriteAllText(Path.Combine(folder, $"{name}.svg"), svg);

Console.WriteLine($"{pictures.Count} pictures are in {Path.GetFullPath(folder)}.");

// The manual shows a print of the calculation, so the page itself does not go with the pictures.
string page = Path.Combine(AppContext.BaseDirectory, "roof.html");
Console.WriteLine($"The calculation of the roof {(Roof.Calculate(page) ? "passes" : "fails")}: {page}");
