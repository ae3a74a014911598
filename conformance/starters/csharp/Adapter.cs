// The refstep protocol: one JSON object a line on stdin, one reply a line on stdout.
//
// You need not change this file. Your code goes in Rules.cs. Log to stderr.

using System;
using System.Collections;
using System.Collections.Generic;
using System.Globalization;
using System.IO;
using System.Linq;
using System.Numerics;
using System.Runtime.Serialization.Json;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace RefstepAdapter
{
    /// <summary>The rules refuse the step. The case goes on.</summary>
    sealed class RefusalException : Exception
    {
        public RefusalException(string outcome) : base(outcome) { }
    }

    /// <summary>Your implementation cannot take the case, so refstep skips it.</summary>
    sealed class UnsupportedException : Exception
    {
        public UnsupportedException(string reason) : base(reason) { }
    }

    static class Adapter
    {
        static void Main()
        {
            CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            var utf8 = new UTF8Encoding(false);
            var input = new StreamReader(Console.OpenStandardInput(), utf8);
            var output = new StreamWriter(Console.OpenStandardOutput(), utf8) { AutoFlush = true };
            string line;
            while ((line = input.ReadLine()) != null)
            {
                if (!string.IsNullOrWhiteSpace(line)) output.Write(Answer(Json.Parse(line)) + "\n");
            }
        }

        static string Answer(Json request)
        {
            if (request.Text("type") == "hello")
            {
                var hello = State.Greeting();
                hello["type"] = "hello";
                hello["protocol"] = 1;
                return hello.ToString();
            }
            var id = request["id"];
            try
            {
                var state = new State(request);
                var results = request.List<Json>("steps").Select(step => RunStep(state, step)).ToList();
                var post = state.Dump();
                return new Json { ["type"] = "result", ["id"] = id, ["results"] = results, ["post"] = post }.ToString();
            }
            catch (UnsupportedException unsupported)
            {
                return new Json { ["type"] = "unsupported", ["id"] = id, ["reason"] = unsupported.Message }.ToString();
            }
            catch (Exception error)
            {
                Console.Error.WriteLine(error);
                var message = error.GetType().Name + ": " + error.Message;
                return new Json { ["type"] = "error", ["id"] = id, ["message"] = message }.ToString();
            }
        }

        static Json RunStep(State state, Json step)
        {
            try
            {
                var result = state.Apply(step);
                result["outcome"] = "ok";
                return result;
            }
            catch (RefusalException refusal)
            {
                return new Json { ["outcome"] = refusal.Message };
            }
        }
    }

    /// <summary>
    /// A JSON object, with no package needed. A value is null, a bool, a long, a string, a list or a Json.
    /// A BigInteger is written as a decimal string.
    /// </summary>
    sealed class Json : Dictionary<string, object>
    {
        public bool Flag(string key) => (bool)this[key];
        public long Number(string key) => (long)this[key];
        public string Text(string key) => (string)this[key];
        public BigInteger Amount(string key) => BigInteger.Parse(Text(key), CultureInfo.InvariantCulture);
        public Json Object(string key) => (Json)this[key];
        public List<T> List<T>(string key) => ((IEnumerable)this[key]).Cast<T>().ToList();

        public static Json Parse(string text)
        {
            var bytes = Encoding.UTF8.GetBytes(text);
            using (var reader = JsonReaderWriterFactory.CreateJsonReader(bytes, XmlDictionaryReaderQuotas.Max))
            {
                return (Json)Read(XElement.Load(reader));
            }
        }

        public override string ToString() => Write(this);

        // The reader shows JSON as XML. A key that is no XML name, such as an address, is in the attribute "item".
        static object Read(XElement element)
        {
            switch ((string)element.Attribute("type"))
            {
                case "null": return null;
                case "boolean": return (bool)element;
                case "number": return (long)element;
                case "array": return element.Elements().Select(Read).ToList();
                case "object":
                    var json = new Json();
                    foreach (var field in element.Elements())
                    {
                        json[(string)field.Attribute("item") ?? field.Name.LocalName] = Read(field);
                    }
                    return json;
                default: return element.Value;
            }
        }

        static string Write(object value)
        {
            if (value == null) return "null";
            if (value is bool flag) return flag ? "true" : "false";
            if (value is int || value is long) return Convert.ToString(value, CultureInfo.InvariantCulture);
            if (value is BigInteger amount) return Write(amount.ToString(CultureInfo.InvariantCulture));
            if (value is string text) return "\"" + string.Concat(text.Select(Escape)) + "\"";
            if (value is IDictionary map)
            {
                var fields = map.Keys.Cast<string>().Select(key => Write(key) + ":" + Write(map[key]));
                return "{" + string.Join(",", fields) + "}";
            }
            if (value is IEnumerable items) return "[" + string.Join(",", items.Cast<object>().Select(Write)) + "]";
            throw new ArgumentException("cannot write a " + value.GetType() + " as JSON");
        }

        static string Escape(char c) =>
            c < ' ' || c > '~' || c == '"' || c == '\\' ? "\\u" + ((int)c).ToString("x4") : c.ToString();
    }
}
