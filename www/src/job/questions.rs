//! The questions that come after the verdict.

use serde::{Deserialize, Serialize};
use wheeler::Analysis;
use wheeler::internal::Result;
use wheeler::internal::explain::scene::{Search, SearchEngine, Splitting};
use wheeler::internal::explain::{orders_in_words, why_order_works, width_in_words};
use wheeler::internal::lesson::document::Input;

use super::{Context, Job};

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FindWheelerDfa(pub Input);

impl Job for FindWheelerDfa {
    type Answer = Splitting;
    type News = ();

    fn run(self, context: &Context, _: &dyn Fn(())) -> Result<Self::Answer> {
        Splitting::of(&context.analysis(&self.0)?)
    }

    fn input(&self) -> Option<&Input> {
        Some(&self.0)
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FindOrders(pub Input);

impl Job for FindOrders {
    type Answer = (String, Option<Vec<String>>);
    type News = ();

    fn run(self, context: &Context, _: &dyn Fn(())) -> Result<Self::Answer> {
        let analysis = &context.analysis(&self.0)?;
        let orders = analysis.orders(Analysis::DEFAULT_BUDGET)?;
        let mut finding = orders_in_words(&orders);
        let mut better = None;
        if let (Some(order), Some(witness)) = (orders.good_order(), analysis.verdict().witness()) {
            finding = format!("{finding} {}", why_order_works(analysis, witness, order));
            let names = analysis.minimal_dfa().alphabet().spell(order);
            better = Some(names.into_iter().map(String::from).collect());
        }
        Ok((finding, better))
    }

    fn input(&self) -> Option<&Input> {
        Some(&self.0)
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct FindWidth(pub Input);

impl Job for FindWidth {
    type Answer = String;
    type News = ();

    fn run(self, context: &Context, _: &dyn Fn(())) -> Result<Self::Answer> {
        let analysis = context.analysis(&self.0)?;
        let width = analysis.language_width(Analysis::DEFAULT_BUDGET);
        Ok(width_in_words(
            &width,
            analysis.minimal_dfa().alphabet(),
            &analysis.names(),
        ))
    }

    fn input(&self) -> Option<&Input> {
        Some(&self.0)
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct RunSearch {
    pub input: Input,
    pub pattern: String,
}

impl Job for RunSearch {
    type Answer = Search;
    type News = ();

    fn run(self, context: &Context, _: &dyn Fn(())) -> Result<Self::Answer> {
        let engine = match context.cache.search.take() {
            Some((indexed, engine)) if indexed == self.input => engine,
            _ => SearchEngine::new(&context.analysis(&self.input)?),
        };
        let search = engine.search(self.pattern);
        context.cache.search.replace(Some((self.input, engine)));
        Ok(search)
    }

    fn input(&self) -> Option<&Input> {
        Some(&self.input)
    }
}
