using Redundancy.Definition;
using static Redundancy.Reports.DeckText;

namespace Redundancy.Reports;

/// <summary>
/// The members and supports of a frame, for CalculiX. Its only beam of a general section is the user element U1, which
/// mixes with no bar element, takes no load along it, twists with Iy + Iz in place of J, and reports no reactions.
/// </summary>
internal sealed class FrameElements
{
    /// <summary>The shear coefficient. At this size a Timoshenko beam is an Euler-Bernoulli one.</summary>
    private const double NoShear = 1e12;

    /// <summary>A support's spring is so many times as stiff as any member, which is past the printed digits.</summary>
    private const double Rigid = 1e9;

    private readonly ExportedScenario scenario;
    private readonly DeckText deck;
    private readonly bool isPlane;
    private int elements;

    public FrameElements(ExportedScenario scenario, DeckText deck)
    {
        this.scenario = scenario;
        this.deck = deck;
        isPlane = scenario.Model.Dimension == 2;
        Line(deck.Elements, $"*USER ELEMENT, TYPE=U1, NODES=2, INTEGRATION POINTS=2, MAXDOF=6");
        foreach (var member in scenario.Members)
            AddMember(member);
        foreach (var node in scenario.Model.Nodes)
            AddNode(node);
        AddGaugeSprings();
    }

    /// <summary>The nodes on stiff springs whose RF is the reaction of a support, as a force or as a moment.</summary>
    public List<(int Gauge, Node Node, bool IsMoment)> Gauges { get; } = [];

    private double ModulusOf(ExportedMember member) => scenario.InDeckUnits(member.Member.Material.YoungsModulus);

    private void AddMember(ExportedMember beam)
    {
        var (member, definition, axes, area, load) = beam;
        bool bends = definition.HasRigidEnd;
        int from = bends && !definition.IsRigidAtFrom ? Hinge(member.From) : member.From.Index + 1;
        int to = bends && !definition.IsRigidAtTo ? Hinge(member.To) : member.To.Index + 1;

        // Half of the load is at each node already. With these moments the nodes move as under the load itself.
        var moment = Geometry.Scale(Geometry.Cross(axes.X, load), bends ? member.Length * member.Length / 12 : 0);
        deck.Load(from, first: 4, moment);
        deck.Load(to, first: 4, Geometry.Scale(moment, -1));
        (int From, int To)[] pieces = [(from, to)];
        if (definition.Ends == MemberEnds.Rigid && !isPlane)
        {
            var (first, second) = TwistingJoint(beam);
            pieces = [(from, first), (second, to)];
        }

        bool bendsTwice = bends && !isPlane;
        AddBeams(member, "Y", pieces, bendsTwice ? area / 2 : area, bends ? beam.SecondMomentY : 0, axes.Z);
        if (bendsTwice)
            AddBeams(member, "Z", pieces, area / 2, beam.SecondMomentZ, axes.Y);
    }

    /// <summary>
    /// Elements that bend about one axis. In CalculiX 2.20 the second plane of U1 is wrong, as a cantilever of two
    /// elements shows, so each plane gets elements of its own.
    /// </summary>
    private void AddBeams(
        Member member,
        string axis,
        (int From, int To)[] pieces,
        double area,
        double secondMoment,
        TrussVector depth
    )
    {
        string set = FormattableString.Invariant($"MEMBER{member.Index + 1}{axis}");
        Line(deck.Elements, $"*ELEMENT, TYPE=U1, ELSET={set}");
        foreach (var (from, to) in pieces)
            Line(deck.Elements, $"{++elements}, {from}, {to}");
        Line(
            deck.Elements,
            $"*BEAM SECTION, ELSET={set}, MATERIAL=MATERIAL{member.Material.Index + 1}, SECTION=GENERAL"
        );
        Line(deck.Elements, $"{Numbers(area, secondMoment, 0, 0, NoShear)}\n{Numbers(depth)}");
    }

    /// <summary>A node that moves with another, and turns on its own.</summary>
    private int Hinge(Node node)
    {
        int hinge = deck.AddNode(node.At);
        for (int direction = 1; direction <= scenario.Model.Dimension; direction++)
            deck.Equate((new(hinge, direction), 1), (new(node.Index + 1, direction), -1));
        HoldInPlane(hinge);
        return hinge;
    }

