//! Works out, once for each type, which of its variants lead back to it and which end soonest.

use std::cell::RefCell;
use std::rc::Rc;

use super::{Shape, ShapeFn};
use crate::lookup::Lookup;
use crate::type_names::short;

pub(super) struct Cycles {
    pub(super) name: &'static str,
    /// The bare name of the first type that it holds.
    pub(super) item: &'static str,
    pub(super) branches: Vec<Branch>,
}

/// One variant. For an `Option` or a collection, the last is "with an item".
pub(super) struct Branch {
    /// It has a value of finite size.
    pub(super) ends: bool,
    /// No other variant can end in fewer levels.
    pub(super) shortest: bool,
    /// It reaches hand-written code.
    pub(super) opaque: bool,
    /// How many choices that lead back to the type it always brings with it.
    ways_back: usize,
}

impl Branch {
    /// `None` if taking this branch is no recursion.
    pub(super) fn cost(&self, reentered: bool) -> Option<usize> {
        (self.ways_back > 0 || self.opaque && reentered).then_some(self.ways_back)
    }
}

thread_local! {
    static KNOWN: RefCell<Lookup<usize, Rc<Cycles>>> = const { RefCell::new(Lookup::EMPTY) };
}

impl Cycles {
    pub(super) fn of(shape: ShapeFn) -> Rc<Self> {
        let work_out = || -> Rc<Self> { Rc::new(Graph::new(shape()).cycles()) };
        let cached = |known: &RefCell<Lookup<usize, Rc<Self>>>| -> Rc<Self> {
            Rc::clone(known.borrow_mut().entry(shape as usize, work_out))
        };
        KNOWN.try_with(cached).unwrap_or_else(|_| work_out())
    }

    pub(super) fn require_end(&self) {
        assert!(
            self.branches.is_empty() || self.branches.iter().any(|branch| branch.ends),
            "`{}` can never end: each value would have to hold another, without limit; put the recursive field in an \
             `Option` or a collection, or add a variant without one",
            short(self.name)
        );
    }
}

/// Every type that the first one reaches.
struct Graph {
    shapes: Vec<Shape>,
    /// For each type and each of its variants, the types that it needs.
    parts: Vec<Vec<Vec<usize>>>,
}

impl Graph {
    fn new(root: Shape) -> Self {
        let mut graph: Self = Self { shapes: vec![root], parts: Vec::new() };
        let mut known: Lookup<&'static str, usize> = Lookup::EMPTY;
        known.entry(root.name, || 0);
        while let Some(shape) = graph.shapes.get(graph.parts.len()).copied() {
            let mut number = |part: &ShapeFn| -> usize {
                let part: Shape = part();
                *known.entry(part.name, || {
                    graph.shapes.push(part);
                    graph.shapes.len() - 1
                })
            };
            let variants: Vec<Vec<usize>> = shape
                .variants
                .iter()
                .map(|parts| parts.iter().map(&mut number).collect())
                .collect();
            graph.parts.push(variants);
        }
        graph
    }

    fn cycles(&self) -> Cycles {
        let returns: Vec<bool> = self.reaching(|node: usize| node == 0);
        let opaque: Vec<bool> = self.reaching(|node: usize| self.shapes[node].is_opaque());
        let heights: Vec<usize> = self.heights();
        let mut ways: Vec<Option<usize>> = vec![None; self.shapes.len()];
        let branch = |parts: &Vec<usize>| -> Branch {
            let height: usize = height(parts, &heights);
            Branch {
                ends: height < usize::MAX,
                shortest: height == heights[0],
                opaque: parts.iter().any(|&part| opaque[part]),
                ways_back: self.ways_back(parts, &returns, &mut ways),
            }
        };
        let item: &str = self
            .shapes
            .get(1)
            .and_then(|item| item.name.split('<').next()?.rsplit("::").next())
            .unwrap_or_default();
        Cycles {
            name: self.shapes[0].name,
            item,
            branches: self.parts[0].iter().map(branch).collect(),
        }
    }

    /// For each type, whether it is a goal or can hold one.
    fn reaching(&self, is_goal: impl Fn(usize) -> bool) -> Vec<bool> {
        let mut reaches: Vec<bool> = (0..self.shapes.len()).map(is_goal).collect();
        let mut grew: bool = true;
        while std::mem::take(&mut grew) {
            for (node, variants) in self.parts.iter().enumerate().rev() {
                if !reaches[node] && variants.iter().flatten().any(|&part| reaches[part]) {
                    (reaches[node], grew) = (true, true);
                }
            }
        }
        reaches
    }

    /// For each type, the fewest levels that a value can have; `usize::MAX` if none ends.
    fn heights(&self) -> Vec<usize> {
        let mut heights: Vec<usize> = vec![usize::MAX; self.shapes.len()];
        let mut shrank: bool = true;
        while std::mem::take(&mut shrank) {
            for (node, variants) in self.parts.iter().enumerate().rev() {
                let lowest: usize =
                    variants.iter().map(|parts| height(parts, &heights)).min().unwrap_or(0);
                if lowest < heights[node] {
                    (heights[node], shrank) = (lowest, true);
                }
            }
        }
        heights
    }

    /// Counts the choices that lead back to the first type, looking through structs and arrays.
    fn ways_back(&self, parts: &[usize], returns: &[bool], known: &mut [Option<usize>]) -> usize {
        let mut total: usize = 0;
        for &part in parts.iter().filter(|&&part| returns[part]) {
            if known[part].is_none() {
                known[part] = Some(1);
                if let ([inner], true) = (self.parts[part].as_slice(), part != 0) {
                    known[part] = Some(
                        self.ways_back(inner, returns, known)
                            .saturating_mul(self.shapes[part].repeat),
                    );
                }
            }
            total = total.saturating_add(known[part].unwrap_or(1));
        }
        total
    }
}

fn height(parts: &[usize], heights: &[usize]) -> usize {
    parts.iter().map(|&part| heights[part].saturating_add(1)).max().unwrap_or(0)
}
