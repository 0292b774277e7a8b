namespace Redundancy;

/// <summary>What a file holds, as far as its first bytes tell.</summary>
public enum FileKind
{
    /// <summary>None of the others, or a file that cannot be read.</summary>
    Unknown,

    /// <summary>JSON, as a model file is.</summary>
    Model,

    /// <summary>What the command line prints with <c>--json</c>.</summary>
    Result,

    /// <summary>A table of comma-separated values.</summary>
    Table,

    /// <summary>A spreadsheet's workbook, or another archive.</summary>
    Workbook,

    /// <summary>A Nastran deck.</summary>
    Nastran,

    /// <summary>A CalculiX or Abaqus deck.</summary>
    Calculix,

    /// <summary>A drawing in DXF, as text.</summary>
    Dxf,

    /// <summary>A drawing in DWG or in binary DXF.</summary>
    BinaryDrawing,
}
