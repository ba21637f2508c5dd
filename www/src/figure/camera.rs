//! Which part of a figure is in view. It fits the figure until the user pans or zooms.

use std::cell::RefCell;
use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::keys::arrow_direction;
use super::size::use_size;
use crate::browser;
use crate::widgets::{icon, icon_button};
use wheeler::internal::figure::{Figure, Point, Rect, SMALLEST_TEXT, STATE_FONT};

const ZOOM_STEP: f64 = 1.3;
/// The scales between which the user can zoom. A figure may be fitted at less.
const LEAST_ZOOM: f64 = 0.05;
const MOST_ZOOM: f64 = 6.0;
/// For a wheel that counts in lines.
const PIXELS_PER_LINE: f64 = 30.0;

/// A pointer that is down, and where in the frame it was last.
struct Pointer {
    id: i32,
    at: Point,
}

#[derive(Clone, Copy, PartialEq)]
struct Lens {
    center: Point,
    scale: f64,
}

/// What decides the view.
#[derive(Clone, Copy, PartialEq)]
enum Aim {
    /// As much of the figure as the least scale allows.
    Legible,
    Whole,
    Chosen(Lens),
}

#[derive(Clone)]
pub(crate) struct Camera {
    /// The element that holds the SVG.
    pub frame: NodeRef,
    /// The size of the frame, or a guess until it is measured.
    size: Point,
    is_measured: bool,
    lens: Lens,
    /// Whether the fitted view leaves out part of the figure.
    is_cropped: bool,
    aim: UseStateHandle<Aim>,
    pointers: Rc<RefCell<Vec<Pointer>>>,
}

/// How a figure is fitted into its frame.
pub(crate) struct Framing {
    pub bounds: Rect,
    /// The least and the largest scale. A figure that would need less is cropped round `focus`.
    pub least: f64,
    pub largest: f64,
    pub focus: Option<Point>,
    /// The room that is left round the figure, if there is enough.
    pub margin: Point,
}

#[hook]
pub(crate) fn use_camera(framing: Framing) -> Camera {
    let frame = use_node_ref();
    let aim = use_state_eq(|| Aim::Legible);
    let measured = use_size(&frame);
    let size = measured.unwrap_or(Point::new(400.0, 300.0));
    let bounds = framing.bounds;

    let room = size - framing.margin * 2.0;
    let fitting = (room.x / bounds.width().max(1.0)).min(room.y / bounds.height().max(1.0));
    let least = if *aim == Aim::Whole {
        0.0
    } else {
        framing.least
    };
    let scale = fitting.min(framing.largest).max(least).max(0.001);
    // How far the centre may stray from that of the figure before empty space comes into view.
    let slack = Point::new(
        (bounds.width() - size.x / scale).max(0.0) / 2.0,
        (bounds.height() - size.y / scale).max(0.0) / 2.0,
    );
    let wish = framing.focus.unwrap_or(bounds.center()) - bounds.center();
    let offset = Point::new(
        wish.x.clamp(-slack.x, slack.x),
        wish.y.clamp(-slack.y, slack.y),
    );
    let fitted = Lens {
        center: bounds.center() + offset,
        scale,
    };
    Camera {
        frame,
        size,
        is_measured: measured.is_some(),
        lens: match *aim {
            Aim::Chosen(lens) => lens,
            Aim::Legible | Aim::Whole => fitted,
        },
        is_cropped: slack.x.max(slack.y) > 4.0,
        aim,
        pointers: use_mut_ref(Vec::new),
    }
}

impl Camera {
    pub fn scale(&self) -> f64 {
        self.lens.scale
    }

    /// The size, once it is measured. What is painted sooner must be laid out twice.
    pub fn room(&self) -> Option<Point> {
        self.is_measured.then_some(self.size)
    }

