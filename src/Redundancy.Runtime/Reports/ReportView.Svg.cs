using Redundancy.Reports;

namespace Redundancy;

public sealed partial class ReportView
{
    /// <summary>
    /// The view as a standalone SVG figure with its legend, on a white card that reads on light and dark pages.
    /// </summary>
    public string ToSvg(FigureOptions? options = null)
    {
        options ??= new();
        if (!double.IsFinite(options.Azimuth ?? 0) || options.Elevation is not (null or (>= -90 and <= 90)))
            throw new ArgumentOutOfRangeException(
                nameof(options),
                "The azimuth must be finite, and the elevation from -90 to 90 degrees."
            );
        return Figure.Svg(new Scene(this, options));
    }

    /// <summary>Saves <see cref="ToSvg"/> atomically.</summary>
    public void SaveSvg(string path, FigureOptions? options = null) => TextFile.Save(path, ToSvg(options));
}
