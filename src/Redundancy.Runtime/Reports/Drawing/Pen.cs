namespace Redundancy.Reports;

/// <summary>
/// How members are stroked. All the members of one pen make one path, which keeps thousands of them quick to redraw.
/// </summary>
/// <param name="Layer">Higher layers are drawn later.</param>
/// <param name="Colour">The stroke.</param>
/// <param name="Width">In pixels.</param>
/// <param name="Dashed">True for a damaged member.</param>
internal sealed record Pen(int Layer, string Colour, double Width, bool Dashed = false)
{
    /// <summary>Everything but the width, which the page changes as it zooms.</summary>
    public string Attributes =>
        $"stroke=\"{Colour}\"" + (Dashed ? " stroke-dasharray=\"7 5\" stroke-linecap=\"butt\"" : "");

    public string Swatch =>
        $"<path d=\"M0 0h{Ink.Px(Ink.SwatchLength)}\" {Attributes} stroke-width=\"{Ink.Px(Width)}\"/>";
}
