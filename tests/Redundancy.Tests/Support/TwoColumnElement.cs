using Redundancy.Definition;
using Redundancy.Statics;

namespace Redundancy.Tests;

/// <summary>
/// An element that the product has never seen. Beside a bar's axial force it carries a shear force across its axis,
/// with other resistances and another stiffness.
/// </summary>
/// <param name="bar">The bar that it replaces.</param>
/// <param name="rigidAtFrom">
/// Whether the shear's moment goes into the first node, which must then turn. Otherwise something outside takes it.
/// </param>
internal sealed class TwoColumnElement(Bar bar, bool rigidAtFrom) : Element(bar.From, bar.To, bar.Length)
{
    /// <summary>
    /// The shear resistance in each direction, and the shear stiffness, as shares of those in tension.
    /// </summary>
    public const double Positive = 0.2,
        Negative = 0.15,
        Stiffness = 0.1;

    public override MemberAxes Axes => bar.Axes;

    public override EndFreedoms FreedomsAtFrom =>
        rigidAtFrom ? EndFreedoms.TranslationsAndRotations : EndFreedoms.Translations;

    public override EndFreedoms FreedomsAtTo => EndFreedoms.Translations;

    public override int ColumnCount => 2;

    /// <summary>The model with about two thirds of its members replaced, half of those with a rigid end.</summary>
    public static TrussModel Mixed(TrussModel model, int seed)
    {
        Element Replace(Bar bar) =>
            ((seed % 3 + 2 * bar.From + bar.To) % 3) switch
            {
                0 => bar,
                1 => new TwoColumnElement(bar, rigidAtFrom: false),
                _ => new TwoColumnElement(bar, rigidAtFrom: true),
            };

        return With(model, Replace);
    }

    public static TrussModel With(TrussModel model, Func<Bar, Element> replace) =>
        TrussModel.Create(model.Definition, null, new StaticsSource { Elements = replace });

    public override EndLoads Column(int column)
    {
        if (column == 0)
            return bar.Column(0);

        // The shear acts a quarter turn about z from the axis, or along x on a member that is parallel to z.
        var axis = bar.Column(0).AtTo.Force;
        var across = axis.X == 0 && axis.Y == 0 ? new TrussVector(1, 0, 0) : new TrussVector(-axis.Y, axis.X, 0);
        across = Geometry.Scale(across, 1 / across.Length);
        var turn = new TrussVector(
            axis.Y * across.Z - axis.Z * across.Y,
            axis.Z * across.X - axis.X * across.Z,
            axis.X * across.Y - axis.Y * across.X
        );
        var moment = Geometry.Scale(turn, rigidAtFrom ? -Length : 0);
        return new EndLoads(new(Geometry.Scale(across, -1), moment), new(across));
    }

    public override Section SectionOf(int column)
    {
        var axial = bar.SectionOf(0);
        if (column == 0)
            return axial;
        return new Section(
            Positive * axial.TensionPerArea,
            Negative * axial.TensionPerArea,
            Stiffness * axial.StiffnessPerArea
        );
    }

    public override EndLoads Weight(TrussVector gravity) => bar.Weight(gravity);
}
