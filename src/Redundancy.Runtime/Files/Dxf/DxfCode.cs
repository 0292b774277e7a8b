namespace Redundancy.Files;

/// <summary>The group codes of DXF that are read or written.</summary>
internal static class DxfCode
{
    public const int Type = 0;
    public const int Text = 1;
    public const int Name = 2;
    public const int LineType = 6;
    public const int Layer = 8;
    public const int Variable = 9;

    /// <summary>The x of an entity's first point.</summary>
    public const int Point = 10;

    public const int SecondPoint = 11;

    /// <summary>From the code of an x to that of its y.</summary>
    public const int ToY = 10;

    public const int ToZ = 20;
    public const int Elevation = 38;
    public const int Height = 40;

    /// <summary>An INSERT's scale along x. Those along y and z follow.</summary>
    public const int Scale = 41;

    public const int Bulge = 42;
    public const int ColumnSpacing = 44;
    public const int RowSpacing = 45;
    public const int Rotation = 50;
    public const int Invisible = 60;
    public const int Colour = 62;
    public const int PaperSpace = 67;
    public const int Flags = 70;
    public const int Columns = 70;
    public const int Rows = 71;
    public const int Alignment = 72;
    public const int VertexCount = 90;
    public const int Extrusion = 210;
    public const int Comment = 999;
    public const int ExtendedText = 1000;
    public const int Application = 1001;
}
