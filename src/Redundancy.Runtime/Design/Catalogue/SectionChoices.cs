using Redundancy.Definition;
using Redundancy.Design.Catalogue.Choice;
using Redundancy.Execution;
using Redundancy.Sections;
using Redundancy.Statics;

namespace Redundancy.Design.Catalogue;

/// <summary>
/// The designs that a model's catalogues allow. An option is one section for one group, and its rank is its place among
/// those of its group. A choice is one option for each group. A point may share a group among several.
/// </summary>
internal sealed class SectionChoices
{
    private readonly TrussDefinition truss;
    private readonly int[] groupOfMember;

    /// <summary>For each beam, its cross-section by rank; null for a bar.</summary>
    private readonly KnownSection[]?[] ofBeams;

    /// <param name="model">The truss.</param>
    /// <param name="groups">Its groups, each with at least one option.</param>
    /// <param name="work">The clock.</param>
    public SectionChoices(TrussModel model, SizedGroup[] groups, Work work)
    {
        Model = model;
        Groups = groups;
        truss = model.Definition with { Catalogues = default };
        groupOfMember = new AreaSpace(model).VariableOf;
        int[] start = new int[groups.Length + 1];
        for (int group = 0; group < groups.Length; group++)
            start[group + 1] = start[group] + groups[group].OptionCount;

        double[] AreasOf(Member member) =>
            groups[groupOfMember[member.Index]].Sections?.Select(each => each.Area).ToArray() ?? [model.Areas[member]];
        Areas = [.. model.Members.Select(AreasOf)];
        IEnumerable<double> Volumes(SizedGroup group) =>
            Enumerable
                .Range(0, group.OptionCount)
                .Select(rank => group.Members.Sum(member => Areas[member.Index][rank] * member.Length));
        Options = new ChoiceProgram(start, [.. groups.SelectMany(Volumes)]);

        Sections = SectionsByRank(work);
        Tension = ByRank((section, area) => section.Tension(area));
        Compression = ByRank((section, area) => section.Compression(area));
        Stiffness = ByRank((section, area) => section.Stiffness(area));

        var table = new SectionTable(truss);
        KnownSection[]? CrossSectionsOf(MemberDefinition member, int index)
        {
            if (model.Structure.Assembly.Elements[index] is not Beam)
                return null;
            var listed = groups[groupOfMember[index]].Sections?.Select(each => each.Section);
            return listed?.ToArray() ?? (table.Find(member.Section) is { } own ? [own] : null);
        }

        ofBeams = [.. truss.Members.Select(CrossSectionsOf)];
        YieldSurface[]? SurfacesOf(Member member) =>
            ofBeams[member.Index]
                ?.Select(each => YieldSurface.Of(truss, member.Material.Definition, each).Finer())
                .ToArray();
        Surfaces = [.. model.Members.Select(SurfacesOf)];
    }

    public TrussModel Model { get; }

    public SizedGroup[] Groups { get; }

    /// <summary>The options with their volumes as costs, and no rows.</summary>
    public ChoiceProgram Options { get; }

    /// <summary>For each member, its area by rank.</summary>
    public double[][] Areas { get; }

    /// <summary>For each column, its undamaged section by rank. The next three follow from these.</summary>
    public Section[][] Sections { get; }

    public double[][] Tension { get; }

    public double[][] Compression { get; }

    public double[][] Stiffness { get; }

    /// <summary>
    /// For each beam, its yield surface by rank; null for a bar, and for a beam that has no area. It has the finest
    /// fibres that an analysis may take, so that no cut shuts out a design that would pass.
    /// </summary>
    public YieldSurface[]?[] Surfaces { get; }

    public int[] Lightest => Options.Start[..^1];

    private int[] MemberOf => Model.Structure.Assembly.MemberOf;

    public int GroupOfColumn(int column) => groupOfMember[MemberOf[column]];

    /// <summary>The option of rank 0 for a member.</summary>
    public int FirstOption(int member) => Options.Start[groupOfMember[member]];

    public int FirstOptionOfColumn(int column) => FirstOption(MemberOf[column]);

    public int RankOfColumn(int column, int[] choice) => choice[GroupOfColumn(column)] - FirstOptionOfColumn(column);

    public double[] AreasOfColumn(int column) => Areas[MemberOf[column]];

    public int[] ColumnsOf(int group) =>
        Model.Structure.Assembly.ColumnsOf(Groups[group].Members.Select(member => member.Index));

