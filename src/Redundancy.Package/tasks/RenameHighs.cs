using System;
using System.IO;
using System.Linq;
using System.Security.Cryptography;
using System.Text;
using Microsoft.Build.Framework;

namespace Redundancy.Packing;

/// <summary>
/// Copies HiGHS, and changes the name inside it. The loaders of Linux and macOS know a loaded library by that name, and
/// would hand ours to anything that asks for another HiGHS later. Windows goes by the file's name alone.
/// </summary>
/// <remarks>
/// MSBuild compiles this file against netstandard2.0. Each new name is as long as the old one, so that nothing moves.
/// </remarks>
public sealed class RenameHighs : Microsoft.Build.Utilities.Task
{
    [Required]
    public ITaskItem[] Sources { get; set; }

    [Required]
    public ITaskItem[] Destinations { get; set; }

    public override bool Execute()
    {
        for (int k = 0; k < Sources.Length; k++)
        {
            byte[] library = File.ReadAllBytes(Sources[k].GetMetadata("FullPath"));
            string path = Destinations[k].GetMetadata("FullPath");
            if (Path.GetExtension(path) == ".so")
            {
                Replace(library, "libhighs.so.1", "redundancy.so");
                Elf.BindToOwnSymbols(library);
            }
            else if (Path.GetExtension(path) == ".dylib")
            {
                Replace(library, "@rpath/libhighs.1.dylib", "@rpath/redundancy.dylib");
                MachO.RenewSignature(library);
            }

            Directory.CreateDirectory(Path.GetDirectoryName(path));
            File.WriteAllBytes(path, library);
        }

        return true;
    }

    private static void Replace(byte[] library, string oldName, string newName)
    {
        // Latin-1 has one character for each byte.
        string text = Encoding.GetEncoding("iso-8859-1").GetString(library);
        string whole = $"\0{oldName}\0";
        int at = text.IndexOf(whole, StringComparison.Ordinal);
        if (at < 0 || at != text.LastIndexOf(whole, StringComparison.Ordinal))
            throw new InvalidDataException($"HiGHS should hold the name {oldName} exactly once.");
        Encoding.ASCII.GetBytes(newName).CopyTo(library, at + 1);
    }

    /// <summary>A little-endian 64-bit library for Linux. The fields have the names that elf.h gives them.</summary>
    private static class Elf
    {
        private const int PhOff = 32,
            PhEntSize = 54,
            PhNum = 56;
        private const int POffset = 8,
            PFileSz = 32;
        private const int PtDynamic = 2;
        private const int DynSize = 16,
            DtNull = 0,
            DtSymbolic = 16;

        /// <summary>
        /// Adds DT_SYMBOLIC, in one of the spare entries that the linker leaves. Without it, calls within our HiGHS
        /// would go to one that the host is linked with.
        /// </summary>
        public static void BindToOwnSymbols(byte[] library)
        {
            int Long(int at) => checked((int)BitConverter.ToInt64(library, at));

            int dynamicHeader = Enumerable
                .Range(0, BitConverter.ToUInt16(library, PhNum))
                .Select(k => Long(PhOff) + k * BitConverter.ToUInt16(library, PhEntSize))
                .Single(header => BitConverter.ToInt32(library, header) == PtDynamic);
            int[] spare = Enumerable
                .Range(0, Long(dynamicHeader + PFileSz) / DynSize)
                .Select(k => Long(dynamicHeader + POffset) + k * DynSize)
                .SkipWhile(entry => Long(entry) != DtNull)
                .ToArray();

            // One must stay, to end the list.
            if (spare.Length < 2)
                throw new InvalidDataException("HiGHS has no spare entry in its dynamic section.");
            library[spare[0]] = DtSymbolic;
        }
    }

    /// <summary>A 64-bit library for macOS. The fields have the names of Apple's loader.h and cs_blobs.h.</summary>
    private static class MachO
    {
        private const int NCmds = 16,
            HeaderSize = 32;
        private const int CmdSize = 4,
            DataOff = 8,
            LcCodeSignature = 0x1D;
        private const int BlobCount = 8,
            FirstBlobType = 12,
            FirstBlobOffset = 16,
            SlotCodeDirectory = 0;
        private const int HashOffset = 16,
            NCodeSlots = 28,
            CodeLimit = 32,
            HashType = 37,
            PageSize = 39;
        private const int HashTypeSha256 = 2;

        /// <summary>On Arm, macOS kills a process that loads a page whose hash is not the signature's.</summary>
        public static void RenewSignature(byte[] library)
        {
            int command = HeaderSize;
            for (int k = 0; k < BitConverter.ToInt32(library, NCmds); k++)
            {
                if (BitConverter.ToInt32(library, command) == LcCodeSignature)
                    RenewHashes(library, BitConverter.ToInt32(library, command + DataOff));
                command += BitConverter.ToInt32(library, command + CmdSize);
            }
        }

        /// <summary>The linker's ad hoc signature is one directory of hashes, and no key has signed it.</summary>
        private static void RenewHashes(byte[] library, int signature)
        {
            int BigEndian(int at) => System.Net.IPAddress.NetworkToHostOrder(BitConverter.ToInt32(library, at));

            int directory = signature + BigEndian(signature + FirstBlobOffset);
            bool isDirectoryAlone =
                BigEndian(signature + BlobCount) == 1 && BigEndian(signature + FirstBlobType) == SlotCodeDirectory;
            if (!isDirectoryAlone || library[directory + HashType] != HashTypeSha256)
                throw new InvalidDataException("HiGHS for macOS has a signature other than the linker's.");

            int pageSize = 1 << library[directory + PageSize];
            int end = BigEndian(directory + CodeLimit);
            int hashes = directory + BigEndian(directory + HashOffset);
            using var sha256 = SHA256.Create();
            for (int page = 0; page < BigEndian(directory + NCodeSlots); page++)
            {
                int start = page * pageSize;
                byte[] hash = sha256.ComputeHash(library, start, Math.Min(pageSize, end - start));
                hash.CopyTo(library, hashes + page * hash.Length);
            }
        }
    }
}
