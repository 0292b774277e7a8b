using System.IO.Compression;

namespace Redundancy.Tests.Files;

/// <summary>Workbooks as people and programs make them.</summary>
public sealed class WorkbookTests : IDisposable
{
    private const string Rods = "Member|Start node|End node|A (cm2)\n1|1|4|10\n2|2|4|10\n";

    private readonly Scratch scratch = new();
    private readonly RawWorkbook book = RawWorkbook.ThreeRods();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Sheets_with_units_in_their_headings_are_a_whole_model()
    {
        var model = Load(book.ToBytes());
        Assert.Empty(model.Warnings);
        Assert.Equal(5.17, model.WithDamage(0).WorstCase().LoadFactor.Value, 9);
    }

    [Theory]
    [InlineData(
        "Members",
        "Hanger, revision 2\n\n|Member|From|To|Area|Notes\n|||| (cm2)\n"
            + "|1|1|4|10\n\n|||||see drawing\n|2|2|4|10\n|3|3|4|10"
    )]
    [InlineData("Members", Rods + "3|3|4|~><f>5*2</f><v>10</v>\n~t=\"str\"><f>\"\"</f><v></v>")]
    [InlineData(
        "Members",
        Rods + "~t=\"inlineStr\"><is><r><t> _x0033_</t></r><rPh><t>san</t></rPh></is>|3.0|4e0|~s=\"4\"><v>10</v>"
    )]
    [InlineData("Members", Rods + "3|3|4|~t=\"str\"><v>10,0</v>")]
    [InlineData("Supports", "Joint|Ux|Uy|Uz\n1|x|x|x\n2|fixed|free\n2|free|fixed\n3|x|x")]
    [InlineData("Actions", "Load case|Node|Fy (N)\nsnow|4|-100000")]
    [InlineData("Combinations", "Combination|Load case|Factor|Type\nservice|snow|~s=\"3\"><v>1</v>|Variable")]
    [InlineData("Requirements", "")]
    [InlineData("Model", "Hanger|revision 2\nNote|Value|Setting\nas usual|1|maxEvents\nnot set||residual")]
    [InlineData("Notes", "anything|~t=\"e\"><v>#REF!</v>")]
    public void A_sheet_as_people_make_it_gives_the_clean_model(string sheet, string rows)
    {
        var clean = Load(book.ToBytes());
        var model = Load(book.With(sheet, rows).ToBytes());
        Assert.Equal(clean.Definition, model.Definition);
        Assert.Empty(model.Warnings);
    }

    [Fact]
    public void Combinations_can_have_a_column_for_each_action()
    {
        book.With("Actions", "Action|Kind|Node|Fy (kN)\ndead|permanent|4|-10\nsnow|variable|4|-100\nsnow||4|-20")
            .With("Combinations", "Combination|maxEvents|Dead|Snow\nultimate|0|1.35|1.5\nsnow alone||0|1");
        var model = Load(book.ToBytes());
        var tip = model.Nodes["4"];
        Assert.Equal(
            [(-13.5, -180), (0, -120)],
            model.LoadCases.Select(each => (each.Permanent[tip].Y, each.Variable[tip].Y))
        );
        Assert.Equal([0, null], model.Definition.LoadCases.Select(each => each.MaxEvents));
    }

    [Fact]
    public void A_name_merged_over_rows_is_that_of_each_but_a_merged_load_is_refused()
    {
        const string Rows = "Loads\nAction|Node|Fy (kN)\nsnow|4|-60\n|4|";
        static string Merged(string range) =>
            $"<mergeCells><mergeCell ref=\"A1:C1\"/><mergeCell ref=\"A3:A4\"/>{range}</mergeCells>";
        var model = Load(book.With("Actions", Rows + "-40", Merged("")).ToBytes());
        Assert.Equal(-100, model.Actions["snow"].Loads[model.Nodes["4"]].Y);
        book.With("Actions", Rows, Merged("<mergeCell ref=\"C3:C4\"/>"));
        Assert.StartsWith(
            "(Actions!C4): error RED192: The cell for 'fy' is merged with the cell above",
            Error(book.ToBytes())
        );
        book.With(
            "Actions",
            "Action|Node|Fx (kN)|Fy (kN)\nsnow|4|-60",
            "<mergeCells><mergeCell ref=\"C2:D2\"/></mergeCells>"
        );
        Assert.StartsWith(
            "(Actions!D2): error RED192: The cell for 'fy' is merged with the cell on",
            Error(book.ToBytes())
        );
    }

