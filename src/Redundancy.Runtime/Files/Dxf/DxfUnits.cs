using Redundancy.Definition;

namespace Redundancy.Files;

/// <summary>The units of a drawing, which its header states in $INSUNITS.</summary>
internal static class DxfUnits
{
    private static readonly (string Code, LengthUnit Unit)[] Known =
    [
        ("1", LengthUnit.Inch),
        ("2", LengthUnit.Foot),
        ("4", LengthUnit.Millimetre),
        ("5", LengthUnit.Centimetre),
        ("6", LengthUnit.Metre),
    ];

    public static string CodeOf(LengthUnit unit) => Array.Find(Known, known => known.Unit == unit).Code;

    public static double SquareMillimetres(Units units) =>
        units.SquareMetres() / (units with { Area = AreaUnit.SquareMillimetre }).SquareMetres();

    /// <summary>
    /// The model's units: the drawing's length, with the areas and stresses that are usual beside it.
    /// </summary>
    public static Units Of(DxfDocument drawing, DxfOptions options, FileLog log)
    {
        string? code = drawing.Variable("$INSUNITS");
        var stated = Known.Where(known => known.Code == code).Select(known => (LengthUnit?)known.Unit).FirstOrDefault();
        if ((options.Length ?? stated) is not { } length)
        {
            string cause = code is null or "0" ? "states no unit of length" : "is in a unit that a model lacks";
            throw log.Abort(
                ImportLog.MalformedDrawing,
                drawing.Start,
                $"The drawing {cause}; give one (--length, or Length)"
            );
        }

        static string SymbolOf(LengthUnit unit) => (Units.Metric with { Length = unit }).LengthSymbol;
        if (stated is { } own && own != length)
            log.Report(
                FileRules.Assumed,
                drawing.Start,
                $"The drawing says that it is in {SymbolOf(own)}, but its numbers were read as "
                    + $"{SymbolOf(length)}, as asked"
            );
        return length is LengthUnit.Inch or LengthUnit.Foot
            ? new Units(length, AreaUnit.SquareInch, options.Force ?? ForceUnit.Kip, StressUnit.Ksi)
            : new Units(
                length,
                AreaUnit.SquareMillimetre,
                options.Force ?? ForceUnit.Kilonewton,
                StressUnit.Megapascal
            );
    }
}
