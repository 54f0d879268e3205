// The API's types share this namespace, and would hide .NET's. So this folder writes in full the names that an API is
// likely to have too, such as System.IO.File.
global using System.Globalization;
global using System.Net;
global using System.Net.Http.Headers;
global using System.Net.ServerSentEvents;
global using System.Reflection;
global using System.Runtime.CompilerServices;
global using System.Text;
global using System.Text.Json;
global using System.Text.Json.Nodes;
global using System.Text.Json.Serialization;
global using System.Text.RegularExpressions;