    [Theory]
    [InlineData(
        "Members",
        Rods + "3|3|4|~><f>D3</f>",
        "(Members!D4): error RED192: The cell for 'area' holds the formula '=D3' without"
    )]
    [InlineData(
        "Members",
        Rods + "3|3|4|~t=\"e\"><f>1/0</f><v>#DIV/0!</v>",
        "(Members!D4): error RED192: The cell for 'area' holds the error '#DIV/0!'"
    )]
    [InlineData(
        "Members",
        Rods + "~s=\"1\"><v>46267</v>|3|4|10",
        "(Members!A4): error RED192: The cell for 'id' holds a date"
    )]
    [InlineData(
        "Members",
        Rods + "3|3|4|~s=\"2\"><v>46143</v>",
        "(Members!D4): error RED192: The cell for 'area' holds a date"
    )]
    [InlineData(
        "Members",
        Rods + "~s=\"3\"><v>0.5</v>|3|4|10",
        "(Members!A4): error RED192: The cell for 'id' holds a percentage"
    )]
    [InlineData("Members", Rods + "3|3|4", "(Members!D4): error RED076: The cell for 'area' is empty")]
    [InlineData("Members", Rods + "3|3|Tip|10", "(Members!C4): error RED010: There is no node 'Tip'")]
    [InlineData(
        "Members",
        Rods + "3|3|4|~t=\"str\"><v>1.000</v>",
        "(Members!D4): error RED082: '1.000' could be 1 or 1000"
    )]
    [InlineData("Members", "id|from|to|area\n1|1|4|10", "(Members!D1): error RED083: The column 'area' has no unit")]
    [InlineData(
        "Supports",
        "node|support\n1|pinned\nTop|pinned",
        "(Supports!A3): error RED010: There is no node 'Top'"
    )]
    [InlineData("Combinations", "id|action|factor|kind\na|snwo|1|variable", "(Combinations!B2): error RED131")]
    [InlineData("Combinations", "id|action|factor\na|snow|1", "(Combinations!C2): error RED076: Nothing says whether")]
    [InlineData(
        "Combinations",
        "id|action|factor|kind\na|snow||variable",
        "(Combinations!B2): error RED076: The row needs both"
    )]
    [InlineData(
        "Combinations",
        "id|maxEvents\na|0\na|1",
        "(Combinations!B3): error RED075: 'a' has another 'maxEvents' on row 2"
    )]
    [InlineData(
        "Model",
        "setting|value\nmaxEvnts|2",
        "(Model!A2): error RED074: Unknown setting 'maxEvnts'; did you mean 'maxEvents'?"
    )]
    [InlineData("Model", "format|3", "(Model!B1): error RED073: The file is in format 3")]
    [InlineData("Model", "maxVolume|20", "(Model!B1): error RED083: This limit needs the model's units")]
    [InlineData("Joints", "id|x|y", "(Joints!A1): error RED193: The sheets 'Nodes' and 'Joints' both hold the nodes")]
    public void A_fault_is_named_by_its_sheet_and_cell(string sheet, string rows, string error) =>
        Assert.StartsWith(error, Error(book.With(sheet, rows).ToBytes()));

    [Fact]
    public void A_missing_sheet_is_named_with_its_columns() =>
        Assert.EndsWith(
            "needs a sheet 'Materials', with the columns id, yieldStress",
            Error(book.Without("Materials").ToBytes())
        );

    [Fact]
    public void The_row_that_an_error_shows_settles_the_meaning_of_0_and_1()
    {
        var clean = Load(book.ToBytes());
        string error = Error(book.With("Supports", "Node|Rx|Ry\n1|0|0\n2|0|0\n3|0|0\n4|1|1").ToBytes());
        string row = error[error.IndexOf("If 0 means held", StringComparison.Ordinal)..].Split('`')[1];
        Assert.Equal(clean.Definition, Load(book.With("Model", row).ToBytes()).Definition);
    }

    [Fact]
    public void The_zero_that_a_program_saved_for_a_formula_is_no_value()
    {
        var parts = book.With("Actions", "Action|Node|Fx (kN)|Fy (kN)\nsnow|4|~><f>2*3</f><v>0</v>|-100").Parts();
        parts["book.xml"] = Scratch.Edit(parts["book.xml"], "</sheets>", "</sheets><calcPr fullCalcOnLoad=\"1\"/>");
        Assert.StartsWith("(Actions!C2): error RED192", Error(RawWorkbook.Zip(parts)));
    }

