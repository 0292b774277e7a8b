namespace Redundancy.Reports;

/// <summary>The plastic hinges of a frame: a table for reading, and columns for the CSV of its members.</summary>
internal static class HingeTables
{
    /// <summary>A row for each hinge; no table if there is none.</summary>
    public static IEnumerable<ReportTable> Of(LimitResult? result)
    {
        if (result is not { Hinges: [_, ..] hinges })
            yield break;
        var model = result.Model;
        Column[] Numbers(IEnumerable<(string Header, Func<PlasticHinge, double> Of)> alike)
        {
            double noise = Words.Noise * alike.Max(each => hinges.Max(hinge => Math.Abs(each.Of(hinge))));
            double Clean(double value) => Math.Abs(value) <= noise ? 0 : value;
            return [.. alike.Select(each => new Column(each.Header, null, [.. hinges.Select(each.Of).Select(Clean)]))];
        }

        var forces = FrameComponents
            .OfSections(model)
            .Select(each => (each.Label, (Func<PlasticHinge, double>)(hinge => each.Of(hinge.Forces!.Value))));
        yield return FrameTables.Table(
            "Plastic hinges, with their rotations in the collapse mode",
            [
                new("Member", [.. hinges.Select(hinge => hinge.Member.Id)], null),
                new($"At ({model.Units.LengthSymbol})", null, [.. hinges.Select(Distance)]),
                .. Numbers([.. Rotations(model), .. model.Dimension == 2 ? [] : new[] { TwistColumn }]),
                .. result.MemberForces is null ? [] : Numbers(forces),
            ]
        );
    }

    /// <summary>For each member, the hinges at its ends, the one that turns most between them, and its twist.</summary>
    public static IEnumerable<Column> Columns(LimitResult? result)
    {
        if (result?.CollapseShape is null)
            return [];
        var model = result.Model;
        var byMember = result.Hinges.ToLookup(hinge => hinge.Member.Index);
        Column Of(string header, Func<PlasticHinge, bool> isThere, Func<PlasticHinge, double> value)
        {
            double Cell(Member member) =>
                byMember[member.Index].Where(isThere).MaxBy(hinge => double.Hypot(hinge.RotationY, hinge.RotationZ))
                    is { } hinge
                    ? value(hinge)
                    : double.NaN;
            return new(header, null, [.. model.Members.Select(Cell)]);
        }

        static bool IsInSpan(PlasticHinge hinge) => hinge is { Place: > 0 and < 1, Twist: 0 };
        IEnumerable<Column> At(string place, Func<PlasticHinge, bool> isThere) =>
            Rotations(model).Select(each => Of($"{place} hinge: {each.Header.ToLowerInvariant()}", isThere, each.Of));
        return
        [
            .. At("From", hinge => hinge.Place == 0),
            .. At("To", hinge => hinge.Place == 1),
            Of($"Span hinge at ({model.Units.LengthSymbol})", IsInSpan, Distance),
            .. At("Span", IsInSpan),
            .. model.Dimension == 2 ? [] : new[] { Of(TwistColumn.Header, hinge => hinge.Twist != 0, TwistColumn.Of) },
        ];
    }

    private static (string Header, Func<PlasticHinge, double> Of) TwistColumn => ("Twist (rad)", hinge => hinge.Twist);

    private static double Distance(PlasticHinge hinge) => hinge.Place * hinge.Member.Length;

    private static IEnumerable<(string Header, Func<PlasticHinge, double> Of)> Rotations(TrussModel model)
    {
        yield return ("Rotation y (rad)", hinge => hinge.RotationY);
        if (model.Dimension == 3)
            yield return ("Rotation z (rad)", hinge => hinge.RotationZ);
    }
}
