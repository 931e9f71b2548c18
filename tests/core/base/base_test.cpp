#include "core/base/budget.h"
#include "core/base/error.h"
#include "core/base/text.h"
#include "core/base/wording.h"

#include <gtest/gtest.h>

namespace quintuple::test {

TEST(Wording, FillsPlacesWithoutSearchingTheArguments) {
    EXPECT_EQ(Wording()(Message::tr("%2 then %1").arg("50%2").arg(7)), "7 then 50%2");
}

TEST(Wording, TranslatesTheTemplateAndNestedMessages) {
    const Wording loud({}, [](const char* pattern) { return std::string(pattern) + "!"; });
    EXPECT_EQ(loud(Message::tr("a %1").arg(Message::tr("b"))), "a b!!");
}

TEST(Wording, RespellsItsOwnLambdaButNotTheUsers) {
    EXPECT_EQ(Wording({.epsilon = true})(Message::tr("λ-move from %1").arg("λ")), "ε-move from λ");
}

TEST(Wording, GivesOnlyTheKnownPartsOfAPlace) {
    EXPECT_EQ(Wording().located("f", Message::tr("x").at({3, 5})), "f:3:5: x");
    EXPECT_EQ(Wording().located("f", Message::tr("x").at({3, 0})), "f:3: x");
    EXPECT_EQ(Wording().located("f", Message::tr("x")), "f: x");
}

TEST(Typeset, DropsDigitsAfterALoneLetterOnly) {
    EXPECT_EQ(typeset("q10"), "q₁₀");
    EXPECT_EQ(typeset("{q0,p1}"), "{q₀,p₁}");
    EXPECT_EQ(typeset("q0q1"), "q₀q1");
    EXPECT_EQ(typeset("mod3"), "mod3");
    EXPECT_EQ(typeset("12"), "12");
}

TEST(Text, CountsColumnsInCharacters) {
    EXPECT_EQ(positionAt("ab\n→é x", 9), (Position{2, 4}));
}

TEST(Text, FormatsNumbersShortAndWithoutNegativeZero) {
    EXPECT_EQ(formatNumber(12.3456), "12.35");
    EXPECT_EQ(formatNumber(-0.001), "0");
    EXPECT_EQ(formatNumber(1e7), "10000000");
}

TEST(Budget, NamesTheLimitThatWasReached) {
    Budget budget({.maxStates = 10, .maxMemory = 100, .timeout = std::chrono::duration<double>(-1)});
    const auto limitOf = [](auto check) {
        try {
            check();
        } catch (const LimitReached& error) {
            return std::optional(error.limit());
        }
        return std::optional<Limit>();
    };
    EXPECT_EQ(limitOf([&] { budget.checkStates(10); }), std::nullopt);
    EXPECT_EQ(limitOf([&] { budget.checkStates(11); }), Limit::States);
    EXPECT_EQ(limitOf([&] { budget.checkMemory(101); }), Limit::Memory);
    EXPECT_EQ(limitOf([&] { budget.tick(); }), Limit::Time);
}

TEST(Budget, StopsWhenAsked) {
    std::stop_source stop;
    Budget budget({}, stop.get_token());
    budget.tick();
    stop.request_stop();
    EXPECT_THROW(budget.tick(1'000'000), Cancelled);
}

} // namespace quintuple::test
