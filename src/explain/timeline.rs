//! A method at work, as frames that end on its answer.

use serde::{Deserialize, Serialize};

/// `Figures` is what one frame shows.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Timeline<Figures> {
    /// The name of each stage. A stage may have no frame.
    pub stages: Vec<String>,
    /// In the order of their stages. There is at least one, and the last is the answer.
    pub frames: Vec<Frame<Figures>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Frame<Figures> {
    pub stage: usize,
    /// About this automaton, with its names [set apart](super::set_apart).
    pub sentence: String,
    pub figures: Figures,
}

/// A place on a timeline. It means something on any other timeline of the same tab, so an edit
/// leaves the timeline near where it was.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Position {
    /// The last frame.
    #[default]
    Answer,
    /// A frame by its number, from 0.
    Frame(usize),
    /// So many frames into a stage, or its last frame if it has fewer.
    InStage { stage: usize, offset: usize },
}

impl<Figures> Timeline<Figures> {
    pub(super) fn new(stages: &[&str]) -> Self {
        Timeline {
            stages: stages.iter().map(|&stage| stage.into()).collect(),
            frames: Vec::new(),
        }
    }

    pub(super) fn push(&mut self, stage: usize, sentence: String, figures: Figures) {
        self.frames.push(Frame {
            stage,
            sentence,
            figures,
        });
    }

    /// The stage of each frame.
    pub fn track(&self) -> Vec<usize> {
        self.frames.iter().map(|frame| frame.stage).collect()
    }
}

impl Position {
    pub fn end_of(stage: usize) -> Self {
        Position::InStage {
            stage,
            offset: usize::MAX,
        }
    }

    /// The position of a frame. `track` has the stage of each frame.
    pub fn of(frame: usize, track: &[usize]) -> Self {
        if frame + 1 >= track.len() {
            return Position::Answer;
        }
        let stage = track[frame];
        let first = track.partition_point(|&other| other < stage);
        Position::InStage {
            stage,
            offset: frame - first,
        }
    }

    /// The frame at this position. A stage that has no frame gives way to the next that has.
    pub fn frame(self, track: &[usize]) -> usize {
        let last = track.len().saturating_sub(1);
        let wanted = match self {
            Position::Answer => last,
            Position::Frame(frame) => frame,
            Position::InStage { stage, offset } => {
                let first = track.partition_point(|&other| other < stage);
                let end = track.partition_point(|&other| other <= stage);
                first + offset.min((end - first).saturating_sub(1))
            }
        };
        wanted.min(last)
    }
}

/// Which of `count` rounds get a frame: the first ones, and the last. At most `most` do.
pub(super) fn sampled(count: usize, most: usize) -> impl Iterator<Item = usize> {
    (0..count).filter(move |&round| round + 1 < most || round + 1 == count)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_position_gives_its_frame_back_and_keeps_its_stage_on_another_timeline() {
        let track = [0, 0, 0, 1, 1, 3, 3];
        for frame in 0..track.len() {
            assert_eq!(Position::of(frame, &track).frame(&track), frame);
        }
        let other = [0, 1, 1, 1, 2, 3];
        let frames = [2, 4, 5, 6].map(|frame| Position::of(frame, &track).frame(&other));
        assert_eq!(frames, [0, 2, 5, 5]);
        assert_eq!(Position::end_of(2).frame(&track), 5);
        assert_eq!(Position::Frame(99).frame(&track), 6);
    }

    #[test]
    fn the_first_rounds_and_the_last_are_sampled() {
        assert_eq!(Vec::from_iter(sampled(9, 4)), [0, 1, 2, 8]);
        assert_eq!(Vec::from_iter(sampled(2, 4)), [0, 1]);
    }
}