    /// <summary>The choice in which each group takes the rank that has the greatest score.</summary>
    public int[] Best(Func<int, int, double> scoreOfGroupAndRank)
    {
        int BestRank(int group) =>
            Enumerable.Range(0, Groups[group].OptionCount).MaxBy(rank => scoreOfGroupAndRank(group, rank));
        return [.. Options.Groups.Select(group => Options.Start[group] + BestRank(group))];
    }

    public double[] PointOf(int[] choice)
    {
        double[] point = new double[Options.OptionCount];
        foreach (int option in choice)
            point[option] = 1;
        return point;
    }

    /// <summary>A design for analysis. It has no catalogues, which would be checked again each time.</summary>
    public TrussModel Design(int[] choice) => Model.Rebuilt(DefinitionOf(choice));

    /// <summary>A design for the user, who may size it again.</summary>
    public TrussModel Delivered(int[] choice) =>
        Model.Rebuilt(DefinitionOf(choice) with { Catalogues = Model.Definition.Catalogues });

    /// <summary>
    /// A truss whose areas and resistances are the means that a point gives them. Its losses are slow, and its struts
    /// keep their own lengths.
    /// </summary>
    public TrussModel Blend(double[] point)
    {
        List<SectionDefinition> sections = [];
        MemberDefinition Blended(MemberDefinition member, int index)
        {
            int first = FirstOption(index);
            if (ofBeams[index] is { } listed)
                sections.Add(
                    Blend(listed, point.AsSpan(first, listed.Length).ToArray()) with
                    {
                        Id = $"blend {index}",
                    }
                );
            double Mean(double[] byRank) => byRank.Select((value, k) => value * Math.Max(0, point[first + k])).Sum();
            double? Cap(double[] byRank) => Mean(byRank) is > 0 and double mean ? mean : null;
            int column = Model.Structure.Assembly.FirstColumn[index];
            return member with
            {
                Section = ofBeams[index] is null ? null : sections[^1].Id,
                Area = ofBeams[index] is null ? Mean(Areas[index]) : double.NaN,
                Buckling = new Buckling { Curve = BucklingCurve.None },
                TensionResistance = Cap(Tension[column]),
                CompressionResistance = Cap(Compression[column]),
            };
        }

        var slow = truss.Damage with { DynamicFactor = null };
        MemberDefinition[] members = [.. truss.Members.Select(Blended)];
        return Model.Rebuilt(truss with { Members = members, Sections = sections.ToArray(), Damage = slow });
    }

    /// <summary>A section with the mean strength of some, and the shape of the one that has the most weight.</summary>
    private static SectionDefinition Blend(KnownSection[] listed, double[] weights)
    {
        double? Mean(Func<SectionProperties, double?> property) =>
            listed.Zip(weights, (each, weight) => property(each.Properties) * Math.Max(0, weight)).Sum()
                is > 0
                    and var mean
                ? mean
                : null;
        return listed[Array.IndexOf(weights, weights.Max())].Definition with
        {
            Area = Mean(each => each.Area),
            PlasticModulusY = Mean(each => each.PlasticModulusY),
            PlasticModulusZ = Mean(each => each.PlasticModulusZ),
            TorsionModulus = Mean(each => each.TorsionModulus),
        };
    }

    private TrussDefinition DefinitionOf(int[] choice)
    {
        MemberDefinition Sized(MemberDefinition member, int index)
        {
            int group = groupOfMember[index];
            if (Groups[group].Sections is not { } sections)
                return member;
            return sections[choice[group] - Options.Start[group]].GivenTo(member);
        }

        return truss with
        {
            Members = truss.Members.Select(Sized).ToArray(),
        };
    }

    /// <summary>
    /// Assembles the truss once for each rank, so that a section resists here as it does in a design.
    /// </summary>
    private Section[][] SectionsByRank(Work work)
    {
        var sections = Array.ConvertAll(MemberOf, member => new Section[Areas[member].Length]);
        work.For(Groups.Max(group => group.OptionCount), (rank, _) =>
        {
            int[] choice = [.. Lightest.Select((first, group) => Math.Min(first + rank, Options.Start[group + 1] - 1))];
            var ofRank = new Assembly(DefinitionOf(choice), Model.Structure.Source.Elements).Sections();
            for (int column = 0; column < sections.Length; column++)
            {
                if (rank < sections[column].Length)
                    sections[column][rank] = ofRank[column];
            }
        });
        return sections;
    }

    private double[][] ByRank(Func<Section, double, double> valueAtArea) =>
        [.. Sections.Select((byRank, column) => byRank.Zip(AreasOfColumn(column), valueAtArea).ToArray())];
}
