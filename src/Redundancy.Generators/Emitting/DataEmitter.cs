using Redundancy.Definition;
using Redundancy.Files;
using Redundancy.Sparse;
using Redundancy.Statics;
using Redundancy.Validation;

namespace Redundancy.Generators.Emitting;

/// <summary>
/// Writes the matrices of a truss, and the code that hands them to the runtime. The class is file-local, so it takes no
/// name from the user, and it has no static constructor, so an error reaches the caller as itself.
/// </summary>
internal static class DataEmitter
{
    public const string Runtime = "global::Redundancy.CompilerServices.GeneratedTrussV1";
    public const string Model = "global::" + ClassName + ".Model";

    private const string ClassName = "__TrussData";

    /// <summary>The analyzer shows every error; the exception needs only enough to find them again.</summary>
    private const int MaxErrors = 20;

    /// <summary>
    /// The MILP of a frame takes about 200 bytes of source for each column of its fibre model. Beyond some megabytes it
    /// would slow every build, so the runtime assembles it when it is first needed.
    /// </summary>
    private const int MostFibreColumns = 20_000;

    public static void Emit(SourceWriter source, TrussClass truss, CancellationToken cancellationToken)
    {
        var problems = truss.Definition is null
            ? [.. truss.Errors]
            : Validator.CheckDefinition(truss.Definition, cancellationToken);
        var errors = problems.Where(problem => problem.Rule.Severity == Severity.Error).Take(MaxErrors).ToArray();
        source.Open($"file static class {ClassName}");
        if (truss.Definition is null || errors.Length > 0)
            EmitErrors(source, errors);
        else
            EmitModel(source, truss.Definition, cancellationToken);
        source.Close();
    }

    /// <summary>This runs only if the user has silenced the analyzer's errors.</summary>
    private static void EmitErrors(SourceWriter source, Problem[] errors)
    {
        source.Open(
            $"public static global::Redundancy.TrussModel Model => "
                + $"throw {Runtime}.Invalid(new (string, string, string)[]"
        );
        foreach (var error in errors)
            source.Line(
                $"({Literals.Text(error.Rule.Id)}, {Literals.Text(error.Path)}, {Literals.Text(error.Message)}),"
            );
        source.Close(");");
    }

    private static void EmitModel(SourceWriter source, TrussDefinition truss, CancellationToken cancellationToken)
    {
        var assembly = new Assembly(truss);
        var equilibrium = assembly.Equilibrium();
        cancellationToken.ThrowIfCancellationRequested();
        var constraints = assembly.HasBeams ? FibreConstraints(assembly) : Constraints(assembly, equilibrium.Matrix);
        cancellationToken.ThrowIfCancellationRequested();

        source.Line("private static global::Redundancy.TrussModel? model;");
        source.Line();
        source.Line(
            "public static global::Redundancy.TrussModel Model => "
                + "global::System.Threading.LazyInitializer.EnsureInitialized("
        );
        source.Line("    ref model,");
        source.Line($"    static () => {Runtime}.Create(");
        source.Line(
            "        Definition(), Equilibrium(), Lengths(), PermanentLoads(), VariableLoads(), WorstCaseConstraints));"
        );

        source.Line();
        source.Line("// The truss as a model file.");
        source.Line("private static global::System.ReadOnlySpan<byte> Definition() => \"\"\"");
        foreach (string line in ModelWriter.Write(truss).Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries))
            source.Line("    " + Literals.Ascii(line));
        source.Line("    \"\"\"u8;");

        int freedoms = equilibrium.Matrix.RowCount;
        ArrayEmitter.Matrix(
            source,
            "Equilibrium",
            "B in B q = p: a row for each free degree of freedom, a column for each "
                + (assembly.HasBeams ? "independent force of each member." : "member."),
            equilibrium.Matrix
        );
        ArrayEmitter.Vector(source, "Lengths", "The length of each member.", equilibrium.Lengths);
        ArrayEmitter.Matrix(
            source,
            "PermanentLoads",
            "A column for each load case, without self-weight.",
            Columns(freedoms, equilibrium.Permanent)
        );
        ArrayEmitter.Matrix(
            source,
            "VariableLoads",
            "A column for each load case.",
            Columns(freedoms, equilibrium.Variable)
        );
        ArrayEmitter.Matrix(
            source,
            "WorstCaseConstraints",
            assembly.HasBeams
                ? "The constraints of the worst-case MILP, on the fibres of the stated sections; empty if left out."
                : "The constraints of the worst-case MILP. The areas enter its objective only.",
            constraints
        );
    }

    private static SparseColumns Constraints(Assembly assembly, SparseColumns equilibrium) =>
        WorstCaseProgram.Constraints(assembly, equilibrium, DamageEvents.Resolve(assembly.Truss, assembly.Topology));

    /// <summary>An empty matrix where the sections give no load factor, or the program is too large to hold.</summary>
    private static SparseColumns FibreConstraints(Assembly frame)
    {
        var none = new SparseColumnsBuilder().Build(0);
        if (Validator.RequireStrength(frame.Truss, "the MILP").Count > 0)
            return none;
        var fibres = new FibreLayout(frame).Assemble();
        return fibres.ColumnCount > MostFibreColumns ? none : Constraints(fibres, fibres.Equilibrium().Matrix);
    }

    private static SparseColumns Columns(int rowCount, double[][] vectors)
    {
        var matrix = new SparseColumnsBuilder();
        foreach (double[] vector in vectors)
        {
            for (int row = 0; row < rowCount; row++)
                matrix.Add(row, vector[row]);
            matrix.EndColumn();
        }

        return matrix.Build(rowCount);
    }
}
