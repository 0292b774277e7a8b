using Redundancy.Definition;
using Redundancy.Files;
using Redundancy.Tests.Validation;

namespace Redundancy.Tests.Files;

public class FrameFileTests
{
    private const string Propped = """
        {
          "format": 2,
          "units": {"length": "m", "area": "mm2", "force": "kN", "stress": "MPa"},
          "materials": [{"id": "steel", "yieldStress": 235, "youngsModulus": 210000}],
          "nodes": [
            {"id": "A", "at": [0, 0], "fixed": "xy", "fixedRotation": "z"},
            {"id": "B", "at": [5, 0], "fixed": "y"}
          ],
          "members": [{"id": "AB", "from": "A", "to": "B", "section": "IPE 200", "ends": "rigid"}],
          "loadCases": [{
            "id": "load",
            "permanent": [{"member": "AB", "distributed": [0, -1]}],
            "variable": [{"node": "B", "moment": [0, 0, 2]}, {"node": "B", "force": [3, 0], "moment": [0, 0, 1]}]
          }],
          "interaction": "none"
        }
        """;

    [Theory]
    [InlineData("\"Rigid\"", MemberEnds.Rigid)]
    [InlineData("[\"rigid\", \"rigid\"]", MemberEnds.Rigid)]
    [InlineData("[\"pinned\", \"rigid\"]", MemberEnds.PinnedRigid)]
    [InlineData("[\"rigid\", \"pinned\"]", MemberEnds.RigidPinned)]
    [InlineData("[\"pinned\", \"pinned\"]", MemberEnds.Pinned)]
    [InlineData("\"pinned\"", MemberEnds.Pinned)]
    public void Ends_are_read_and_survive_saving(string ends, MemberEnds expected)
    {
        string clamped = Scratch.Edit(Propped, "\"fixed\": \"y\"", "\"fixed\": \"y\", \"fixedRotation\": \"z\"");
        var model = TrussModel.Parse(Scratch.Edit(clamped, "\"rigid\"", ends));
        Assert.Equal(expected, model.Members[0].Ends);
        Assert.Equal(model.Definition, TrussModel.Parse(model.ToJson()).Definition);
    }

    [Theory]
    [InlineData("\"rigid\"", "\"fixed\"", "\"fixed\"}", "RED078")]
    [InlineData("\"rigid\"", "[\"rigid\", \"hinged\"]", "\"hinged\"", "RED078")]
    [InlineData("\"rigid\"", "[\"rigid\"]", "[\"rigid\"]", "RED077")]
    [InlineData("\"rigid\"", "true", "true", "RED077")]
    [InlineData("\"none\"", "\"linear\"", "\"linear\"", "RED078")]
    [InlineData("\"z\"", "\"rz\"", "\"rz\"", "RED077")]
    [InlineData("\"z\"", "\"xyz\"", "\"xyz\"", "RED022")]
    [InlineData("[0, 0, 2]", "2", "2}", "RED077")]
    [InlineData("[0, 0, 2]", "[0, 2]", "[0, 2]", "RED077")]
    [InlineData("\"distributed\"", "\"force\"", "[0, -1]", "RED074")]
    [InlineData("\"member\": \"AB\"", "\"node\": \"B\"", "[0, -1]", "RED074")]
    [InlineData("\"member\": \"AB\"", "\"member\": \"AB\", \"node\": \"B\"", "\"B\"", "RED074")]
    [InlineData("\"member\": \"AB\", ", "", "{", "RED076")]
    [InlineData(", \"distributed\": [0, -1]", "", "{", "RED076")]
    [InlineData(", \"moment\": [0, 0, 2]", "", "{", "RED076")]
    [InlineData("\"distributed\"", "\"distribted\"", "\"distribted\"", "RED074")]
    [InlineData("\"member\": \"AB\"", "\"member\": \"BA\"", "\"BA\"", "RED013")]
    [InlineData("\"format\": 2", "\"format\": 1", "\"z\"", "RED073")]
    public void One_fault_gives_one_finding_at_its_place(string sound, string faulty, string place, string id)
    {
        string text = Scratch.Edit(Propped, sound, faulty);
        var finding = Assert.Single(Assert.Throws<InvalidModelException>(() => TrussModel.Parse(text)).Findings);
        Assert.Equal(id, finding.Id);
        Assert.StartsWith(place, text.Split('\n')[finding.Line.Value - 1][(finding.Column.Value - 1)..]);
    }

    [Fact]
    public void Each_key_of_frames_alone_is_saved_as_format_2()
    {
        var truss = Bracket.Clean;
        TrussDefinition With(LoadDefinition load) => truss.Case(each => each with { Permanent = new[] { load } });
        TrussDefinition[] frames =
        [
            truss with
            {
                Interaction = Interaction.None,
            },
            truss.Material(material => material with { ShearModulus = 81_000 }),
            truss.Node(0, node => node with { FixedRotation = Axes.Z }),
            truss.Member(0, member => member with { Ends = MemberEnds.PinnedRigid }),
            truss.Member(0, member => member with { Up = (0, 1) }),
            With(LoadDefinition.OfMoment("Tip", (0, 0, 1))),
            With(LoadDefinition.Along("Tie", (0, 1))),
        ];
        Assert.Equal(1, FileFormat.NeededFor(truss));
        Assert.All(frames, frame => Assert.Equal(2, FileFormat.NeededFor(frame)));
    }

    [Fact]
    public void Copies_of_a_frame_keep_its_ends_and_loads()
    {
        var model = TrussModel.Parse(Propped);
        TrussModel[] copies = [model.WithAreas([4000]), model.Snap(0.01).Model, model.WithDamage(0)];
        Assert.All(copies.Select(copy => TrussModel.Parse(copy.ToJson())), copy =>
        {
            Assert.Equal(model.Definition.LoadCases, copy.Definition.LoadCases);
            Assert.Equal(model.Definition.Nodes, copy.Definition.Nodes);
            Assert.Equal((MemberEnds.Rigid, Interaction.None), (copy.Members[0].Ends, copy.Interaction));
        });

        var total = model.WithScale(LoadScale.Total).LoadCases[0];
        Assert.Equal(
            (new TrussVector(0, -1), 0),
            (total.VariableDistributedLoads[0], total.PermanentDistributedLoads[0].Length)
        );
        Assert.Equal(new TrussVector(0, 0, 3), total.VariableMoments["B"]);
    }
}
