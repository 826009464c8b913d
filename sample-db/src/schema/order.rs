//! Puts parents before their children.

use std::collections::BTreeSet;

/// The groups of `nodes` that reach each other through `parents`, each after the groups that it
/// refers to. A node that is in no circle is a group of its own.
pub(crate) fn circles(nodes: &[usize], parents: &dyn Fn(usize) -> Vec<usize>) -> Vec<Vec<usize>> {
    let size: usize = nodes.iter().max().map_or(0, |last| last + 1);
    let mut marks: Vec<Mark> = vec![Mark::Done; size];
    nodes.iter().for_each(|&node| marks[node] = Mark::New);
    let mut search: Search<'_> = Search { parents, marks, open: Vec::new(), groups: Vec::new() };
    for &node in nodes {
        search.visit(node);
    }
    search.groups
}

/// Whether `ancestor` is among the parents of `node`, however far up.
pub(crate) fn reaches(node: usize, ancestor: usize, parents: &dyn Fn(usize) -> Vec<usize>) -> bool {
    let (mut seen, mut open): (BTreeSet<usize>, Vec<usize>) = (BTreeSet::new(), vec![node]);
    while let Some(next) = open.pop() {
        open.extend(parents(next).into_iter().filter(|&parent| seen.insert(parent)));
    }
    seen.contains(&ancestor)
}

#[derive(Clone, Copy)]
enum Mark {
    New,
    /// It stands at this place among the open nodes.
    Open(usize),
    Done,
}

/// Tarjan's search for strongly connected components.
struct Search<'a> {
    parents: &'a dyn Fn(usize) -> Vec<usize>,
    marks: Vec<Mark>,
    open: Vec<usize>,
    groups: Vec<Vec<usize>>,
}

impl Search<'_> {
    /// The lowest place of an open node that this one reaches.
    fn visit(&mut self, node: usize) -> usize {
        match self.marks.get(node) {
            Some(Mark::New) => {}
            Some(&Mark::Open(place)) => return place,
            _ => return usize::MAX,
        }
        let place: usize = self.open.len();
        self.marks[node] = Mark::Open(place);
        self.open.push(node);
        let lowest: usize =
            (self.parents)(node).into_iter().fold(place, |low, parent| low.min(self.visit(parent)));
        if lowest < place {
            return lowest;
        }
        let group: Vec<usize> = self.open.split_off(place);
        group.iter().for_each(|&member| self.marks[member] = Mark::Done);
        self.groups.push(group);
        usize::MAX
    }
}
