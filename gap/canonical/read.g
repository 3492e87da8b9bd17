ReadPackage("GroupFilters", "gap/canonical/canonical.gi");
ReadPackage("GroupFilters", "gap/canonical/library.gi");
ReadPackage("GroupFilters", "gap/canonical/order512.gi");
ReadPackage("GroupFilters", "gap/canonical/cache.gi");
ReadPackage("GroupFilters", "gap/canonical/index.gi");
ReadPackage("GroupFilters", "gap/canonical/identify.gi");
