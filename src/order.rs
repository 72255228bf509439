//! Sorting by a number. Every `sort_by` compiles a sort of its own, some kilobytes of WebAssembly each; these share one.

/// Sorts a list by a number.
pub trait SortByNumber<T> {
    /// From the least, in the order of `f64::total_cmp`. Equal items keep their order.
    fn sort_by_number(&mut self, number: impl Fn(&T) -> f64);
}

impl<T> SortByNumber<T> for [T] {
    fn sort_by_number(&mut self, number: impl Fn(&T) -> f64) {
        self.sort_by_cached_key(|item| {
            let bits = number(item).to_bits();
            if bits >> 63 == 1 { !bits } else { bits | 1 << 63 }
        });
    }
}
