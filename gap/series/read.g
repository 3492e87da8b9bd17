ReadPackage("GroupFilters", "gap/series/lattice.gi");
ReadPackage("GroupFilters", "gap/series/draw.gi");
ReadPackage("GroupFilters", "gap/series/factors.gi");
ReadPackage("GroupFilters", "gap/series/cuts.gi");
ReadPackage("GroupFilters", "gap/series/skeleton.gi");
ReadPackage("GroupFilters", "gap/series/complete.gi");
ReadPackage("GroupFilters", "gap/series/series.gi");
