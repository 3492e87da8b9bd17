//! Aut(G) as a group to compute in.