    /// <summary>
    /// Two nodes at midspan that twist against each other on a spring, which makes up the flexibility L / GJ. At an end
    /// the joint could leave a node without an element, and CalculiX gives such a node no rotations.
    /// </summary>
    private (int First, int Second) TwistingJoint(ExportedMember beam)
    {
        var member = beam.Member;
        var middle = Geometry.Scale(Geometry.Sum(member.From.At, member.To.At), 0.5);
        int first = deck.AddNode(middle);
        int second = deck.AddNode(middle);
        int twist = deck.AddNode(middle);
        for (int axis = 0; axis < 3; axis++)
        {
            deck.Equate((new(second, axis + 1), 1), (new(first, axis + 1), -1));
            deck.Equate((new(second, axis + 4), 1), (new(first, axis + 4), -1), (new(twist, 1), -beam.Axes.X[axis]));
        }

        // With a Poisson's ratio of 0, the element has G = E / 2.
        double own = ModulusOf(beam) / 2 * (beam.SecondMomentY + beam.SecondMomentZ);
        double wanted = scenario.InDeckUnits(member.Material.Definition.ShearModulusOrDefault) * beam.TorsionConstant;
        double spring = wanted == own ? Rigid * own : wanted * own / (own - wanted);
        AddSprings($"TWIST{member.Index + 1}", [twist], direction: 1, spring / member.Length);
        deck.Hold(new(twist, 2));
        deck.Hold(new(twist, 3));
        return (first, second);
    }

    private void HoldInPlane(int node)
    {
        for (int direction = 3; isPlane && direction <= 5; direction++)
            deck.Hold(new(node, direction));
    }

    private void AddNode(Node node)
    {
        int number = node.Index + 1;
        var freedoms = scenario.Structure.Freedoms;
        var held = scenario.Structure.Assembly.Truss.Nodes[node.Index].FixedRotation;
        HoldInPlane(number);
        if (node.IsSupport)
            AddGauge(node, isMoment: false, DeckRestraints.HeldDirections(node));
        if (held != Axes.None)
            AddGauge(node, isMoment: true, DeckRestraints.AxesOf(held).Select(axis => new[] { (axis, 1.0) }));

        // Nothing turns a node at which all members are pinned.
        if (freedoms.RotationStart[node.Index] == freedoms.Start[node.Index + 1])
        {
            foreach (int axis in DeckRestraints.AxesOf((isPlane ? Axes.Z : Axes.XYZ) & ~held))
                deck.Hold(new(number, axis + 4));
        }

        deck.Load(number, first: 1, scenario.Loads[node.Index].Force);
        deck.Load(number, first: 4, scenario.Loads[node.Index].Moment);
    }

    /// <summary>The gauge moves against the node, so that the force in its springs is the reaction.</summary>
    private void AddGauge(Node node, bool isMoment, IEnumerable<(int Axis, double Coefficient)[]> directions)
    {
        int gauge = deck.AddNode(node.At);
        Gauges.Add((gauge, node, isMoment));
        foreach (var held in directions)
        {
            deck.Equate([
                .. held.Select(term =>
                    (new DeckFreedom(node.Index + 1, term.Axis + (isMoment ? 4 : 1)), term.Coefficient)
                ),
                .. held.Select(term => (new DeckFreedom(gauge, term.Axis + 1), term.Coefficient)),
            ]);
        }
    }

    private void AddGaugeSprings()
    {
        foreach (var kind in Gauges.GroupBy(gauge => gauge.IsMoment, gauge => gauge.Gauge))
        {
            double Stiffness(ExportedMember beam)
            {
                double length = beam.Member.Length;
                double bending = 12 * (beam.SecondMomentY + beam.SecondMomentZ) / (length * length);
                return ModulusOf(beam) * (beam.Area + bending) * (kind.Key ? length : 1 / length);
            }

            double stiffness = Rigid * scenario.Members.Max(Stiffness);
            for (int direction = 1; direction <= 3; direction++)
                AddSprings(
                    FormattableString.Invariant($"{(kind.Key ? "MOMENT" : "FORCE")}{direction}"),
                    kind,
                    direction,
                    stiffness
                );
        }
    }

    private void AddSprings(string set, IEnumerable<int> nodes, int direction, double stiffness)
    {
        Line(deck.Elements, $"*ELEMENT, TYPE=SPRING1, ELSET={set}");
        foreach (int node in nodes)
            Line(deck.Elements, $"{++elements}, {node}");
        Line(deck.Elements, $"*SPRING, ELSET={set}\n{direction}\n{Number(stiffness)}");
    }
}
