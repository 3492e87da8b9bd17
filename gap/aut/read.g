ReadPackage("GroupFilters", "gap/aut/automorphisms.gi");
