"""Times one method of SageMath on one curve, and prints the genus and the time in seconds."""

import random
import sys
import time

import sage.all__sagemath_modules  # noqa: F401
import sage.all__sagemath_singular  # noqa: F401
from sage.all__sagemath_schemes import GF, FunctionField, PolynomialRing, set_random_seed

SECONDS = 3


def function_field(degree, equation):
    field = GF(3**degree, "a")
    rational = FunctionField(field, "x")
    names = {"a": field.gen(), "x": rational.gen(), "y": PolynomialRing(rational, "y").gen()}
    return rational.extension(eval(equation.replace("^", "**"), names), "y")


def random_divisor(curve, infinity):
    """A divisor of degree zero whose finite part has degree at least g."""
    base = curve.base_field()
    ring, divisor = PolynomialRing(curve.constant_base_field(), "x"), curve.divisor_group().zero()
    while divisor.degree() < curve.genus():
        prime = ring.random_element(random.randint(1, 4))
        if prime.is_irreducible():
            above = curve.maximal_order().decomposition(base.maximal_order().ideal(base(prime)))
            divisor += random.choice(above)[0].place().divisor()
    return divisor - divisor.degree() * infinity


def addition(curve, model, budget):
    """The mean time of the sums in a Fibonacci walk."""
    infinity = curve.places_infinite()[0].divisor()
    base = (curve.genus() + (model != "hess")) * infinity
    group = curve.jacobian(model=model, base_div=base).group()
    left, right = (group.point(random_divisor(curve, infinity)) for _ in range(2))
    for _ in range(3):
        left, right = right, left + right
    start, sums = time.process_time(), 0
    while sums < 3 or time.process_time() - start < budget:
        left, right, sums = right, left + right, sums + 1
    return (time.process_time() - start) / sums


def main():
    method, degree, equation = sys.argv[1:]
    random.seed(1)
    set_random_seed(1)
    curve = function_field(int(degree), equation)
    genus = curve.genus()
    if method == "L_polynomial":
        start = time.process_time()
        curve.L_polynomial()
        print(genus, time.process_time() - start)
    else:
        print(genus, addition(curve, method, SECONDS))


if __name__ == "__main__":
    main()
