namespace Redundancy.Reports;

/// <summary>
/// How lines are stroked. All the members of one pen make one path, which keeps thousands of them quick to redraw.
/// </summary>
/// <param name="Layer">Higher layers are drawn later.</param>
/// <param name="Colour">The stroke.</param>
/// <param name="Width">In pixels.</param>
/// <param name="Dashed">True for a damaged member.</param>
internal sealed record Pen(int Layer, string Colour, double Width, bool Dashed = false)
{
    /// <summary>Whether fine gaps cross the line, as they do a member whose force is not unique.</summary>
    public bool IsHatched { get; init; }

    /// <summary>The distance from dot to dot of a dotted line, in pixels; zero for any other.</summary>
    public double Dots { get; init; }

    /// <summary>Whether a tint of its colour fills what it outlines.</summary>
    public bool IsFilled { get; init; }

    /// <summary>Everything but the width, which the page changes as it zooms.</summary>
    public string Attributes =>
        $"stroke=\"{Colour}\""
        + this switch
        {
            { Dashed: true } => " stroke-dasharray=\"7 5\" stroke-linecap=\"butt\"",
            { IsHatched: true } => " stroke-dasharray=\"4 1\" stroke-linecap=\"butt\"",
            { Dots: > 0 } => $" stroke-dasharray=\"0.1 {Ink.Px(Dots)}\" stroke-linecap=\"round\"",
            { IsFilled: true } => $" fill=\"{Colour}\" fill-opacity=\"0.16\"",
            _ => "",
        };

    public string Swatch
    {
        get
        {
            string length = Ink.Px(Ink.SwatchLength);
            string path = IsFilled ? $"M0 5l{length}-10v10z" : $"M0 0h{length}";
            return $"<path d=\"{path}\" {Attributes} stroke-width=\"{Ink.Px(Width)}\"/>";
        }
    }
}
