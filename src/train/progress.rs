//! Telling the caller how long work is going, and spreading it over the cores.

#[derive(Debug, Clone, PartialEq)]
pub enum Progress {
    /// A stage of so many units of work begins.
    Stage { name: String, total: usize },
    /// So many more units are done.
    Advanced(usize),
    /// Something worth a line of its own, such as an epoch's score.
    Note(String),
}

pub type Reporter<'a> = &'a (dyn Fn(Progress) + Sync);

/// Maps in order, on all cores where there are threads.
pub fn in_parallel<T: Send, R: Send>(items: Vec<T>, work: impl Fn(T) -> R + Sync + Send) -> Vec<R> {
    #[cfg(feature = "parallel")]
    let items = rayon::iter::IntoParallelIterator::into_par_iter(items);
    #[cfg(feature = "parallel")]
    use rayon::iter::ParallelIterator;
    #[cfg(not(feature = "parallel"))]
    let items = items.into_iter();
    items.map(work).collect()
}