    /// The class of a figure so small that its highlights need help to stand out.
    pub fn distance(&self) -> Option<&'static str> {
        (self.lens.scale < 0.62).then_some("distant")
    }

    /// The size of a figure's text in its own units. It grows as the figure shrinks.
    pub fn font_size(&self, figure: &Figure) -> String {
        let wanted = (SMALLEST_TEXT / self.lens.scale).max(STATE_FONT);
        format!("{:.2}", wanted.min(figure.largest_font()))
    }

    pub fn is_cropped(&self) -> bool {
        self.is_cropped
    }

    pub fn is_fitted(&self) -> bool {
        !matches!(*self.aim, Aim::Chosen(_))
    }

    pub fn visible(&self) -> Rect {
        let half = self.size * (0.5 / self.lens.scale);
        Rect {
            min: self.lens.center - half,
            max: self.lens.center + half,
        }
    }

    pub fn view_box(&self) -> String {
        let view = self.visible();
        format!(
            "{:.2} {:.2} {:.2} {:.2}",
            view.min.x,
            view.min.y,
            view.width(),
            view.height()
        )
    }

    /// From the frame's top left corner.
    fn offset(&self, event: &MouseEvent) -> Point {
        let corner = self
            .frame
            .cast::<Element>()
            .map(|frame| frame.get_bounding_client_rect());
        Point::new(event.client_x().into(), event.client_y().into())
            - corner.map_or_else(Point::default, |at| Point::new(at.left(), at.top()))
    }

    pub fn to_figure(&self, event: &MouseEvent) -> Point {
        self.visible().min + self.offset(event) * (1.0 / self.lens.scale)
    }

    /// Shows the whole figure, however small that makes it.
    pub fn fit(&self) {
        self.aim.set(Aim::Whole);
    }

    /// Goes back to the first view, in which names can be read.
    pub fn reset(&self) {
        self.aim.set(Aim::Legible);
    }

    /// Stops following the figure, so that it stays still under the pointer.
    pub fn hold(&self) {
        self.aim.set(Aim::Chosen(self.lens));
    }

    /// Zooms by `factor`, and moves what was at `from` in the frame to `to`.
    fn shift(&self, from: Point, to: Point, factor: f64) {
        let least = self.lens.scale.min(LEAST_ZOOM);
        let scale = (self.lens.scale * factor).clamp(least, MOST_ZOOM);
        let middle = self.size * 0.5;
        let anchor = self.lens.center + (from - middle) * (1.0 / self.lens.scale);
        self.aim.set(Aim::Chosen(Lens {
            center: anchor - (to - middle) * (1.0 / scale),
            scale,
        }));
    }

    fn zoom(&self, factor: f64) {
        self.shift(self.size * 0.5, self.size * 0.5, factor);
    }

    /// Gives how many pointers are down now.
    pub fn press(&self, event: &PointerEvent) -> usize {
        let mut pointers = self.pointers.borrow_mut();
        // A first finger means that any others have gone, even if their going was missed.
        if event.is_primary() {
            pointers.clear();
        }
        pointers.push(Pointer {
            id: event.pointer_id(),
            at: self.offset(event),
        });
        if let Some(svg) = browser::closest(event, "svg") {
            let _ = svg.set_pointer_capture(event.pointer_id());
        }
        pointers.len()
    }

    /// Follows a pointer: two pinch, and one pans if `pan` is set.
    pub fn drag(&self, event: &PointerEvent, pan: bool) {
        let id = event.pointer_id();
        let mut pointers = self.pointers.borrow_mut();
        let Some(moved) = pointers.iter_mut().find(|pointer| pointer.id == id) else {
            return;
        };
        let to = self.offset(event);
        let from = std::mem::replace(&mut moved.at, to);
        if let Some(other) = pointers.iter().find(|pointer| pointer.id != id) {
            let spread = |at: Point| (at - other.at).length().max(1.0);
            self.shift(other.at, other.at, spread(to) / spread(from));
        } else if pan && from != to {
            self.shift(from, to, 1.0);
        }
    }

    pub fn release(&self, event: &PointerEvent) {
        self.pointers
            .borrow_mut()
            .retain(|pointer| pointer.id != event.pointer_id());
    }

    /// The wheel zooms, unless the page or a dialog has use for it.
    pub fn wheel(&self, event: &WheelEvent) {
        let scrolls = |element: Element| element.scroll_height() > element.client_height() + 1;
        let scroller =
            browser::closest(event, ".sheet").or_else(|| browser::document().document_element());
        let is_for_scrolling =
            scroller.is_some_and(scrolls) || browser::closest(event, ".embed").is_some();
        if is_for_scrolling && !event.ctrl_key() {
            return;
        }
        event.prevent_default();
        let mut pixels = event.delta_y();
        if event.delta_mode() != WheelEvent::DOM_DELTA_PIXEL {
            pixels *= PIXELS_PER_LINE;
        }
        let at = self.offset(event);
        self.shift(at, at, (-pixels.clamp(-60.0, 60.0) / 300.0).exp());
    }

    /// Handles +, −, 0 and the arrows. Whether it did.
    pub fn key(&self, event: &KeyboardEvent) -> bool {
        match (event.key().as_str(), arrow_direction(event)) {
            _ if event.ctrl_key() || event.meta_key() || event.alt_key() => return false,
            ("+" | "=", _) => self.zoom(ZOOM_STEP),
            ("-", _) => self.zoom(1.0 / ZOOM_STEP),
            ("0", _) => self.fit(),
            (_, Some(direction)) => self.shift(direction * 40.0, Point::default(), 1.0),
            _ => return false,
        }
        true
    }

    pub fn on<E>(&self, action: impl Fn(&Camera, E) + 'static) -> Callback<E> {
        let camera = self.clone();
        Callback::from(move |event| action(&camera, event))
    }

    pub fn controls(&self) -> Html {
        html! {
            <div class="zoom">
                { icon_button(icon::MINUS, "Zoom out", self.on(|camera, _| camera.zoom(1.0 / ZOOM_STEP))) }
                { icon_button(icon::PLUS, "Zoom in", self.on(|camera, _| camera.zoom(ZOOM_STEP))) }
                { icon_button(icon::FIT, "Fit", self.on(|camera, _| camera.fit())) }
            </div>
        }
    }
}
