//! Keeps down the cost of getting memory from the system, which is a quarter of a large graph's time.

/// An edge list of this size holds a triangulation with about 200,000 vertices.
const SMALL_INPUT_BYTES: u64 = 8 << 20;

/// Does without huge pages if the input is small. Each is cleared whole when first touched, and a virtual machine may
/// have to get it back from its host, which can cost a short run more than it saves.
pub fn suit_input(bytes: u64) {
    if bytes < SMALL_INPUT_BYTES {
        // Only speed depends on it, so a refusal is no error.
        #[cfg(target_os = "linux")]
        let _ = rustix::thread::disable_transparent_huge_pages(true);
    }
}
