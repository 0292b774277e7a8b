using System.Globalization;
using System.Xml.Linq;
using PuppeteerSharp.Media;

namespace Redundancy.Browser.Tests;

public class PageTests(Chromium chromium) : IClassFixture<Chromium>
{
    private static Report NineteenBars => Report.Of(Case("kanno-1").WorstCase(new() { MaxEvents = 2, Top = 3 }), 3);

    [BrowserFact]
    public async Task The_answer_comes_first_and_reads_without_script()
    {
        await using var page = await chromium.Open(NineteenBars, withScript: false);
        Assert.StartsWith(
            "Passes\nThe worst-case load factor after up to 2 damage events is 3.04738",
            (await page.Texts("header .answer"))[0]
        );
        Assert.True(await page.IsVisible("#figure .members"));
        Assert.Contains("Lost", await page.Texts("#figure .legend text"));
        Assert.Contains(await page.Texts(".assumptions li"), line =>
            line.StartsWith("Buckling is not checked", StringComparison.Ordinal)
        );
    }

    [BrowserFact]
    public async Task Choosing_a_scenario_shows_its_lost_members_and_its_collapse_mode()
    {
        await using var page = await chromium.Open(NineteenBars);
        var (lost, mode) = (await page.Lines("damaged"), await page.Lines("movement"));
        await page.Tab.ClickAsync("tr[data-view='1'] button");

        Assert.Equal(
            ["n0_0-n1_0", "n0_1-n1_1"],
            (await page.Column("Member"))
                .Zip(await page.Column("State"))
                .Where(row => row.Second == "lost")
                .Select(row => row.First)
        );
        Assert.Equal(2, (await page.Lines("damaged")).Length);
        Assert.NotEqual(lost, await page.Lines("damaged"));
        Assert.NotEqual(mode, await page.Lines("movement"));
        Assert.Contains("3.57771", (await page.Texts("#views [aria-current='true']")).Single());

        await page.Tab.ClickAsync("#show-movement");
        Assert.Empty(await page.Lines("movement"));
        await page.Tab.ClickAsync("#views button:last-child");
        Assert.Empty(await page.Lines("damaged"));
        Assert.Equal(19, (await page.Lines()).Length);
    }

    [BrowserFact]
    public async Task The_member_table_sorts_by_number_filters_and_agrees_with_the_library()
    {
        var report = NineteenBars;
        await using var page = await chromium.Open(report);
        Assert.Equal(report.Views[0].ToTable().Rows.SelectMany(row => row), await page.Texts("#members td"));

        double[] forces = Numbers(await page.Column("Force (kN)"));
        Assert.NotEqual(forces.Order(), forces);
        await page.SortBy("Force (kN)");
        Assert.Equal(forces.Order(), Numbers(await page.Column("Force (kN)")));
        await page.SortBy("Force (kN)");
        Assert.Equal(forces.OrderDescending(), Numbers(await page.Column("Force (kN)")));

        await page.Tab.TypeAsync("#filter", "LOST");
        Assert.Equal(["n0_0-n1_0", "n0_0-n2_1"], await page.Column("Member"));
        await page.Tab.ClickAsync("#members tbody tr");
        Assert.Contains(Assert.Single(await page.Lines("chosen")), await page.Lines("damaged"));
    }

    [BrowserFact]
    public async Task Pointing_at_a_member_names_it()
    {
        await using var page = await chromium.Open(NineteenBars);
        double[] line = (await page.Lines("damaged"))[0];
        await page.PointAt((line[0] + line[2]) / 2, (line[1] + line[3]) / 2);
        Assert.True(await page.IsVisible("#tip"));
        Assert.StartsWith("Member: n0_0-n1_0\n", (await page.Texts("#tip"))[0]);
    }

