"""A scrambled Sobol sequence in a few dimensions. SciPy has one, but importing it would take a tenth of a screening."""

import numpy as np

from ...arrays import Floats, Ints

_BITS = 30
# Joe and Kuo's primitive polynomials and first direction numbers, as SciPy has them, from the second dimension on.
_DIMENSIONS = ((3, [1]), (7, [1, 3]), (11, [1, 3, 1]), (13, [1, 1, 1]), (19, [1, 1, 3, 3]), (25, [1, 3, 5, 13]))


def sobol(count: int, dimensions: int, seed: int | None) -> Floats:
    """Return `count` points between 0 and 1, by (point, dimension). `count` is a power of two.

    With a seed they are scrambled. That adds to each digit some of the digits before it, and then flips it or not, all
    at random (Matousek).
    """
    points: Ints = np.zeros((1, dimensions), np.int64)
    directions = np.array([[1] * _BITS, *(_directions(*each) for each in _DIMENSIONS)], np.int64)[:dimensions]
    directions <<= np.arange(_BITS)[::-1]
    if seed is not None:
        random, digits = np.random.default_rng(seed), 1 << np.arange(_BITS, dtype=np.int64)
        mixes = digits | random.integers(0, digits, (dimensions, _BITS))
        has_digit = (directions[..., None] & digits) > 0
        directions = np.bitwise_xor.reduce(has_digit * mixes[:, None], axis=2)
        points += random.integers(0, 1 << _BITS, dimensions)
    for direction in directions.T[: count.bit_length() - 1]:
        points = np.vstack([points, points ^ direction])
    return (points + 0.5) / (1 << _BITS)


def _directions(polynomial: int, first: list[int]) -> list[int]:
    numbers, degree = list(first), len(first)
    while len(numbers) < _BITS:
        number = numbers[-degree]
        for back in range(1, degree + 1):
            number ^= (polynomial >> (degree - back) & 1) * numbers[-back] << back
        numbers.append(number)
    return numbers
