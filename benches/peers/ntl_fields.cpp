// Times NTL's GF(3^n). The arguments are the modulus, constant term first.
#include <NTL/lzz_pE.h>

#include <cstdlib>
#include <vector>

#include "timer.h"

int main(int argc, char **argv) {
    using namespace NTL;
    zz_p::init(3);
    zz_pX modulus;
    for (int i = 1; i < argc; i++) SetCoeff(modulus, i - 1, std::atoi(argv[i]));
    zz_pE::init(modulus);

    int count = operand_count(deg(modulus));
    std::vector<zz_pE> x(count), y(count), z(count);
    for (auto *operands : {&x, &y, &z})
        for (auto &element : *operands)
            while (IsZero(element)) random(element);
    report("zz_pE", "sum", count, [&](int i) { add(z[i], x[i], y[i]); });
    report("zz_pE", "product", count, [&](int i) { mul(z[i], x[i], y[i]); });
    report("zz_pE", "inverse", count, [&](int i) { inv(z[i], x[i]); });
}
