// Times FLINT's three types for GF(3^n). The arguments are the modulus, constant term first.
#include <cstdlib>
#include <vector>

#include "timer.h"

#include <flint/fmpz.h>
#include <flint/fmpz_mod.h>
#include <flint/fmpz_mod_poly.h>
#include <flint/fq.h>
#include <flint/fq_nmod.h>
#include <flint/fq_zech.h>
#include <flint/nmod_poly.h>

// Beyond this, the tables of fq_zech take too long to build.
const long MAX_ZECH_DEGREE = 13;

#define TIME_TYPE(T, context)                                                               \
    {                                                                                       \
        int count = operand_count(degree);                                                  \
        std::vector<T##_struct> x(count), y(count), z(count);                               \
        for (auto *operands : {&x, &y, &z})                                                 \
            for (auto &element : *operands) {                                               \
                T##_init(&element, context);                                                \
                T##_rand_not_zero(&element, random, context);                               \
            }                                                                               \
        report(#T, "sum", count, [&](int i) { T##_add(&z[i], &x[i], &y[i], context); });     \
        report(#T, "product", count, [&](int i) { T##_mul(&z[i], &x[i], &y[i], context); }); \
        report(#T, "inverse", count, [&](int i) { T##_inv(&z[i], &x[i], context); });        \
    }

int main(int argc, char **argv) {
    long degree = argc - 2;
    flint_rand_t random;
    flint_randinit(random);

    fmpz_t three;
    fmpz_init_set_ui(three, 3);
    fmpz_mod_ctx_t prime_field;
    fmpz_mod_ctx_init(prime_field, three);
    nmod_poly_t modulus;
    nmod_poly_init(modulus, 3);
    fmpz_mod_poly_t big_modulus;
    fmpz_mod_poly_init(big_modulus, prime_field);
    for (long i = 0; i <= degree; i++) {
        nmod_poly_set_coeff_ui(modulus, i, std::atoi(argv[i + 1]));
        fmpz_mod_poly_set_coeff_ui(big_modulus, i, std::atoi(argv[i + 1]), prime_field);
    }

    fq_nmod_ctx_t word_context;
    fq_nmod_ctx_init_modulus(word_context, modulus, "a");
    TIME_TYPE(fq_nmod, word_context)

    fq_ctx_t big_context;
    fq_ctx_init_modulus(big_context, big_modulus, prime_field, "a");
    TIME_TYPE(fq, big_context)

    if (degree <= MAX_ZECH_DEGREE) {
        fq_zech_ctx_t zech_context;
        fq_zech_ctx_init_modulus(zech_context, modulus, "a");
        TIME_TYPE(fq_zech, zech_context)
    }
}
