using Redundancy.Definition;
using Redundancy.Elastic;
using Redundancy.Numerics;
using Redundancy.Statics;

namespace Redundancy.Plastic.Frames;

/// <summary>The public result for a limit state of a frame.</summary>
internal static class FrameResult
{
    /// <summary>Movements below this share of a mode's largest entry are rounding: its nodes only turn.</summary>
    private const double NoMovement = 1e-7;

    /// <param name="problem">The whole problem of the frame.</param>
    /// <param name="scenario">The scenario.</param>
    /// <param name="state">Its state, which is not unbounded.</param>
    public static LimitResult Of(LimitProblem problem, Scenario scenario, LimitState state)
    {
        var model = problem.Model.Frame;
        var structure = model.Structure;
        var capacities = problem.CapacitiesIn(scenario);
        if (state.Yield is null)
            state = FrameYield.OnFrame(problem.Model, capacities, state);

        var hinges = state.Yield!.Hinges;
        double scale = 1 / SizeOf(structure, state.Mode!, hinges);
        double[] mode = Dense.Scaled(state.Mode!, scale);
        double level = Math.Max(0, state.Value);
        double[]? added = state.IsSudden ? problem.SuddenLoads(scenario.LoadCase.Index).At(level, capacities) : null;
        double[]? forces = state.Forces;
        var loads = SpanField.LoadsIn(model, scenario, state.IsSudden, permanent: 1, variable: level);
        var memberForces = forces is null ? null : new FrameForces(structure, forces, loads);
        PlasticHinge Described(Hinge hinge) =>
            new(model.Members[hinge.Member], hinge.Place)
            {
                Extension = scale * hinge.Strain.N + 0.0,
                RotationY = scale * hinge.Strain.My + 0.0,
                RotationZ = scale * hinge.Strain.Mz + 0.0,
                Twist = scale * hinge.Twist,
                Forces = memberForces?[hinge.Member].At(hinge.Place),
            };

        return new LimitResult(model, scenario, state.Status)
        {
            SuddenLoads = added is null ? null : structure.AtNodes(added),
            SuddenMoments = added is null ? null : structure.MomentsAtNodes(added),
            BoundOfShapes = state.Yield.BoundOfShapes,
            Utilizations = memberForces is null ? null : UtilizationsOf(model, scenario, memberForces),
            LoadFactor = forces is null ? null : level,
            Forces = forces is null ? null : structure.AxialForces(forces),
            MemberForces = memberForces,
            Reactions = forces is null ? null : Reactions.Of(model, scenario.LoadCase, level, forces),
            ReactionMoments = forces is null ? null : Reactions.MomentsOf(model, scenario.LoadCase, level, forces),
            CollapseMode = structure.AtNodes(mode),
            CollapseRotations = structure.RotationsAtNodes(mode),
            CollapseShape = ShapeOf(structure, mode, hinges, scale),
            Hinges = [.. hinges.Select(Described)],
            YieldingMembers = [.. state.Yield.Members.Select(member => model.Members[member])],
        };
    }

    /// <summary>
    /// The forces are within every limit, which for a beam with finer fibres lies beyond the usual one.
    /// </summary>
    private static MemberValues UtilizationsOf(TrussModel model, Scenario scenario, FrameForces forces)
    {
        var sections = model.SectionsIn(scenario);
        var assembly = model.Structure.Assembly;
        double Of(MemberForces each, int member)
        {
            double area = model.Areas[member];
            if (area > 0 && assembly.Elements[member] is Beam)
                return new BeamStrength(model, member).Utilization(each.Span, sections);
            var section = sections[assembly.FirstColumn[member]];
            double force = each.Span.Forces.N;
            return force == 0 ? 0
                : force > 0 ? force / section.Tension(area)
                : -force / section.Compression(area);
        }

        return new MemberValues(model.Structure, [.. forces.Select(Of).Select(share => Math.Min(1, share))]);
    }

    /// <summary>The largest movement of a node or a hinge; if there is none, the largest rotation of a node.</summary>
    private static double SizeOf(Structure structure, double[] mode, Hinge[] hinges)
    {
        var shape = ShapeOf(structure, mode, hinges, hingeScale: 1);
        var atHinges = hinges.Select(hinge => shape.At(structure.Members[hinge.Member], hinge.Place));
        double movement = structure.AtNodes(mode).Concat(atHinges).Max(each => each.Length);
        double rotation = structure.RotationsAtNodes(mode).Max(each => each.Length);
        return movement > NoMovement ? movement
            : rotation > 0 ? rotation
            : 1;
    }

    private static DeflectedShape ShapeOf(Structure structure, double[] mode, Hinge[] hinges, double hingeScale)
    {
        var byMember = hinges.ToLookup(hinge => hinge.Member);

        // A hinge that compresses the +z side moves towards −z, and the beam is straight on each side of it.
        TrussVector OffChord(int member, double place)
        {
            var sum = new TrussVector(0, 0, 0);
            foreach (var hinge in byMember[member])
            {
                double reach = Math.Min(place * (1 - hinge.Place), hinge.Place * (1 - place));
                sum = Geometry.Sum(sum, new(0, -reach * hinge.Strain.Mz, -reach * hinge.Strain.My));
            }

            return Geometry.Scale(sum, hingeScale * structure.Members[member].Length);
        }

        return new DeflectedShape(structure, structure.AtNodes(mode), OffChord);
    }
}
