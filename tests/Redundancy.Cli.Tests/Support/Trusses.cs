namespace Redundancy.Cli.Tests;

/// <summary>
/// Trusses that can be solved by hand. By default a bar has 100 mm² at 200 MPa: a capacity of 20 kN, and EA = 20,000
/// kN.
/// </summary>
internal static class Trusses
{
    /// <summary>
    /// Two bars of a 3-4-5 slope meet at C. A load P down at C puts −P/1.2 in each, so 10 kN gives λ = 2.4.
    /// </summary>
    public static string TwoBars(
        string a = "0, 0",
        string b = "8, 0",
        string c = "4, 3",
        string loads = """{ "node": "C", "force": [0, -10] }""",
        string fix = "xy",
        string area = "100"
    ) =>
        Model(
            $$"""{ "id": "A", "at": [{{a}}]{{Fixed(fix)}} }, { "id": "B", "at": [{{b}}]{{Fixed(fix)}} }, """
                + $$"""{ "id": "C", "at": [{{c}}] }""",
            ["AC", "BC"],
            $""" "variable": [{loads}] """,
            area
        );

    /// <summary>
    /// The two bars as rafters, on a pin and a roller, with a tie in two halves and a post from its middle D.
    /// </summary>
    public static string KingPost(string loadCase) =>
        Model(
            """{ "id": "A", "at": [0, 0], "fixed": "xy" }, { "id": "B", "at": [8, 0], "fixed": "y" }, """
                + """{ "id": "C", "at": [4, 3] }, { "id": "D", "at": [4, 0] }""",
            ["AC", "BC", "AD", "DB", "CD"],
            loadCase
        );

    /// <summary>Each member is named by its two nodes.</summary>
    public static string Model(string nodes, string[] members, string loadCase, string area = "100") =>
        $$"""
            {
              "format": 1,
              "units": { "length": "m", "area": "mm2", "force": "kN", "stress": "MPa" },
              "materials": [{ "id": "steel", "yieldStress": 200, "youngsModulus": 200000, "unitWeight": 77 }],
              "nodes": [{{nodes}}],
              "members": [
            {{string.Join(
                ",\n",
                members.Select(id =>
                    $$"""    { "id": "{{id}}", "from": "{{id[0]}}", "to": "{{id[1]}}", "area": {{area}} }"""
                )
            )}}
              ],
              "loadCases": [{ "id": "load", {{loadCase}} }],
              "damage": { "maxEvents": 0 }
            }
            """;

    private static string Fixed(string axes) => axes.Length == 0 ? "" : $", \"fixed\": \"{axes}\"";
}
