using Redundancy.Definition;
using Redundancy.Sections;
using Redundancy.Sparse;

namespace Redundancy.Statics;

/// <summary>
/// The elements of a truss, one for each member, and the numbering that joins them: the rows of B are the
/// <see cref="Freedoms"/>, and its columns are those of the elements, member after member.
/// </summary>
internal sealed class Assembly
{
    /// <param name="truss">A valid definition.</param>
    /// <param name="replace">Gives another element in place of a bar. This is how tests try new elements.</param>
    public Assembly(TrussDefinition truss, Func<Bar, Element>? replace = null)
    {
        Truss = Expansion.Of(truss);
        var table = new SectionTable(truss);
        CrossSections = [.. truss.Members.Select(member => table.Find(member.Section))];
        Topology = new Topology(truss);
        Elements = new Element[truss.Members.Count];
        bool[] isBeam = Truss.FindBeams();
        HasBeams = isBeam.Contains(true);
        for (int member = 0; member < Elements.Length; member++)
        {
            var bar = new Bar(Truss, Topology, member, CrossSections[member]?.Properties);
            Elements[member] = isBeam[member] ? BeamOf(bar, member) : replace?.Invoke(bar) ?? bar;
        }

        (FirstColumn, MemberOf) = NumberColumns(Elements);
        Freedoms = new Freedoms(truss, Elements);
    }

    /// <summary>The same truss with other elements.</summary>
    public Assembly(Assembly other, Element[] elements)
    {
        Truss = other.Truss;
        CrossSections = other.CrossSections;
        Topology = other.Topology;
        HasBeams = other.HasBeams;
        Elements = elements;
        (FirstColumn, MemberOf) = NumberColumns(Elements);
        Freedoms = new Freedoms(Truss, Elements);
    }

    /// <summary>The definition, expanded.</summary>
    public TrussDefinition Truss { get; }

    /// <summary>The cross-section that each member names, if any.</summary>
    public KnownSection?[] CrossSections { get; }

    public Topology Topology { get; }

    public Element[] Elements { get; }

    /// <summary>Whether some element is a <see cref="Beam"/> or a <see cref="FibreBeam"/>.</summary>
    public bool HasBeams { get; }

    public Freedoms Freedoms { get; }

    /// <summary>Member i owns the columns FirstColumn[i] to FirstColumn[i + 1] − 1.</summary>
    public int[] FirstColumn { get; }

    /// <summary>The member that owns each column.</summary>
    public int[] MemberOf { get; }

    public int ColumnCount => MemberOf.Length;

    /// <summary>Whether a column is a moment or the torque of a beam, which has no resistance of its own.</summary>
    public bool IsMoment(int column) =>
        HasBeams && Elements[MemberOf[column]] is Beam && column != FirstColumn[MemberOf[column]];

    public IEnumerable<int> ColumnsOf(int member) =>
        Enumerable.Range(FirstColumn[member], Elements[member].ColumnCount);

    /// <summary>The columns of some members. They ascend if the members do.</summary>
    public int[] ColumnsOf(IEnumerable<int> members) => [.. members.SelectMany(ColumnsOf)];

    /// <summary>Whether a column acts only on the inner rows of its member.</summary>
    public bool IsInner(int column) =>
        Elements[MemberOf[column]] is FibreBeam beam && column - FirstColumn[MemberOf[column]] >= beam.Beam.ColumnCount;

    /// <summary>Those columns of a member that are its axial force.</summary>
    public IEnumerable<int> AxialColumnsOf(int member) =>
        ColumnsOf(member).Where(column => Elements[member].IsAxial(column - FirstColumn[member]));

    /// <summary>The inner rows of a member, if a load can lie on them.</summary>
    public IEnumerable<int> LoadedRowsOf(int member) =>
        Elements[member] is FibreBeam { IsLoaded: true } beam
            ? Enumerable.Range(Freedoms.InnerStart[member], beam.InnerRowCount)
            : [];

    /// <summary>The undamaged section of each column.</summary>
    public Section[] Sections() =>
        [.. Elements.SelectMany(element => Enumerable.Range(0, element.ColumnCount).Select(element.SectionOf))];

    /// <summary>B and the nodal loads, which include half of each distributed load at each end of its member.</summary>
    public Equilibrium Equilibrium()
    {
        var matrix = new SparseColumnsBuilder();
        for (int member = 0; member < Elements.Length; member++)
        {
            var element = Elements[member];
            for (int column = 0; column < element.ColumnCount; column++)
                AddColumn(matrix, member, element.Column(column), element.InnerColumn(column));
        }

        return new Equilibrium(
            matrix.Build(Freedoms.Count),
            [.. Elements.Select(element => element.Length)],
            [.. Truss.LoadCases.Select(loadCase => LoadVector(loadCase.Permanent))],
            [.. Truss.LoadCases.Select(loadCase => LoadVector(loadCase.Variable))]
        );
    }

