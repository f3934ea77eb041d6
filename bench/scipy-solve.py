"""Solves a square matrix of raw doubles with SciPy, and prints the time and the total as JSON."""
import json
import math
import sys
import time

import numpy
from scipy.optimize import linear_sum_assignment

cells = numpy.fromfile(sys.argv[1])
matrix = cells.reshape(math.isqrt(cells.size), -1)
started = time.perf_counter()
rows, columns = linear_sum_assignment(matrix)
ms = (time.perf_counter() - started) * 1000
print(json.dumps({"ms": ms, "total": matrix[rows, columns].sum()}))
