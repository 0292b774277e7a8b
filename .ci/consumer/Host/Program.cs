using System.Reflection;

// Loads a plug-in as many CAD programs do: by its path, from a folder of its own, without reading its deps.json.
return (int)Assembly.LoadFrom(args[0]).EntryPoint!.Invoke(null, [args[1..]])!;