    /// <summary>
    /// The self-weight of a load case, or null if it has none. Column i is the load per unit area of member i.
    /// </summary>
    public SparseColumns? SelfWeight(int loadCase) => Weights(Truss.LoadCases[loadCase].SelfWeight);

    /// <summary>The same for the self-weight that the load factor multiplies.</summary>
    public SparseColumns? VariableSelfWeight(int loadCase) => Weights(Truss.LoadCases[loadCase].VariableSelfWeight);

    /// <summary>The loads along members, each with the index of its member, in global axes.</summary>
    public IEnumerable<(int Member, TrussVector Load)> DistributedLoads(EquatableArray<LoadDefinition> loads) =>
        from load in loads
        where load.IsAlongMember
        select (Topology.MemberIndex[load.Member!], load.Distributed!.Value);

    /// <summary>Some loads as they reach the nodes. Half of a load along a member goes to each of its ends.</summary>
    public IEnumerable<(int Node, NodalLoad Load)> NodalLoads(EquatableArray<LoadDefinition> loads)
    {
        foreach (var load in loads.Where(load => !load.IsAlongMember))
            yield return (Topology.NodeIndex[load.Node!], new NodalLoad(load.Force, load.Moment ?? default));
        foreach (var (member, load) in DistributedLoads(loads))
        {
            var half = new NodalLoad(Geometry.Scale(load, Elements[member].Length / 2));
            yield return (Elements[member].From, half);
            yield return (Elements[member].To, half);
        }
    }

    private static (int[] FirstColumn, int[] MemberOf) NumberColumns(Element[] elements)
    {
        int[] first = new int[elements.Length + 1];
        for (int member = 0; member < elements.Length; member++)
            first[member + 1] = first[member] + elements[member].ColumnCount;
        return (first, [.. elements.SelectMany((element, member) => Enumerable.Repeat(member, element.ColumnCount))]);
    }

    private Beam BeamOf(Bar bar, int member)
    {
        var material = Truss.Materials[Topology.Material[member]];
        var rigidity = BeamRigidity.OfUnitArea(Truss.Units, material, CrossSections[member]?.Properties);
        return new Beam(bar, Truss.Members[member], rigidity, Truss.Dimension);
    }

    private SparseColumns? Weights(TrussVector? direction)
    {
        if (direction is not { } gravity)
            return null;
        var weights = new SparseColumnsBuilder();
        for (int member = 0; member < Elements.Length; member++)
        {
            var inner = Elements[member].InnerWeight(gravity).Select((value, row) => (row, value));
            AddColumn(weights, member, Elements[member].Weight(gravity), inner);
        }

        return weights.Build(Freedoms.Count);
    }

    private double[] LoadVector(EquatableArray<LoadDefinition> loads)
    {
        double[] vector = new double[Freedoms.Count];
        foreach (var (node, load) in NodalLoads(loads))
            Freedoms.AddLoad(node, load, vector);
        foreach (var (member, load) in DistributedLoads(loads))
        {
            double[] inner = Elements[member].InnerLoad(load);
            for (int row = 0; row < inner.Length; row++)
                vector[Freedoms.InnerStart[member] + row] += inner[row];
        }

        return vector;
    }

    private void AddColumn(SparseColumnsBuilder matrix, int member, EndLoads loads, IEnumerable<(int, double)> inner)
    {
        var element = Elements[member];

        // The ends go in node order, so that the rows of a column ascend.
        if (element.From < element.To)
        {
            AddEntries(matrix, element.From, loads.AtFrom);
            AddEntries(matrix, element.To, loads.AtTo);
        }
        else
        {
            AddEntries(matrix, element.To, loads.AtTo);
            AddEntries(matrix, element.From, loads.AtFrom);
        }

        foreach (var (row, value) in inner)
            matrix.Add(Freedoms.InnerStart[member] + row, value);
        matrix.EndColumn();
    }

    private void AddEntries(SparseColumnsBuilder matrix, int node, NodalLoad load)
    {
        for (int freedom = Freedoms.Start[node]; freedom < Freedoms.Start[node + 1]; freedom++)
            matrix.Add(freedom, Freedoms.Component(freedom, load));
    }
}