    [BrowserFact]
    public async Task A_space_truss_rotates_and_zooms_and_draws_as_the_library_does()
    {
        var report = Report.Of(Case("tower-4").WorstCase());
        await using var page = await chromium.Open(report);
        double[][] start = await page.Lines();
        await ExpectFigure(page, report.Views[0].ToSvg());

        // A turn about the vertical changes the lengths that one sees, which a shift would not.
        await page.Drag(100, 0);
        Assert.Contains(start.Zip(await page.Lines()), pair => Math.Abs(Length(pair.First) - Length(pair.Second)) > 10);
        await page.Tab.ClickAsync("#reset");
        Assert.Equal(start, await page.Lines());

        await page.Tab.ClickAsync("#zoom-in");
        Assert.Equal(1.4, (await page.Lines()).Sum(Length) / start.Sum(Length), 0.01);
        await page.Drag(0, 0);
        await page.Tab.Mouse.WheelAsync(0, -300);
        await page.Tab.Keyboard.PressAsync("+");
        Assert.True((await page.Lines()).Sum(Length) > 1.4 * 1.3 * start.Sum(Length));
    }

    [BrowserFact]
    public async Task An_optimization_shows_before_and_after_and_its_convergence()
    {
        var model = Case("kanno-1");
        await using var page = await chromium.Open(
            Report.Of(model.Optimize(new() { Gap = 1e-7 }), before: model.WorstCase())
        );
        string[] captions = await page.Texts(".compare desc");
        Assert.Contains("6.71867", captions[0]);
        Assert.Contains("14.5537", captions[1]);
        Assert.Equal(2, (await page.Texts(".series")).Length);
        await page.Tab.ClickAsync(".compare figure:last-child");
        Assert.Equal(Enumerable.Repeat(1000.0, 19), Numbers(await page.Column("Start area (mm²)")));
    }

    [BrowserFact]
    public async Task Five_thousand_members_keep_the_document_small()
    {
        await using var page = await chromium.Open(Report.Of(Case("roof-25").AnalyzeElastic()));
        await page.Drag(60, 20);
        Assert.Equal(5000, (await page.Lines()).Length);
        Assert.InRange((await page.Texts("#figure *")).Length, 1, 500);

        await page.SortBy("Force (kN)");
        double[] first = Numbers(await page.Column("Force (kN)"));
        await page.Tab.ClickAsync("#next");
        Assert.Equal("Members 101 to 200 of 5,000", (await page.Texts("#rows"))[0]);
        Assert.Equal(100, first.Length);
        Assert.True(first.Max() <= Numbers(await page.Column("Force (kN)")).Min());
    }

