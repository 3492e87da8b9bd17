//! Pc presentations from permutations and from matrices.
