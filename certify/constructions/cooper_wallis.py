"""T-sequences, Williamson matrices, and their product.

T-sequences are four rows of 0 and ±1 whose supports partition Z_t, and whose periodic autocorrelations
add up to 0. Williamson matrices are four symmetric circulants of signs with A² + B² + C² + D² = 4wI.
"""

import numpy as np

from certify.algebra.group import Group
from certify.algebra.signs import Signs
from certify.claims.types import FamilyClaim
from certify.constructions.shapes import family

COOPER_WALLIS = (
    "J. Cooper and J. Wallis, A construction for Hadamard arrays, Bull. Austral. Math. Soc. 7 (1972), 269–278"
)


def cooper_wallis(t_sequences: Signs, williamson: Signs) -> FamilyClaim:
    """Order 4tw, from T-sequences of length t and Williamson matrices of order w (Cooper and Wallis, 1972).

    These four blocks in Z_t × Z_w fit the Goethals–Seidel array:

         T₁⊗A + T₂⊗B + T₃⊗C + T₄⊗D      −T₁⊗B + T₂⊗A + T₃⊗D − T₄⊗C
        −T₁⊗C − T₂⊗D + T₃⊗A + T₄⊗B      −T₁⊗D + T₂⊗C − T₃⊗B + T₄⊗A

    >>> t_sequences = np.array([[1, 0, 0], [0, 1, 0], [0, 0, 1], [0, 0, 0]])
    >>> williamson = np.array([[1, 1, 1], [-1, 1, 1], [-1, 1, 1], [-1, 1, 1]])
    >>> cooper_wallis(t_sequences, williamson).written()["sequences"]
    ['+++-++-++', '+--+++-++', '+--+--+++', '+---+++--']
    """
    a, b, c, d = williamson
    table = [(a, b, c, d), (-b, a, d, -c), (-c, -d, a, b), (-d, c, -b, a)]
    blocks = [(t_sequences.T @ np.array(row)).ravel() for row in table]
    moduli = tuple(n for n in (t_sequences.shape[1], len(a)) if n > 1)
    return family(Group(moduli or (1,)), blocks, "goethals-seidel")
