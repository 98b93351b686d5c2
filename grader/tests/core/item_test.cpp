#include "values/item.hpp"

#include <gtest/gtest.h>

namespace trellis::grader {
namespace {

TEST(Item, KeepsItsKind) {
  EXPECT_EQ(Item(3).number(), 3);
  EXPECT_EQ(Item("3").number(), std::nullopt);
  EXPECT_EQ(Item(true).truth(), true);
  EXPECT_EQ(Item(true).number(), std::nullopt);
  EXPECT_EQ(Item(StateSet{0, 2}, "{p, r}").members(), (StateSet{0, 2}));
  EXPECT_EQ(Item(Item::EndAtDistance{5, 1}).end_at_distance().value().distance, 1);
  EXPECT_TRUE(Item().is_blank());
  EXPECT_FALSE(Item(0).is_blank());
}

TEST(Item, IsEqualToOneThatIsWrittenAlike) {
  EXPECT_EQ(Item(3), Item("3"));
  EXPECT_NE(Item(3), Item("03"));
  EXPECT_NE(Item(1), Item(true));
  EXPECT_EQ(Item(Item::EndAtDistance{5, 1}).text(), "5 (distance 1)");
}

TEST(Item, ShowsAVastNumberButOffersItForNoSum) {
  const Item vast(std::numeric_limits<int>::max());
  EXPECT_EQ(vast.text(), "2147483647");
  EXPECT_EQ(vast.number(), std::nullopt);
}

}  // namespace
}  // namespace trellis::grader
