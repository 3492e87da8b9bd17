ReadPackage("GroupFilters", "gap/input/model.gi");
