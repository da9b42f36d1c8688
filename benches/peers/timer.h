// The stopwatch of the peers: the same method as backends/gf3/benches/timer/mod.rs.
#pragma once

#include <algorithm>
#include <chrono>
#include <cmath>
#include <cstdio>

inline int operand_count(long degree) { return degree <= 20 ? 1024 : 64; }

// Prints the best time, in nanoseconds, for one of operation(0), ..., operation(count - 1).
template <class Operation>
void report(const char *peer, const char *name, int count, Operation operation) {
    using Clock = std::chrono::steady_clock;
    auto since = [](Clock::time_point start) {
        return std::chrono::duration<double, std::nano>(Clock::now() - start).count();
    };
    double best = INFINITY;
    long repeats = 1;
    for (auto begin = Clock::now(); since(begin) < 40e6 || std::isinf(best);) {
        auto start = Clock::now();
        for (long repeat = 0; repeat < repeats; repeat++) {
            for (int i = 0; i < count; i++) operation(i);
            asm volatile("" ::: "memory");
        }
        double time = since(start);
        if (time < 50e3) repeats *= 2;
        else best = std::min(best, time / (count * repeats));
    }
    std::printf("%s %s %.2f\n", peer, name, best);
}
