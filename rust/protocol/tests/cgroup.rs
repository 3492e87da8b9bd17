//! The kernel's crate links only inside GAP, so its reader of control groups is tested here.

#[path = "../../kernel/src/memory/cgroup.rs"]
mod cgroup;

use std::{fs, path::Path};

fn limit(name: &str, groups: &str, mounts: &str, files: &[(&str, &str)]) -> Option<usize> {
    let root = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    for (path, text) in
        [("proc/self/cgroup", groups), ("proc/self/mountinfo", mounts)].iter().chain(files)
    {
        fs::create_dir_all(root.join(path).parent().unwrap()).unwrap();
        fs::write(root.join(path), text).unwrap();
    }
    let limit = cgroup::limit(&root);
    fs::remove_dir_all(root).unwrap();
    limit
}

#[test]
fn the_least_limit_above_the_process_counts() {
    let mount = "42 32 0:39 / /cg rw shared:4 - cgroup2 cgroup2 rw\n";
    let files = [
        ("cg/job/step/memory.max", "max\n"),
        ("cg/job/memory.max", "4096\n"),
        ("cg/other/memory.max", "1\n"),
    ];
    assert_eq!(limit("nested", "0::/job/step\n", mount, &files), Some(4096));
    assert_eq!(limit("unlimited", "0::/job/step\n", mount, &files[..1]), None);
}

#[test]
fn a_container_of_version_1_sees_its_group_as_the_root() {
    let mounts =
        "1 0 0:1 / /cg/cpu rw - cgroup cgroup rw,cpu\n2 0 0:2 /box/a /cg/m rw - cgroup cgroup rw,memory\n";
    let files = [("cg/m/memory.limit_in_bytes", "8192\n")];
    assert_eq!(limit("container", "2:cpu:/\n1:memory:/box/a\n", mounts, &files), Some(8192));
}
