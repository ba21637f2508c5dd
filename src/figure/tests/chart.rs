use fastrand::Rng;

use super::{assert_finite, wild_number};
use crate::figure::{Bar, CHART_FONT, Chart, ChartFigure, Mark, Role, Tick, text};

/// `count` bars over twice as many ticks. The first two bars are U and V, and overlap between ticks
/// 1 and 2.
pub(super) fn chart(count: usize, string: &str) -> Chart {
    let tick = |index: usize| Tick {
        period: ["", "c", "(ab)"][index % 3].into(),
        tail: string.into(),
    };
    let role = |index: usize| *[Role::U, Role::V].get(index).unwrap_or(&Role::Plain);
    let bar = |index| Bar {
        label: string.into(),
        from: index,
        to: index + 2,
        role: role(index),
        ..Bar::default()
    };
    let mark = |at| Mark {
        at,
        label: string.into(),
        role: Role::U,
    };
    Chart {
        ticks: (0..2 * count).map(tick).collect(),
        bars: (0..count).map(bar).collect(),
        marks: [2.5, -0.5, 2.5, 2.6, 2.5].map(mark).into(),
    }
}

#[test]
fn a_small_chart_fits_its_panel() {
    for width in [360.0, 1000.0] {
        let figure = ChartFigure::new(&chart(4, "ab"), width, 220.0);
        assert!(figure.width == width && figure.height() <= 220.0);
        assert_eq!(figure.overlap, Some((figure.ticks[1].x, figure.ticks[2].x)));
    }
}

#[test]
fn bars_that_only_touch_have_no_band() {
    let mut chart = chart(3, "a");
    chart.bars[0].to = 1;
    assert_eq!(ChartFigure::new(&chart, 1000.0, 220.0).overlap, None);
}

#[test]
fn labels_keep_apart_and_inside_at_any_size() {
    for (count, length, width) in [
        (2, 1, 1000.0),
        (6, 6, 1000.0),
        (4, 3, 360.0),
        (10, 40, 360.0),
        (100, 5, 1000.0),
    ] {
        let figure = ChartFigure::new(&chart(count, &"a".repeat(length)), width, 220.0);
        assert!(
            figure
                .rows
                .iter()
                .all(|row| row.height > row.font && row.font >= 12.0 && !row.text.is_empty())
        );
        let mut labels = Vec::from_iter(
            figure
                .pins
                .iter()
                .map(|pin| (pin.label_at, text::width(&pin.text, CHART_FONT))),
        );
        if figure.tick_angle == 0.0 {
            labels.extend(
                figure
                    .ticks
                    .iter()
                    .map(|tick| (tick.label_at, tick.text.width())),
            );
        } else {
            assert!(
                figure
                    .ticks
                    .windows(2)
                    .all(|pair| pair[1].x - pair[0].x > CHART_FONT * 2.0_f64.sqrt())
            );
        }
        for (index, &(at, room)) in labels.iter().enumerate() {
            assert!(
                at.x >= room / 2.0
                    && at.x + room / 2.0 <= figure.width
                    && at.y < figure.axis_height
            );
            let mut same_line = labels[..index].iter().filter(|other| other.0.y == at.y);
            assert!(same_line.all(|other| (other.0.x - at.x).abs() > (other.1 + room) / 2.0));
        }
    }
}

#[test]
fn an_overview_shows_every_bar_inside_its_panel() {
    for (count, overlapping, width) in [
        (4, 2, 1000.0),
        (17, 2, 1000.0),
        (17, 2, 360.0),
        (30, 30, 1000.0),
        (60, 60, 360.0),
    ] {
        let mut chart = chart(count, "ab");
        chart.marks.clear();
        chart
            .bars
            .iter_mut()
            .for_each(|bar| bar.to = bar.from + overlapping);
        let figure = ChartFigure::overview(&chart, width, 220.0, 24.0);
        assert!(
            figure.width <= width && figure.height() <= if figure.abridged { 196.0 } else { 220.0 },
            "{count}"
        );
        assert_eq!(
            figure.abridged,
            figure.ticks.iter().any(|tick| tick.text == Tick::default()),
            "{count}"
        );
        assert!(
            figure.rows[..2].iter().all(|row| row.text == "ab"),
            "the witness's states keep their names"
        );
        for (index, row) in figure.rows.iter().enumerate() {
            assert!(row.reach.0 >= 0.0 && row.reach.1 <= width);
            let mut same_line = figure.rows[..index].iter().filter(|other| other.y == row.y);
            assert!(same_line.all(|other| other.reach.1 <= row.reach.0));
        }
    }
}

#[test]
fn a_long_string_keeps_its_end() {
    let figure = ChartFigure::new(&chart(2, &format!("{}xyz", "a".repeat(99))), 1000.0, 220.0);
    assert!(
        figure
            .ticks
            .iter()
            .all(|tick| tick.text.tail.starts_with('…') && tick.text.tail.ends_with("xyz"))
    );
}

#[test]
fn wild_input_gives_a_finite_chart() {
    let mut rng = Rng::with_seed(3);
    for round in 0..60 {
        let mut chart = chart(round % 4, "");
        chart.ticks.truncate(round % 5);
        chart
            .bars
            .iter_mut()
            .for_each(|bar| bar.from = rng.usize(..));
        chart
            .marks
            .iter_mut()
            .for_each(|mark| mark.at = wild_number(&mut rng));
        let [width, height] = [(); 2].map(|()| wild_number(&mut rng));
        assert_finite(&ChartFigure::new(&chart, width, height));
        assert_finite(&ChartFigure::overview(&chart, width, height, 24.0));
    }
}
