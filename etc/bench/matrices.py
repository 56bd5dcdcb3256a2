"""Usage: matrices.py TASK MODULUS SIZE. The peers' side of matrices.rs: OpenBLAS and FLINT."""

import sys
import time

import flint
import numpy

task, modulus, size = sys.argv[1], int(sys.argv[2]), int(sys.argv[3])
random = numpy.random.default_rng(1)


def sample(rows, columns):
    return flint.nmod_mat(random.integers(modulus, size=(rows, columns)).tolist(), modulus)


def once(work):
    start = time.perf_counter()
    work()
    return 1000 * (time.perf_counter() - start)


if modulus == 0:
    a, b = random.integers(-100, 101, size=(2, size, size)).astype(float)
    print(min(once(lambda: a @ b) for _ in range(3)))
elif task == "product":
    a, b = sample(size, size), sample(size, size)
    print(once(lambda: a * b))
elif task == "inverse":
    a = sample(size, size)
    while a.det() == 0:
        a = sample(size, size)
    print(once(a.inv))
else:
    rank = size * 9 // 10
    print(once((sample(size, rank) * sample(rank, size)).nullspace))
