using System.Text;
using Redundancy.Files;

namespace Redundancy.Tests.Files;

public sealed class DxfTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    /// <summary>
    /// The members of Data/roof.dxf: a closed polyline, and a post and a strut that end on its sides.
    /// </summary>
    [Fact]
    public void A_drawing_becomes_a_draft_that_says_what_was_done_and_what_is_missing()
    {
        var model = TrussModel.ImportDxf(Scratch.Data("roof.dxf"));
        Assert.Equal((2, LengthUnit.Millimetre), (model.Dimension, model.Units.Length));
        Assert.Equal(
            [
                "chords (0, 0) (4000, 0)",
                "chords (4000, 0) (8000, 0)",
                "chords (8000, 0) (4000, 3000)",
                "chords (4000, 3000) (2000, 1500)",
                "chords (2000, 1500) (0, 0)",
                "web (4000, 0) (4000, 3000)",
                "web (4000, 0) (2000, 1500)",
            ],
            model.Members.Select(member => $"{member.Group} {member.From.At} {member.To.At}")
        );
        Says(model, "RED213", "with 1 end moved by at most 0.5 mm");
        Says(model, "RED213", "Cut into members where other lines meet them: 2 lines");
        Says(model, "RED213", "1 annotation was passed over");
        Says(model, "RED212", "1 'CIRCLE' object was left out");
        Says(model, "RED212", "on the layer 'grid', which is frozen or off");
        Says(model, "RED215", "no supports and no loads");
        Says(model, "RED215", "stands in for 7 members");
        Assert.Contains("RED050", Assert.Single(Scratch.Errors(() => TrussModel.Parse(model.ToJson()))));
    }

    /// <summary>The places follow by hand from the arbitrary axis algorithm and the order scale, turn, move.</summary>
    [Theory]
    [InlineData("0 LINE 10 1 20 2 30 3 11 4 21 5 31 6 230 -1", "(1, 2, 3) (4, 5, 6)")]
    [InlineData("0 LWPOLYLINE 90 2 10 1 20 2 10 4 20 2 230 -1", "(-1, 2) (-4, 2)")]
    [InlineData("0 LWPOLYLINE 38 5 10 1 20 2 10 1 20 4 210 0 220 -1 230 0", "(1, -5, 2) (1, -5, 4)")]
    [InlineData("0 POLYLINE 30 5 210 1 230 0 0 VERTEX 10 1 20 2 0 VERTEX 10 1 20 4 0 SEQEND", "(5, 1, 2) (5, 1, 4)")]
    [InlineData("0 POLYLINE 70 8 0 VERTEX 10 1 20 2 30 3 0 VERTEX 10 4 20 5 30 6 0 SEQEND", "(1, 2, 3) (4, 5, 6)")]
    [InlineData("0 LWPOLYLINE 70 1 10 0 20 0 42 1 10 4 20 0", "(4, 0) (0, 0)")]
    [InlineData("0 INSERT 2 bar 10 10 20 0 41 2 50 90", "(10, 0) (10, 4)")]
    [InlineData("0 INSERT 2 bar 10 10 20 0 230 -1", "(-10, 0) (-12, 0)")]
    [InlineData("0 INSERT 2 bar 10 0 20 0 41 2 50 90 70 2 44 4", "(0, 0) (0, 4); (0, 4) (0, 8)")]
    [InlineData("0 INSERT 2 nest 10 0 20 5 41 3", "(3, 5) (9, 5)")]
    [InlineData("0 LINE 10 0 20 0 11 1 21 0 0 LINE 67 1 10 0 20 0 11 0 21 1", "(0, 0) (1, 0)")]
    [InlineData("0 LINE 10 0 20 0 11 1 21 0 0 LINE 10 1 20 0 11 0 21 0", "(0, 0) (1, 0)")]
    [InlineData("0 LINE 10 0 20 0 11 2 21 0 0 LINE 10 1 20 0 11 3 21 0", "(0, 0) (1, 0); (1, 0) (2, 0); (2, 0) (3, 0)")]
    public void Each_kind_of_line_lands_where_it_is_drawn(string entities, string expected) =>
        Assert.Equal(expected, Lines(Import(entities)));

    [Fact]
    public void Crossing_lines_are_joined_only_on_request()
    {
        const string Cross = "0 LINE 10 0 20 0 11 2 21 2 0 LINE 10 0 20 2 11 2 21 0";
        Assert.Equal(2, Import(Cross).Members.Count);
        Says(Import(Cross), "RED213", "Lines cross at 1 place, such as (1, 1, 0), and were not joined");
        var joined = Import(Cross, new() { JoinCrossings = true });
        Assert.Equal("(0, 0) (1, 1); (1, 1) (2, 2); (0, 2) (1, 1); (1, 1) (2, 0)", Lines(joined));
        Assert.Equal(2, Import(Cross + " 30 1 31 1", new() { JoinCrossings = true }).Members.Count);
    }

    [Fact]
    public void A_gap_is_closed_up_to_the_tolerance_and_reported_beyond_it()
    {
        const string Corner = "0 LINE 10 0 20 0 11 1 21 0 0 LINE 10 1.003 20 0 11 2 21 1";
        Assert.Equal(4, Import(Corner).Nodes.Count);
        Says(Import(Corner), "RED214", "misses another line by 0.003 m");
        Assert.Equal(3, Import(Corner, new() { Tolerance = 0.003 }).Nodes.Count);
    }

    [Fact]
    public void Layers_choose_lines_and_give_groups_and_sections()
    {
        const string Two = "0 LINE 8 IPE300 10 0 20 0 11 1 21 0 0 INSERT 8 web 2 bar 10 1 20 0 50 90";
        var model = Import(Two, new() { Section = "CHS 60.3x4" });
        Assert.Equal(
            [("IPE300", "IPE300"), ("web", "CHS 60.3x4")],
            model.Definition.Members.Select(m => (m.Group, m.Section))
        );
        Assert.Equal("(1, 0) (1, 2)", Lines(Import(Two, new() { Layers = ["WEB"] })));
        Assert.Contains("the layers are 'IPE300' and 'web'", ErrorOf(Drawing(Two), new() { Layers = ["wbe"] }));
    }

    [Fact]
    public void The_unit_comes_from_the_header_or_from_the_user()
    {
        string drawing = Drawing("0 LINE 10 0 20 0 11 1 21 0");
        string unitless = Scratch.Edit(drawing, "70\n6", "70\n0");
        Assert.Contains("states no unit of length", ErrorOf(unitless));
        Assert.Equal(ForceUnit.Kip, Read(unitless, new() { Length = LengthUnit.Foot }).Units.Force);
        Says(Read(drawing, new() { Length = LengthUnit.Centimetre }), "RED079", "says that it is in m");
    }

    [Theory]
    [InlineData("1251", "Пояс", "Пояс")]
    [InlineData("1252", "Stütze", "Stütze")]
    [InlineData("932", "弦材", "弦材")]
    [InlineData("1252", @"St\U+00FCtze", "Stütze")]
    public void Names_are_read_in_the_code_page_of_the_drawing(string page, string layer, string group)
    {
        string drawing = Drawing($"0 LINE 8 {layer} 10 0 20 0 11 1 21 0", $"9 $DWGCODEPAGE 3 ANSI_{page}");
        var model = TrussModel.ImportDxf(scratch.Write("a.dxf", TextDecoder.Named(page).GetBytes(drawing)));
        Assert.Equal(group, model.Members[0].Group);
        Assert.DoesNotContain(model.Warnings, warning => warning.Id == "RED079");
    }

    [Theory]
    [InlineData("0 LINE 10 0 20 0 11 1,5 21 0", "(84,1): RED211: Group code 11 of this 'LINE' must be a number")]
    [InlineData("0 LINE 10 0 20 0 11 1", "(78,1): RED211: This 'LINE' lacks a coordinate")]
    [InlineData("0 LINE ten 0", "(79,1): RED211: A group code of DXF should stand here")]
    [InlineData("0 LWPOLYLINE 90 3 10 0 20 0 10 1 20 0", "should have 3 vertices, but has 2")]
    [InlineData("0 POLYLINE 0 VERTEX 10 0 20 0", "no SEQEND follows")]
    [InlineData("0 INSERT 2 other 10 0 20 0", "refers to the block 'other'")]
    [InlineData("0 INSERT 2 loop 10 0 20 0", "puts 'loop' into itself")]
    [InlineData("0 INSERT 2 bar 10 0 20 0 70 30000 71 30000", "RED071: The drawing has more than 100,000 lines")]
    [InlineData("0 CIRCLE", "has no straight lines")]
    public void A_fault_in_a_drawing_is_named_at_its_line(string entities, string words) =>
        Assert.Contains(words, ErrorOf(Drawing(entities)));

    [Fact]
    public void A_drawing_that_is_cut_short_or_binary_is_refused()
    {
        Assert.Contains("ends without EOF", ErrorOf(Drawing("0 LINE 10 0 20 0 11 1 21 0")[..^10]));
        Assert.Contains("save it as ASCII DXF", ErrorOf("AutoCAD Binary DXF\r\n\u001A\0\0\0SECTION\0\u0002"));
    }

    [Theory]
    [InlineData("roof-truss")]
    [InlineData("tower-4")]
    [InlineData("kanno-1")]
    [InlineData("layout-8x8")]
    public void A_saved_drawing_reads_back(string name)
    {
        var model = Cases.Load(name);
        var read = Read(model.ToDxf());
        static object Described(Member member) =>
            (member.Id, member.From.Id, member.From.At, member.To.Id, member.To.At, member.Group, member.Section?.Id);
        Assert.Equal(model.Members.Select(Described), read.Members.Select(Described));
        Near.Equal(model.Volume * DxfUnits.SquareMillimetres(model.Units), read.Volume, 1e-12);
    }

    [Fact]
    public void A_design_is_saved_with_its_own_areas_and_without_what_it_has_removed()
    {
        var model = Brackets.Loaded().WithAreas([250, 0, 1234.5]);
        Assert.Contains($"{model.Members[2].Id}: 1234.5 mm2", model.ToDxf());
        Assert.Equal([250, 1234.5], Read(model.ToDxf()).Areas);
    }

    [Fact]
    public void Users_text_stays_text_in_a_saved_drawing()
    {
        string[] groups = [@"Ü/a:b*\U+0041 %%d ^J", "ü/A:B*", "labels", new string('g', 40), new string('g', 41)];
        var truss = Cases.Load("kanno-1").Definition;
        var members = truss.Members.Select((member, i) => member with { Group = groups[i % groups.Length] });
        var model = TrussModel.Create(truss with { Members = members.ToArray() });
        string drawing = model.ToDxf();
        Assert.True(Ascii.IsValid(drawing));
        Assert.DoesNotContain("%%", drawing);
        Assert.Equal(
            model.Members.Select(member => member.Group),
            Read(drawing).Members.Select(member => member.Group)
        );
    }

    /// <summary>
    /// A drawing in metres. Its block 'bar' runs 2 along x from its base, and 'nest' has that at (1, 0).
    /// </summary>
    private static string Drawing(string entities, string header = "") =>
        string.Join(
            '\n',
            (
                $"0 SECTION 2 HEADER 9 $INSUNITS 70 6 {header} 0 ENDSEC 0 SECTION 2 BLOCKS "
                + "0 BLOCK 2 bar 10 1 20 1 0 LINE 10 1 20 1 11 3 21 1 0 ENDBLK "
                + "0 BLOCK 2 nest 10 0 20 0 0 INSERT 2 bar 10 1 20 0 0 ENDBLK "
                + "0 BLOCK 2 loop 10 0 20 0 0 INSERT 2 loop 10 0 20 0 0 ENDBLK "
                + $"0 ENDSEC 0 SECTION 2 ENTITIES {entities} 0 ENDSEC 0 EOF"
            ).Split(' ', StringSplitOptions.RemoveEmptyEntries)
        );

    private static string Lines(TrussModel model) =>
        string.Join("; ", model.Members.Select(member => $"{member.From.At} {member.To.At}"));

    private static void Says(TrussModel model, string id, string words) =>
        Assert.Contains(model.Warnings.Select(Scratch.Short), found => found.Contains(id) && found.Contains(words));

    private TrussModel Read(string drawing, DxfOptions options = null) =>
        TrussModel.ImportDxf(scratch.Write("a.dxf", drawing), options);

    private TrussModel Import(string entities, DxfOptions options = null) => Read(Drawing(entities), options);

    private string ErrorOf(string drawing, DxfOptions options = null) =>
        Assert.Single(Scratch.Errors(() => Read(drawing, options)));
}