    [Fact]
    public void What_is_hidden_is_read_and_what_is_not_read_is_named()
    {
        var clean = Load(book.ToBytes());
        var parts = book.With("Members", Rods + "3|3|4|10||check").With("Wind loads", "a").Parts();
        parts["s1.xml"] = Scratch.Edit(parts["s1.xml"], "<row r=\"3\"", "<row hidden=\"1\" r=\"3\"");
        parts["book.xml"] = Scratch.Edit(parts["book.xml"], "name=\"Supports\"", "name=\"Supports\" state=\"hidden\"");
        var model = Load(RawWorkbook.Zip(parts));
        Assert.Equal(clean.Definition, model.Definition);
        Assert.Equal(
            [("Wind loads", 1, 1), ("Nodes", 3, 1), ("Members", 4, 6), ("Supports", 1, 1)],
            model.Warnings.Select(warning => (warning.Sheet, warning.Line.Value, warning.Column.Value))
        );
    }

    [Theory]
    [InlineData("unpacks to more than 64 MB")]
    [InlineData("holds more than 1,000 parts")]
    [InlineData("nests its XML more than 32 deep")]
    [InlineData("goes past 1,024 columns")]
    [InlineData("holds over 32,767 characters")]
    [InlineData("has more than 67,108,864 characters")]
    public void A_workbook_past_a_limit_is_refused(string limit)
    {
        static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
        var parts = book.Parts();
        void Insert(string xml) =>
            parts["s1.xml"] = Scratch.Edit(parts["s1.xml"], "</sheetData>", xml + "</sheetData>");
        void SetFirstText(int length) =>
            parts["texts.xml"] = Scratch.Edit(parts["texts.xml"], "Grade", new string('a', length));
        switch (limit)
        {
            case "unpacks to more than 64 MB":
                parts["padding"] = new string(' ', 64 << 20);
                break;
            case "holds more than 1,000 parts":
                Enumerable.Range(0, 1000).ToList().ForEach(k => parts[$"part{k}"] = "");
                break;
            case "nests its XML more than 32 deep":
                Insert($"<row>{Repeat("<a>", 100_000)}{Repeat("</a>", 100_000)}</row>");
                break;
            case "goes past 1,024 columns":
                Insert("<row r=\"9\"><c r=\"XFD9\"><v>1</v></c></row>");
                break;
            case "holds over 32,767 characters":
                SetFirstText(32_768);
                break;
            default:
                SetFirstText(32_767);
                parts["s0.xml"] = Scratch.Edit(
                    parts["s0.xml"],
                    "</sheetData>",
                    Repeat("<row><c t=\"s\"><v>0</v></c></row>", 2100) + "</sheetData>"
                );
                break;
        }

        string error = Error(RawWorkbook.Zip(parts));
        Assert.Contains("RED071", error);
        Assert.Contains(limit, error);
    }

    [Fact]
    public void A_digit_that_changed_on_the_disk_is_found_by_the_checksum()
    {
        byte[] bytes = RawWorkbook.Zip(book.Parts(), CompressionLevel.NoCompression);
        bytes[bytes.AsSpan().IndexOf("<v>235"u8) + 3] = (byte)'9';
        Assert.Contains("RED070: This is no .xlsx workbook, or a damaged one", Error(bytes));
    }

    [Fact]
    public void An_old_or_encrypted_workbook_is_told_how_to_be_saved() =>
        Assert.EndsWith("save it as .xlsx, without a password", Error([0xD0, 0xCF, 0x11, 0xE0, 0, 0]));

    [Fact]
    public void A_model_without_a_workbook_does_not_load_the_library()
    {
        Assert.Equal("False", StartupHook.Output("libraries", scratch.CopyTables()).Trim());
        Assert.Equal("True", StartupHook.Output("libraries", scratch.Write("a.xlsx", book.ToBytes())).Trim());
    }

    private TrussModel Load(byte[] bytes) => TrussModel.Load(scratch.Write("model.xlsx", bytes));

    /// <summary>The one error, from the end of the file's name on.</summary>
    private string Error(byte[] bytes)
    {
        var findings = Assert.Throws<InvalidModelException>(() => Load(bytes)).Findings;
        return Assert.Single(findings, finding => finding.Severity == Severity.Error).ToString()[
            scratch.PathOf("model.xlsx").Length..
        ];
    }
}
