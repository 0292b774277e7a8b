using System.Collections.Immutable;
using System.Text.Json.Serialization;
using Redundancy.Solver;

namespace Redundancy;

/// <summary>
/// The worst-case MILP at one trial load factor: minimize Costs·x, with RowLower ≤ Constraints x ≤ RowUpper and
/// Lower ≤ x ≤ Upper. An infinite bound is no bound.
/// </summary>
[JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
public sealed class MilpData
{
    internal MilpData(LinearProgram program, IEnumerable<MilpVariable> variables)
    {
        Constraints = new(program.Matrix);
        Costs = [.. program.Cost];
        Lower = [.. program.Lower];
        Upper = [.. program.Upper];
        RowLower = [.. program.RowLower];
        RowUpper = [.. program.RowUpper];
        Variables = [.. variables];
    }

    /// <summary>A row for each constraint and a column for each variable. The last row counts the events.</summary>
    public CompressedMatrix Constraints { get; }

    /// <summary>The cost of each variable: a resistance, or minus a load.</summary>
    public ImmutableArray<double> Costs { get; }

    /// <summary>The least value of each variable.</summary>
    public ImmutableArray<double> Lower { get; }

    /// <summary>The greatest value of each variable.</summary>
    public ImmutableArray<double> Upper { get; }

    /// <summary>The least value of each row.</summary>
    public ImmutableArray<double> RowLower { get; }

    /// <summary>The greatest value of each row.</summary>
    public ImmutableArray<double> RowUpper { get; }

    /// <summary>What each variable is. Each <see cref="MilpVariableKind.Event"/> is an integer.</summary>
    public ImmutableArray<MilpVariable> Variables { get; }

    /// <summary>The numbers of variables and constraints.</summary>
    public override string ToString() => $"{Constraints.ColumnCount} variables and {Constraints.RowCount} constraints";
}
