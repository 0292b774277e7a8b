namespace Redundancy.Files;

/// <summary>What a workbook says of a cell's value. Every cell of a text file is <see cref="Text"/>.</summary>
internal enum CellForm : byte
{
    Text,

    /// <summary>The text is the number's shortest exact digits, with a decimal point.</summary>
    Number,

    /// <summary>A number that is shown as a percentage.</summary>
    Percentage,
    Date,
    Error,

    /// <summary>A formula whose value was not saved.</summary>
    Uncalculated,

    /// <summary>Covered by a merged cell that starts in a column to its left.</summary>
    MergedAcross,
}

/// <summary>A cell without its quotes and outer spaces, and where it starts in the file.</summary>
internal readonly record struct Cell(string Text, int Start, CellForm Form = CellForm.Text)
{
    /// <summary>Whether it repeats the value of a merged cell that starts above it.</summary>
    public bool IsMergedDown { get; init; }

    public bool IsBlank => Text.Length == 0;

    public bool IsNumber => Form is CellForm.Number or CellForm.Percentage;
}
