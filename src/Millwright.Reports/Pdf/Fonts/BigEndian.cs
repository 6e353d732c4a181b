using System.Buffers.Binary;

namespace Millwright.Reports.Pdf;

/// <summary>Reads the numbers in a font's tables.</summary>
internal static class BigEndian
{
    public static int UInt16(byte[] bytes, int at) => BinaryPrimitives.ReadUInt16BigEndian(bytes.AsSpan(at));

    public static int Int32(byte[] bytes, int at) => BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(at));
}
