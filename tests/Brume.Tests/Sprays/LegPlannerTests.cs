using Brume.Meshes;
using Brume.Sprays;

namespace Brume.Tests.Sprays;

public class LegPlannerTests
{
    [Fact]
    public void A_leg_into_a_neighbour_is_whole_and_shared_by_its_path()
    {
        Leg leg = Plan(new(0.8, 0.5, 0), new(0.8, 0, 0));
        Assert.Equal((1, 0, 1), (leg.Duration, leg.FirstCell, leg.SecondCell));
        Assert.Equal(0.25, leg.FirstShare, 1e-6);
    }

    [Fact]
    public void A_leg_that_cuts_through_a_neighbour_ends_where_it_leaves_it()
    {
        Leg leg = Plan(new(0.9, 0.8, 0), new(0.4, 0.4, 0));
        Assert.Equal((0, 1), (leg.FirstCell, leg.SecondCell));
        Assert.Equal(0.5, leg.Duration, 1e-6);
        Assert.Equal(0.5, leg.FirstShare, 1e-6);
    }

    [Fact]
    public void A_fast_parcel_takes_equal_legs_of_less_than_a_cell() =>
        Assert.Equal(1.0 / 3, Plan(new(0.1, 0.5, 0), new(2.4, 0, 0)).Duration, 1e-12);

    private static Leg Plan(Vec3 position, Vec3 velocity)
    {
        Mesh mesh = BlockMesh.Box([Grading.Uniform(0, 4, 4), Grading.Uniform(0, 4, 4)]);
        Leg leg = default;
        new LegPlanner(mesh, new(new(mesh)), 0.9).Plan(
            new()
            {
                Position = position,
                Velocity = velocity,
                TimeLeft = 1,
            },
            ref leg
        );
        return leg;
    }
}
