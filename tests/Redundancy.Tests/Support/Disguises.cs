using Redundancy.Definition;

namespace Redundancy.Tests;

/// <summary>The same truss, described differently.</summary>
internal static class Disguises
{
    public static TrussModel Renumbered(TrussModel model, int seed)
    {
        var (random, truss) = (new Random(seed), model.Definition);
        T[] Shuffle<T>(IEnumerable<T> items) => [.. items.OrderBy(_ => random.Next())];
        return TrussModel.Create(
            truss with
            {
                Nodes = Shuffle(truss.Nodes),
                Members = Shuffle(
                    truss.Members.Select(member =>
                        random.Next(2) == 0 ? member : member with { From = member.To, To = member.From }
                    )
                ),
                LoadCases = Shuffle(truss.LoadCases),
            }
        );
    }

    /// <summary>Turned about z, and in space about x as well, then moved. Rollers turn with it.</summary>
    public static TrussModel Rotated(TrussModel model, double angle, double offset = 0)
    {
        var (cos, sin) = (Math.Cos(angle), Math.Sin(angle));
        TrussVector Turn(TrussVector v, double shift = 0)
        {
            double x = cos * v.X - sin * v.Y,
                y = sin * v.X + cos * v.Y;
            return v.Dimension == 2
                ? new(x + shift, y + shift)
                : new(x + shift, cos * y - sin * v.Z + shift, sin * y + cos * v.Z + shift);
        }

        var truss = model.Definition;
        var up = Geometry.OfDimension(model.Dimension, 0, 1, 0);
        return TrussModel.Create(
            WithVectors(truss, v => Turn(v), v => Turn(v)) with
            {
                Nodes = truss
                    .Nodes.Select(node =>
                        (node.Fixed == Axes.Y ? node with { Fixed = Axes.None, RollerNormal = Turn(up) } : node) with
                        {
                            At = Turn(node.At, offset),
                        }
                    )
                    .ToArray(),
            }
        );
    }

    /// <summary>
    /// From m, mm², kN and MPa to ft, in², lbf and ksi, by the definitions of the inch and the pound.
    /// </summary>
    public static TrussModel InImperialUnits(TrussModel model)
    {
        const double Feet = 1 / 0.3048,
            SquareInches = 1 / 645.16,
            Pounds = 1000 / 4.4482216152605,
            Ksi = 645.16 / 4448.2216152605;
        var truss = model.Definition;
        TrussVector Times(TrussVector v, double factor) =>
            Geometry.OfDimension(v.Dimension, v.X * factor, v.Y * factor, v.Z * factor);
        return TrussModel.Create(
            WithVectors(truss, force => Times(force, Pounds), gravity => gravity) with
            {
                Units = new Units(LengthUnit.Foot, AreaUnit.SquareInch, ForceUnit.PoundForce, StressUnit.Ksi),
                Nodes = truss.Nodes.Select(node => node with { At = Times(node.At, Feet) }).ToArray(),
                Members = truss
                    .Members.Select(m =>
                        m with
                        {
                            Area = m.Area * SquareInches,
                            MinArea = m.MinArea * SquareInches,
                            MaxArea = m.MaxArea * SquareInches,
                        }
                    )
                    .ToArray(),
                Materials = truss
                    .Materials.Select(m =>
                        m with
                        {
                            YieldStress = m.YieldStress * Ksi,
                            CompressionYieldStress = m.CompressionYieldStress * Ksi,
                            YoungsModulus = m.YoungsModulus * Ksi,
                            UnitWeight = m.UnitWeight * Pounds / (Feet * Feet * Feet),
                        }
                    )
                    .ToArray(),
            }
        );
    }

    public static TrussModel WithoutSelfWeight(TrussModel model) =>
        TrussModel.Create(
            model.Definition with
            {
                LoadCases = model
                    .Definition.LoadCases.Select(loadCase => loadCase with { SelfWeight = null })
                    .ToArray(),
            }
        );

    /// <summary>
    /// Each permanent load becomes a multiple of its variable load, which a negative multiple opposes.
    /// </summary>
    public static TrussModel WithPermanentShare(TrussModel model, double share) =>
        TrussModel.Create(
            model.Definition with
            {
                LoadCases = model
                    .Definition.LoadCases.Select(loadCase =>
                        loadCase with
                        {
                            SelfWeight = null,
                            Permanent = loadCase
                                .Variable.Select(load =>
                                    load with
                                    {
                                        Force = Geometry.OfDimension(
                                            model.Dimension,
                                            share * load.Force.X,
                                            share * load.Force.Y,
                                            share * load.Force.Z
                                        ),
                                    }
                                )
                                .ToArray(),
                        }
                    )
                    .ToArray(),
            }
        );

    private static TrussDefinition WithVectors(
        TrussDefinition truss,
        Func<TrussVector, TrussVector> force,
        Func<TrussVector, TrussVector> gravity
    ) =>
        truss with
        {
            LoadCases = truss
                .LoadCases.Select(loadCase =>
                    loadCase with
                    {
                        SelfWeight = loadCase.SelfWeight is { } down ? gravity(down) : (TrussVector?)null,
                        Permanent = loadCase
                            .Permanent.Select(load => load with { Force = force(load.Force) })
                            .ToArray(),
                        Variable = loadCase.Variable.Select(load => load with { Force = force(load.Force) }).ToArray(),
                    }
                )
                .ToArray(),
        };
}
