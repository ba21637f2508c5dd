use super::{CORPUS, assert_finite, chain, graph, shapes, wild_drawings};
use crate::figure::{Form, Glide, Graph, Item, Moment, Placement, Point, Role, Subject, Token};

fn in_a_row(xs: &[f64]) -> Placement {
    Vec::from_iter(xs.iter().map(|&x| Point::new(x, 0.0))).into()
}

fn glide(from: (&Graph, &Placement), to: (&Graph, &Placement)) -> Option<Glide> {
    let from = Moment {
        present: shapes(from.0, from.1),
        leaving: Vec::new(),
    };
    Glide::new(&from, &shapes(to.0, to.1))
}

/// The centre and the opacity of the item that stands for `subject`.
fn seen(items: &[Item], subject: Subject) -> (Point, f64) {
    let item = items.iter().find(|item| item.subject == subject).unwrap();
    let Form::Box { rect, .. } = item.shape.members()[0].form else {
        panic!("it begins with a box");
    };
    (rect.center(), item.shape.opacity)
}

#[test]
fn a_change_of_colour_alone_is_no_glide() {
    let (plain, placement) = (chain(2), in_a_row(&[0.0, 100.0]));
    let mut marked = plain.clone();
    marked.nodes[1].marked = true;
    assert!(glide((&plain, &placement), (&marked, &placement)).is_none());
}

#[test]
fn nodes_move_come_and_go() {
    let (old, mut new) = (chain(3), chain(3));
    new.nodes[2].label = "other".into();
    (new.nodes[1].label, new.nodes[1].key) = ("renamed".into(), Some("q1".into()));
    let places = [[0.0, 100.0, 200.0], [0.0, 300.0, 400.0]].map(|xs| in_a_row(&xs));
    let glide = glide((&old, &places[0]), (&new, &places[1])).unwrap();

    let Moment { present, leaving } = glide.at(0.5);
    assert_eq!(
        seen(&present.items, Subject::Node(1)),
        (Point::new(200.0, 0.0), 1.0)
    );
    assert_eq!(
        seen(&present.items, Subject::Node(2)),
        (Point::new(400.0, 0.0), 0.25)
    );
    assert_eq!(
        seen(&leaving, Subject::Node(2)),
        (Point::new(200.0, 0.0), 0.25)
    );
    assert!(
        glide
            .at(1.0)
            .leaving
            .iter()
            .all(|item| item.shape.opacity == 0.0)
    );
}

#[test]
fn merged_states_glide_together_and_apart_again() {
    let apart = (
        graph(3, [(0, 'a', 1), (0, 'b', 2)]),
        in_a_row(&[0.0, 100.0, 300.0]),
    );
    let mut merged = (chain(2), in_a_row(&[0.0, 100.0]));
    merged.0.nodes[1].absorbs = vec!["q2".into()];
    let halfway = (Point::new(200.0, 0.0), 0.9375);

    let forwards = glide((&apart.0, &apart.1), (&merged.0, &merged.1)).unwrap();
    let leaving = forwards.at(0.5).leaving;
    assert_eq!(seen(&leaving, Subject::Node(2)), halfway);
    assert_eq!(leaving[0].shape.opacity, halfway.1, "its edge goes with it");

    let backwards = glide((&merged.0, &merged.1), (&apart.0, &apart.1)).unwrap();
    assert_eq!(
        seen(&backwards.at(0.5).present.items, Subject::Node(2)),
        halfway
    );
}

#[test]
fn a_token_goes_round_a_loop_when_it_reads_a_letter() {
    let (mut old, placement) = (graph(1, [(0, 'a', 0)]), in_a_row(&[0.0]));
    old.tokens.push(Token {
        role: Role::U,
        ..Token::default()
    });
    let mut new = old.clone();
    assert!(glide((&old, &placement), (&new, &placement)).is_none());
    new.steps = 1;
    let glide = glide((&old, &placement), (&new, &placement)).unwrap();
    let at = |t| seen(&glide.at(t).present.items, Subject::Token(0)).0;
    assert!(at(0.0) == at(1.0) && at(0.5).y < at(0.0).y - 20.0);
}

#[test]
fn any_figure_glides_into_any_other() {
    let figures: Vec<_> = CORPUS
        .iter()
        .take(12)
        .cloned()
        .chain(wild_drawings().take(24))
        .collect();
    for pair in figures.windows(2) {
        let [from, to] = [&pair[0], &pair[1]].map(|(graph, placement)| (graph, placement));
        if let Some(glide) = glide(from, to) {
            let moment = glide.at(0.3);
            assert_eq!(moment.present.items.len(), shapes(to.0, to.1).items.len());
            assert_finite(&(moment.present, moment.leaving));
        }
    }
}
