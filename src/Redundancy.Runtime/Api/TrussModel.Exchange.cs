using Redundancy.Execution;
using Redundancy.Files;
using Redundancy.Reports;
using Redundancy.Stability;
using Redundancy.Validation;

namespace Redundancy;

public sealed partial class TrussModel
{
    /// <summary>
    /// Reads the lines and polylines of a DXF drawing as a draft, which has no supports and no loads. Save it and add
    /// those, or add them through <see cref="ToBuilder"/>.
    /// </summary>
    /// <param name="path">A drawing in ASCII DXF, of any release.</param>
    /// <param name="options">The tolerance, the layers, and what the drawing does not say.</param>
    /// <returns>The draft. Its <see cref="Warnings"/> say what was joined, left out and assumed.</returns>
    /// <exception cref="InvalidModelException">The drawing cannot be read, or has no lines or no unit.</exception>
    public static TrussModel ImportDxf(string path, DxfOptions? options = null)
    {
        options ??= new();
        if (!Enum.IsDefined(options.Length ?? default) || !Enum.IsDefined(options.Force ?? default))
            throw new ArgumentOutOfRangeException(nameof(options), "The units are not among the known ones.");
        if (options.Tolerance is { } tolerance && !Numbers.IsPositive(tolerance))
            throw new ArgumentOutOfRangeException(nameof(options), "The tolerance must be a positive length.");
        return Read(path, FileKind.Dxf, (source, files, log) =>
        {
            var drawing = new DxfReader(source, options, log);
            var draft = drawing.Read();
            return new ModelOrigin(files, drawing.Locate).Create(draft, log.Problems, DxfReader.Waived);
        });
    }

    /// <summary>
    /// The members as a DXF drawing, with a layer for each group and each member's section or area as text.
    /// </summary>
    public string ToDxf() => DxfWriter.Write(this);

    /// <summary>Writes <see cref="ToDxf"/>. If that fails, an earlier file at the path stays as it was.</summary>
    /// <exception cref="IOException">The file could not be written.</exception>
    /// <exception cref="UnauthorizedAccessException">The file or its folder is read-only.</exception>
    public void SaveDxf(string path) => TextFile.Save(path, ToDxf());

    /// <summary>
    /// One scenario as a linear elastic deck for CalculiX, whose header gives the figures to compare. That of a truss
    /// is also in the form that Abaqus reads. After a sudden loss it is the sudden state.
    /// </summary>
    /// <param name="scenario">The load case and the damage.</param>
    /// <param name="loadFactor">What the variable load is multiplied by.</param>
    /// <param name="cancellationToken">Stops the work with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="InvalidModelException">A material has no modulus.</exception>
    /// <exception cref="SolverException">The elastic result did not pass its check.</exception>
    public CalculixDeck ExportCalculix(
        Scenario scenario,
        double loadFactor = 1,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(scenario);
        if (!Numbers.IsNotNegative(loadFactor))
            throw new ArgumentOutOfRangeException(
                nameof(loadFactor),
                loadFactor,
                "The load factor must be from 0 to 1e30."
            );
        var work = Work.Start(cancellationToken: cancellationToken);
        var exported = new ExportedScenario(this, Own(scenario), loadFactor, work);
        return new CalculixDeck(DeckWriter.Write(exported), exported.Result.Warned([exported.Scenario.LoadCase], work));
    }
}
