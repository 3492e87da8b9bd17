//! The memory limit that Linux's control groups put on this process, as containers and batch
//! systems do.

use std::path::Path;

/// The least limit in bytes, of version 1 or 2, on the process's group and those above it.
/// `root` is the root of the file system.
pub fn limit(root: &Path) -> Option<usize> {
    let read = |path: &Path| std::fs::read_to_string(path).ok();
    let groups = read(&root.join("proc/self/cgroup"))?;
    let mounts = read(&root.join("proc/self/mountinfo"))?;
    let has_memory = |list: &str| list.split(',').any(|name| name == "memory");
    let limit_under = |mount: &str| {
        let (place, kind) = mount.split_once(" - ")?;
        let (place, kind): (Vec<_>, Vec<_>) =
            (place.split(' ').collect(), kind.split(' ').collect());
        let (file, is_unified) = match kind[..] {
            ["cgroup2", ..] => ("memory.max", true),
            ["cgroup", _, options] if has_memory(options) => ("memory.limit_in_bytes", false),
            _ => return None,
        };
        let own = groups.lines().find_map(|line| {
            let (controllers, path) = line.split_once(':')?.1.split_once(':')?;
            let is_ours = if is_unified { controllers.is_empty() } else { has_memory(controllers) };
            is_ours.then_some(Path::new(path))
        })?;
        // A container sees only part of the hierarchy, which then starts at its own group.
        let below = own.strip_prefix(place.get(3)?).unwrap_or(Path::new(""));
        let top = root.join(place.get(4)?.trim_start_matches('/'));
        (below.ancestors())
            .filter_map(|group| read(&top.join(group).join(file))?.trim().parse().ok())
            .min()
    };
    mounts.lines().filter_map(limit_under).min()
}
