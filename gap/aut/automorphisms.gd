# Automorphism groups and isomorphisms of p-groups.

DeclareGlobalFunction("AutomorphismGroupByFilter");
DeclareGlobalFunction("IsomorphismByFilter");
