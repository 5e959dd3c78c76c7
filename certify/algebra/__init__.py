"""Exact algebra: groups, the group ring, orbits, arrays and sign matrices. No input or output."""
