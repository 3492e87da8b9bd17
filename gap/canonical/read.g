ReadPackage("GroupFilters", "gap/canonical/canonical.gi");
