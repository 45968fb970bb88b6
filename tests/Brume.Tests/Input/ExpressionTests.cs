using Brume.Input;

namespace Brume.Tests.Input;

public class ExpressionTests
{
    private static Expression Parse(string text) => new(text, Dimension.Speed, new("case.yaml"));

    [Theory]
    [InlineData("-2 mm/s", -0.002)]
    [InlineData("1 + 2 * 3 - 4 / 8", 6.5)]
    [InlineData("-x^2", -4)]
    [InlineData("2^3^2", 512)]
    [InlineData("2**-1", 0.5)]
    [InlineData("8 / 4 / 2", 1)]
    [InlineData("1/2", 0.5)]
    [InlineData("y / 2 mm", 1500)]
    [InlineData("y / 500 µm", 6000)]
    [InlineData("6 mm/min * t", 5e-4)]
    [InlineData("4 mm/x", 0.002)]
    [InlineData("(x + y) mm/s", 0.005)]
    [InlineData("SIN(30 deg) − Max(z, 1)", -3.5)]
    [InlineData("step(x - y) + r^2", 13)]
    public void A_formula_has_its_value(string text, double value) =>
        Assert.Equal(value, Parse(text).At(new(2, 3, 4), 5), 1e-12);

    [Theory]
    [InlineData("2 x", "'x' is out of place")]
    [InlineData("1,5 mm/s", "Use a point for decimals")]
    [InlineData("tanhh(y)", "Did you mean 'tanh'")]
    [InlineData("sin(y", "')' is missing")]
    [InlineData("max(y)", "',' is missing")]
    [InlineData("2 *", "a number or a name is missing")]
    [InlineData("2 kg", "must be a speed")]
    [InlineData("2 MM/S", "out of place")]
    public void A_bad_formula_is_refused_with_its_cause(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Parse(text)).Message);

    [Fact]
    public void Any_text_gives_a_number_or_an_input_error()
    {
        string[] parts =
        [
            "(",
            ")",
            "x",
            "1",
            ".",
            "e",
            "-",
            "+",
            "*",
            "/",
            "^",
            ",",
            " ",
            "mm",
            "min",
            "sin",
            "°",
            "1e999",
            "\0",
        ];
        var random = new Random(1);
        int values = 0;
        foreach (
            string text in Enumerable
                .Range(0, 5000)
                .Select(_ => string.Concat(random.GetItems(parts, random.Next(7))))
                .Append(new('(', 1500))
        )
        {
            Exception error = Record.Exception(() => values += double.IsFinite(Parse(text).At(new(1, 1, 1))) ? 1 : 0);
            Assert.True(error is null or InputException, $"'{text}': {error}");
        }

        Assert.InRange(values, 50, 2500);
    }
}