    [BrowserFact]
    public async Task A_print_has_no_controls_and_no_hidden_rows()
    {
        await using var page = await chromium.Open(NineteenBars);
        await page.Tab.EmulateMediaTypeAsync(MediaType.Print);
        await page.Tab.SetViewportAsync(new() { Width = 688, Height = 400 });
        Assert.False(
            await page.IsVisible("#tools") || await page.IsVisible("#views") || await page.IsVisible("#filter")
        );
        int[] hiddenHeights = await page.Tab.EvaluateExpressionAsync<int[]>(
            "[...document.querySelectorAll('.scroll')].map(e => e.scrollHeight - e.clientHeight)"
        );
        Assert.NotEmpty(hiddenHeights);
        Assert.All(hiddenHeights, height => Assert.Equal(0, height));
        Assert.InRange(await page.Tab.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"), 1, 688);
    }

    [BrowserFact]
    public async Task A_print_lists_every_member_and_leaves_the_page_as_it_was()
    {
        await using var page = await chromium.Open(Report.Of(Case("tower-12")));
        await page.Tab.EvaluateExpressionAsync(
            "addEventListener('beforeprint', () => (window.printed = document.querySelector('#rows').textContent))"
        );
        await page.Tab.PdfDataAsync();
        Assert.Equal("Members 1 to 216 of 216", await page.Tab.EvaluateExpressionAsync<string>("window.printed"));
        Assert.Equal("Members 1 to 100 of 216", (await page.Texts("#rows"))[0]);
    }

    [BrowserFact]
    public async Task A_frame_draws_as_the_library_does_and_its_diagram_turns_with_it()
    {
        var report = Report.Of(Case("building-2x2x2").WorstCase());
        await using var page = await chromium.Open(report);
        await ExpectFigure(page, report.Views[0].ToSvg());
        const string Diagram = "document.querySelector('#figure path.moments').getAttribute('d')";
        string before = await page.Tab.EvaluateExpressionAsync<string>(Diagram);
        await page.Drag(100, 0);
        await page.Lines();
        Assert.NotEqual(before, await page.Tab.EvaluateExpressionAsync<string>(Diagram));
        await page.Tab.ClickAsync("#show-moments");
        Assert.Empty(await page.Lines("moments"));
    }

    [BrowserFact]
    public async Task A_phone_shows_the_legend_as_text_and_keeps_the_governing_column_in_sight()
    {
        await using var page = await chromium.Open(NineteenBars);
        await page.Tab.SetViewportAsync(new() { Width = 375, Height = 700 });
        Assert.True(await page.IsVisible("#figure .key"));
        const string DrawnLegend = "getComputedStyle(document.querySelector('#figure .legend')).display";
        Assert.Equal("none", await page.Tab.EvaluateExpressionAsync<string>(DrawnLegend));
        Assert.Contains("Lost", await page.Texts("#figure .key li"));
        const string Right =
            "Math.max(document.documentElement.scrollWidth, ...[...document.querySelectorAll('th:last-child')]"
            + ".map(cell => Math.round(cell.getBoundingClientRect().right)))";
        Assert.Equal(375, await page.Tab.EvaluateExpressionAsync<int>(Right));
    }

    [BrowserFact]
    public async Task Ids_and_names_stay_text()
    {
        const string Id = "</script><b id='x'>&amp;\"<!--";
        string json = Case("kanno-1").ToJson();
        foreach (string name in new[] { "n0_0-n1_0", "n3_1", "tip", "steel", "Kanno 19-bar, example 1" })
            json = json.Replace($"\"{name}\"", $"\"{Id.Replace("\"", "\\\"")}\"");
        var model = TrussModel.Parse(json);
        await using var page = await chromium.Open(Report.Of(model.WorstCase()).With(model.Criticality()));
        await page.Tab.ClickAsync("#views [data-view='1']");

        Assert.Empty(await page.Texts("b"));
        Assert.Equal(Id, (await page.Texts("h1"))[0]);
        Assert.Equal(Id, (await page.Column("Member"))[0]);
        Assert.Contains(Id, await page.Texts("#figure .stage text"));
        Assert.Equal($"After losing '{Id}'", (await page.Texts("#figure title"))[0]);
    }

    private static TrussModel Case(string name) =>
        TrussModel.Load(Path.Combine(AppContext.BaseDirectory, "cases", $"{name}.truss.json"));

    private static double[] Numbers(IEnumerable<string> cells) =>
        [.. cells.Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];

    private static double Length(double[] line) => double.Hypot(line[2] - line[0], line[3] - line[1]);

    /// <summary>
    /// The script's stage has the elements of the library's, and the same lines to the rounding of a coordinate.
    /// </summary>
    private static async Task ExpectFigure(ReportPage page, string svg)
    {
        var stage = XDocument
            .Parse(svg)
            .Root.Elements()
            .Single(element => element.Attribute("class")?.Value == "stage");
        Assert.Equal(stage.Descendants().Count(), (await page.Texts("#figure .stage *")).Length);
        var paths = stage
            .Elements()
            .Where(element =>
                element.Attribute("class")?.Value.StartsWith("members", StringComparison.Ordinal) == true
            );
        double[] expected = Numbers(
            paths.SelectMany(path =>
                path.Attribute("d").Value.Split(['M', 'L', ' '], StringSplitOptions.RemoveEmptyEntries)
            )
        );
        Assert.NotEmpty(expected);
        Assert.Equal(expected, (await page.Lines()).SelectMany(line => line), (a, b) => Math.Abs(a - b) < 0.11);
    }
}
