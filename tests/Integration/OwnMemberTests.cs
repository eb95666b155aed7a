using Microsoft.CodeAnalysis;

namespace UncGen.Tests.Integration;

/// <summary>What the user's part of a type has already is not generated, and keeps its meaning.</summary>
public class OwnMemberTests
{
    [Fact]
    public void TheUsersOwnMembersAreTheOnesThatRun()
    {
        var compilation = TestCompiler.Compile("""
            using System.ComponentModel;
            using System.Xml;
            using System.Xml.Serialization;
            using static System.Math;

            [Measured(Unit = ""), TypeConverter(typeof(GuidConverter))]
            public readonly partial struct Own : IComparable, IXmlSerializable
            {
                public int BindingGuard => 1;
                public static int Sqrt(Own x) => 2;
                public static int Pow(Own x, double y) => 3;
                public int CompareTo(object? other) => 4;
                System.Xml.Schema.XmlSchema? IXmlSerializable.GetSchema() => new() { Id = "5" };
                public void ReadXml(XmlReader reader) { }
                public void WriteXml(XmlWriter writer) { }
            }

            [Measured(Unit = "")]
            public readonly partial struct Imports
            {
                public static double Six => Sqrt(4) + Pow(2, 2);
            }

            public static class Work
            {
                public static string Result() => string.Join(" ",
                    default(Own).BindingGuard, Own.Sqrt(default), Own.Pow(default, 1), ((IComparable)default(Own)).CompareTo(null),
                    ((IXmlSerializable)default(Own)).GetSchema()!.Id, Imports.Six, TypeDescriptor.GetConverter(typeof(Own)).GetType().Name);
            }
            """,
            """namespace Other { [Measured(Unit = "")] public readonly partial struct Sqrt; }""");
        Assert.DoesNotContain(compilation.GetDiagnostics(), diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);
        Assert.Equal("1 2 3 4 5 6 GuidConverter", compilation.Load().Call("Work", "Result"));
    }

    [Fact]
    public void UsingStaticOfBothMeasurementAndItsFunctionsIsNotAmbiguous() => Assert.Equal(7.0, TestCompiler.Compile("""
        using static UncGen.Measurement;
        using static UncGen.MeasurementMath;

        public static class Work
        {
            public static double Result() => (Sqrt(Exact(4)) + Pow(Exact(2), Exact(2)) + Pow(Exact(1), 2)).Value;
        }
        """).Load().Call("Work", "Result"));
}
