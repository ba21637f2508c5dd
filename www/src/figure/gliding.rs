//! Paints shapes, and glides from each frame to the next.

use std::rc::Rc;

use gloo_render::{AnimationFrame, request_animation_frame};
use yew::prelude::*;

use super::paint::Access;
use super::picture::Picture;
use super::svg::px;
use wheeler::internal::figure::{Glide, Moment, Point, Rect, Shapes};

const DURATION_MS: f64 = 480.0;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub shapes: Rc<Shapes>,
    /// Parallel to the items. Without it they are ink alone.
    #[prop_or_default]
    pub access: Option<Rc<[Access]>>,
    /// The room that the figure has. One that follows a resize does not glide.
    #[prop_or_default]
    pub room: Point,
    /// What the camera sees, if there is one. When a new frame moves it, it glides too.
    #[prop_or_default]
    pub window: Rect,
    /// Set while the pointer moves things.
    #[prop_or_default]
    pub is_still: bool,
}

pub(super) struct Gliding {
    picture: Picture,
    /// What is on the screen.
    shown: Moment,
    window: Rect,
    motion: Option<Motion>,
    next_frame: Option<AnimationFrame>,
}

struct Motion {
    glide: Glide,
    from_window: Rect,
    /// The time of its first animation frame, so that a slow render skips nothing.
    began_ms: Option<f64>,
}

impl Component for Gliding {
    /// The time of an animation frame.
    type Message = f64;
    type Properties = Props;

    fn create(context: &Context<Self>) -> Self {
        let mut gliding = Gliding {
            picture: Picture::new(),
            shown: Moment::default(),
            window: Rect::default(),
            motion: None,
            next_frame: None,
        };
        gliding.arrive(context.props());
        gliding.paint(context.props());
        gliding
    }

    fn changed(&mut self, context: &Context<Self>, old: &Props) -> bool {
        let props = context.props();
        if props.shapes == old.shapes {
            if self.motion.is_none() {
                self.window = props.window;
            }
            self.paint(props);
            return false;
        }
        let is_resized = props.room != old.room && self.motion.is_none();
        let glide = if props.is_still || is_resized || prefers_reduced_motion() {
            None
        } else {
            Glide::new(&self.shown, &props.shapes)
        };
        match glide {
            Some(glide) => {
                self.shown = glide.at(0.0);
                self.motion = Some(Motion {
                    glide,
                    from_window: self.window,
                    began_ms: None,
                });
                self.next_frame = request_frame(context);
            }
            None => self.arrive(props),
        }
        self.paint(props);
        false
    }

    fn update(&mut self, context: &Context<Self>, now_ms: f64) -> bool {
        let Some(motion) = &mut self.motion else {
            return false;
        };
        let elapsed = (now_ms - *motion.began_ms.get_or_insert(now_ms)) / DURATION_MS;
        if elapsed >= 1.0 {
            self.arrive(context.props());
        } else {
            let eased = elapsed * elapsed * (3.0 - 2.0 * elapsed);
            self.shown = motion.glide.at(eased);
            self.window = motion.from_window.towards(context.props().window, eased);
            self.next_frame = request_frame(context);
        }
        self.paint(context.props());
        false
    }

    /// It is drawn once. From then on the picture changes itself.
    fn view(&self, _: &Context<Self>) -> Html {
        Html::VRef(self.picture.root.element.clone().into())
    }
}

impl Gliding {
    fn paint(&mut self, props: &Props) {
        let class = match self.motion {
            Some(_) => "shapes gliding",
            None => "shapes",
        };
        let transform = seen_through(self.window, props.window);
        self.picture.root.set("class", class);
        self.picture
            .root
            .set("transform", &transform.unwrap_or_default());
        let access = props.access.as_deref().unwrap_or_default();
        self.picture.show(&self.shown, access);
    }

    fn arrive(&mut self, props: &Props) {
        self.shown = Moment {
            present: Shapes::clone(&props.shapes),
            leaving: Vec::new(),
        };
        self.window = props.window;
        self.motion = None;
        self.next_frame = None;
    }
}

/// The transform that shows what `wanted` holds, in an SVG whose view box is `actual`.
fn seen_through(wanted: Rect, actual: Rect) -> Option<String> {
    if wanted == actual {
        return None;
    }
    let scale = actual.width() / wanted.width().max(1.0);
    let shift = actual.center() - wanted.center() * scale;
    let scale = (scale * 1e4) as u32;
    let (x, y) = (px(shift.x), px(shift.y));
    Some(format!("translate({x} {y}) scale({scale}e-4)"))
}

pub(super) fn prefers_reduced_motion() -> bool {
    let query = crate::browser::window().match_media("(prefers-reduced-motion: reduce)");
    query.is_ok_and(|list| list.is_some_and(|list| list.matches()))
}

/// Dropping the request takes it back.
fn request_frame(context: &Context<Gliding>) -> Option<AnimationFrame> {
    let link = context.link().clone();
    Some(request_animation_frame(move |now_ms| {
        link.send_message(now_ms)
    }))
}
