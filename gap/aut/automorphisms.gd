# Automorphism groups and isomorphisms.

DeclareGlobalFunction("AutomorphismGroupByFilter");
DeclareGlobalFunction("IsomorphismByFilter");
DeclareGlobalFunction("FrattiniActionByFilter");
