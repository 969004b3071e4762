#include <bit>
#include <cmath>
#include <compare>
#include <cstdint>
#include <cstdio>
#include <type_traits>
#include <vector>

// The member types. tests/tests/conformance/members.rs has their twins.

struct Halved {
    int value;
    std::weak_ordering operator<=>(const Halved& other) const { return value / 2 <=> other.value / 2; }
    bool operator==(const Halved& other) const { return value / 2 == other.value / 2; }
};

template <class T> struct Legacy {
    T value;
    bool operator==(const Legacy& other) const { return value == other.value; }
    bool operator<(const Legacy& other) const { return value < other.value; }
};
using LegacyInt = Legacy<int>;
using LegacyFloat = Legacy<double>;

struct EqOnly {
    int value;
    bool operator==(const EqOnly&) const = default;
};

struct Nothing {
    int value;
};

// The answers, one line for each call.

char letter(std::partial_ordering result) {
    return result < 0 ? 'L' : result > 0 ? 'G' : result == 0 ? 'E' : 'U';
}

template <class R> const char* category() {
    return std::is_same_v<R, std::strong_ordering> ? "StrongOrdering"
         : std::is_same_v<R, std::weak_ordering>   ? "WeakOrdering"
                                                   : "PartialOrdering";
}

// Outside a requires-expression, g++ only warns of narrowing.
template <class A, class B>
concept Compares = requires(const A& a, const B& b) { a <=> b; };

template <class T> void all_seven(std::vector<T> values) {
    if constexpr (Compares<T, T>) {
        std::printf("%s", category<decltype(values[0] <=> values[0])>());
        for (const T& a : values)
            for (const T& b : values)
                std::printf(" %c%d%d%d%d%d%d", letter(a <=> b), a == b, a != b, a < b, a <= b, a > b, a >= b);
    }
    std::puts("");
}

template <class A, class B> void mixed(std::vector<A> lefts, std::vector<B> rights) {
    if constexpr (Compares<A, B>) {
        std::printf("%s ", category<decltype(A() <=> B())>());
        for (A a : lefts)
            for (B b : rights) std::putchar(letter(a <=> b));
    }
    std::puts("");
}

template <class T, class Order> void ordered(std::vector<T> values, Order order) {
    for (T a : values)
        for (T b : values) std::putchar(letter(order(a, b)));
    std::puts("");
}
