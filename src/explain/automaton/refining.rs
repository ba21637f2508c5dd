//! The frames in which blocks split, round by round, until the order is forced or a conflict shows.

use std::rc::Rc;

use super::blocks::{Entry, entry, predecessors, rounds};
use super::{Board, CONFLICT, LABELS, REFINE, Sorting, TWO_ROWS};
use crate::automaton::{Nfa, State};
use crate::explain::timeline::sampled;
use crate::explain::{Timeline, set_apart};
use crate::figure::Emphasis;
use crate::figure::view::Picture;
use crate::numbers::counted;

const MOST_ROUNDS: usize = 10;

pub(super) fn add_frames(
    timeline: &mut Timeline<Option<Board>>,
    picture: &Picture,
    sorting: &Sorting,
) {
    let nfa = picture.nfa();
    if nfa.state_count() == 0 {
        return;
    }
    let mut order = picture.numbered_order();
    let mut board = Board::new(TWO_ROWS, picture, &order);
    board.plain_rows();
    let sentence = "Draw the states twice, with each edge going from the top row to the bottom row. \
                    A Wheeler order is a row that keeps the three rules.";
    timeline.push(LABELS, sentence.into(), Some(board));

    let rounds = rounds(&nfa);
    for round in sampled(rounds.len(), MOST_ROUNDS) {
        let blocks = &rounds[round];
        order.sort_by_key(|&state| blocks[state as usize]);
        let mut board = Board::new(TWO_ROWS, picture, &order);
        let rows = board.plain_rows();
        let block_of = |column: usize| blocks[order[column] as usize];
        let begins_block =
            |&column: &usize| column == 0 || block_of(column - 1) != block_of(column);
        rows.groups = (0..order.len()).filter(begins_block).collect();
        let count = counted(rows.groups.len() as u64, "block");

        let Some((u, v)) = round
            .checked_sub(1)
            .and_then(|before| parted(&rounds[before], blocks))
        else {
            timeline.push(LABELS, by_label(&nfa, &count), Some(board));
            continue;
        };
        for (edge, drawn) in picture.edges.iter().zip(&mut rows.edges) {
            if [u, v].contains(&edge.to) && entry(&nfa, edge.to) == Entry::Label(edge.label) {
                drawn.emphasis = Emphasis::Strong;
            }
        }
        let reason = why_parted(&nfa, &rounds[round - 1], u, v);
        timeline.push(
            REFINE,
            format!("{reason} Round {round} makes {count}."),
            Some(board),
        );
    }

    if let Some(clash) = sorting.clash() {
        timeline.push(CONFLICT, clash.explanation.clone(), sorting.board());
    } else if let Some(blocks) = rounds.last()
        && let Some(tie) = order
            .windows(2)
            .find(|pair| blocks[pair[0] as usize] == blocks[pair[1] as usize])
    {
        let [u, v] = [tie[0], tie[1]].map(|state| set_apart(&nfa.name(state)));
        let mut board = Board::new(TWO_ROWS, picture, &sorting.order);
        if let Some(Some(last)) = timeline.frames.last().map(|frame| &frame.figures) {
            Rc::make_mut(&mut board.rows).groups = last.rows.groups.clone();
        }
        let sentence = format!(
            "No round separates {u} and {v}, so a search orders the states that are still tied."
        );
        timeline.push(REFINE, sentence, Some(board));
    }
}

fn by_label(nfa: &Nfa, count: &str) -> String {
    let is_entered_twice = |state: State| {
        let mut entering = nfa.transitions.iter().filter(|edge| edge.to == state);
        entering.any(|edge| entry(nfa, state) != Entry::Label(edge.label))
    };
    let mut sentence = format!(
        "The first two rules sort the states by the label that enters them. That makes {count}."
    );
    if let Some(state) = (0..nfa.state_count() as State).find(|&state| is_entered_twice(state)) {
        sentence += &format!(
            " But {} belongs in two blocks. For now it stays in the first.",
            set_apart(&nfa.name(state))
        );
    }
    sentence
}

/// Two states that shared a block before a round and do not after it, the earlier one first.
fn parted(before: &[usize], after: &[usize]) -> Option<(State, State)> {
    let mut pairs = (0..before.len()).flat_map(|u| (0..before.len()).map(move |v| (u, v)));
    let (u, v) = pairs.find(|&(u, v)| before[u] == before[v] && after[u] < after[v])?;
    Some((u as State, v as State))
}

/// Some predecessor of `u` lies in an earlier block than some predecessor of `v`. This says so.
fn why_parted(nfa: &Nfa, blocks: &[usize], u: State, v: State) -> String {
    let block = |&state: &State| blocks[state as usize];
    let earliest = predecessors(nfa, u).min_by_key(block);
    let latest = predecessors(nfa, v).max_by_key(block);
    let (Some(earlier), Some(later), Entry::Label(label)) = (earliest, latest, entry(nfa, u))
    else {
        unreachable!("a round parts only states that one label enters");
    };
    let [u, v, earlier, later] = [u, v, earlier, later].map(|state| set_apart(&nfa.name(state)));
    let label = set_apart(&nfa.alphabet.show(&[label]));
    format!(
        "{label} enters {u} from {earlier}, and {v} from {later}. Since {earlier} comes before \
         {later} and the edges may not cross, {u} comes before {v}."
    )
}
