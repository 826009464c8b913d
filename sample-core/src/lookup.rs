//! A map for the few entries that the sampler keeps by type, test or field.
//!
//! The maps of std that it stands for were a twentieth of this crate's code in a debug build.

/// Entries in the order of their keys.
pub(crate) struct Lookup<K, V>(Vec<(K, V)>);

impl<K, V> Default for Lookup<K, V> {
    fn default() -> Self {
        Self::EMPTY
    }
}

impl<K, V> Lookup<K, V> {
    pub(crate) const EMPTY: Self = Self(Vec::new());
}

impl<K: Ord, V> Lookup<K, V> {
    /// The key's value, which `make` gives if the key is new.
    pub(crate) fn entry(&mut self, key: K, make: impl FnOnce() -> V) -> &mut V {
        let at: usize = match self.0.binary_search_by(|(known, _)| known.cmp(&key)) {
            Ok(at) => at,
            Err(at) => {
                self.0.insert(at, (key, make()));
                at
            }
        };
        &mut self.0[at].1
    }
}
